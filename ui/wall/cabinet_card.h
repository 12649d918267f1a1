// The cabinets as a drawing or a table, the count that fills them, locating one, and storing.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/banner.h"
#include "ui/wall/cabinet_model.h"
#include "ui/wall/layout_view.h"

class QProgressBar;

namespace rackside::ui {

class CabinetCard : public Card
{
    Q_OBJECT

public:
    explicit CabinetCard(const mctrl::Wall &wall);

    void refresh(bool canChange);
    std::optional<mctrl::CabinetPlace> chosen() const { return m_chosen; }

private:
    QTableView *makeMap();
    QWidget *makeZoomButton(const QString &name, const QString &sign, const QString &meaning,
                            int steps);
    QLayout *makeSidePanel();
    QString summary() const;
    void showCabinets();
    void choose(mctrl::CabinetPlace place);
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
    Banner *m_layoutNote;
    LayoutView *m_view;
    QTableView *m_table;
    QPushButton *m_asTable;
    QPushButton *m_behind;
    QWidget *m_zoomOut;
    QWidget *m_zoomIn;
    QPushButton *m_locate;
    QLabel *m_facts;
    std::optional<mctrl::CabinetPlace> m_chosen;
    QString m_details; // Of the chosen one.
    bool m_canChange = false;
};

} // namespace rackside::ui
