// The cabinets as a drawing or a table, the count that fills them, locating one, and storing.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/banner.h"
#include "ui/common/icons.h"
#include "ui/wall/cabinet_model.h"
#include "ui/wall/layout_view.h"

#include <QProgressBar>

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
    IconLabel *m_faultIcon = new IconLabel;
    ElidedLabel *m_summary = named(new ElidedLabel, "cabinetSummary");
    QProgressBar *m_progress = new QProgressBar;
    QPushButton *m_count = makeButton("count", tr("Count again"), icon("retry"));
    QPushButton *m_store = makeButton("store", tr("Store in cabinets…"), icon("save"));
    Banner *m_banner = new Banner;
    Banner *m_layoutNote = new Banner(Banner::Dismissal::ByOwner);
    LayoutView *m_view = new LayoutView;
    QTableView *m_table;
    QPushButton *m_asTable = makeButton("asTable", tr("Table"));
    QPushButton *m_behind = makeButton("fromBehind", tr("From behind"));
    QWidget *m_zoomOut;
    QWidget *m_zoomIn;
    QPushButton *m_locate = makeButton("locate", tr("Locate"), icon("scan"));
    QLabel *m_facts = named(makeHint(), "cabinetFacts");
    std::optional<mctrl::CabinetPlace> m_chosen;
    QString m_details; // Of the chosen one.
    bool m_canChange = false;
};

} // namespace rackside::ui
