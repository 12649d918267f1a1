// The map of cabinets, the count that fills it, and storing to the cabinets' flash.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/banner.h"
#include "ui/wall/cabinet_model.h"

class QProgressBar;

namespace rackside::ui {

class CabinetCard : public Card
{
    Q_OBJECT

public:
    explicit CabinetCard(const mctrl::Wall &wall);

    void refresh(bool canChange);

private:
    QString summary() const;
    void askToStore();

    mctrl::Wall m_wall;
    CabinetModel m_model;
    CabinetDelegate m_delegate;
    IconLabel *m_faultIcon;
    ElidedLabel *m_summary;
    QProgressBar *m_progress;
    QPushButton *m_count;
    QPushButton *m_store;
    Banner *m_banner;
};

} // namespace rackside::ui
