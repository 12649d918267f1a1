// The dock that shows what goes to and from the devices.
#pragma once

#include "ui/common/banner.h"
#include "ui/shell/traffic_model.h"

#include <QDockWidget>

class QTableView;

namespace rackside::ui {

class TrafficDock : public QDockWidget
{
    Q_OBJECT

public:
    explicit TrafficDock(TrafficLog &log);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *makeContent();
    void setUpTable();
    void copyRows() const;

    TrafficModel m_model;
    QTableView *m_table = nullptr;
    QPushButton *m_pause = nullptr;
};

} // namespace rackside::ui
