// The journal, newest first, with a filter and an export.
#pragma once

#include "ui/common/banner.h"
#include "ui/common/table_model.h"
#include "ui/common/workspace.h"

#include <QDockWidget>

class QLineEdit;

namespace rackside::ui {

class EventModel : public TableModel<Event>
{
    Q_OBJECT

public:
    enum Column { TimeColumn, DeviceColumn, OriginColumn, EventColumn, OutcomeColumn };

    explicit EventModel(const Rack &rack);

    using TableModel::setRows;

    QVariant data(const QModelIndex &index, int role) const override;

private:
    const Rack &m_rack;
};

class JournalDock : public QDockWidget
{
    Q_OBJECT

public:
    static constexpr int mostRows = 2000;

    explicit JournalDock(Workspace &workspace);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeContent();
    void reload();
    void exportTo(const QString &path);

    Workspace &m_workspace;
    EventModel m_model;
    QLineEdit *m_filter = nullptr;
    QLabel *m_count = nullptr;
    Banner *m_banner = nullptr;
    bool m_isReading = false;
    bool m_isOutdated = false;
};

} // namespace rackside::ui
