#include "ui/wall/cabinet_card.h"

#include "ui/common/icons.h"
#include "ui/common/prompts.h"

#include <QHeaderView>
#include <QProgressBar>
#include <QTableView>

#include <algorithm>

namespace rackside::ui {

CabinetCard::CabinetCard(const mctrl::Wall &wall)
    : Card(tr("Cabinets")), m_wall(wall), m_model(*wall), m_faultIcon(new IconLabel),
      m_summary(new ElidedLabel), m_progress(new QProgressBar),
      m_count(makeButton("count", tr("Count again"), icon("retry"))),
      m_store(makeButton("store", tr("Store in cabinets…"), icon("save"))), m_banner(new Banner)
{
    auto *map = new QTableView;
    map->setObjectName("cabinets");
    map->setAccessibleName(tr("Cabinets"));
    map->setModel(&m_model);
    map->setItemDelegate(&m_delegate);
    map->setShowGrid(false);
    map->setTabKeyNavigation(false);
    map->setSelectionMode(QAbstractItemView::NoSelection);
    map->setCornerButtonEnabled(false);
    const int line = fontMetrics().height();
    const int widest = std::max(
        fontMetrics().horizontalAdvance("-00.0 °C"),
        fontMetrics().horizontalAdvance(mctrl::conditionName(mctrl::Cabinet::Condition::Missing)));
    map->horizontalHeader()->setDefaultSectionSize(widest + line + spacing::large);
    map->verticalHeader()->setDefaultSectionSize(2 * line + spacing::large - spacing::small);
    for (QHeaderView *header : {map->horizontalHeader(), map->verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
    }

    m_summary->setObjectName("cabinetSummary");
    m_progress->setAccessibleName(tr("Counting cabinets"));
    m_progress->setFormat(tr("Counting port %v of %m"));
    m_faultIcon->setIcon(icon("warning", Tone::Warning));
    titleRow()->insertWidget(1, m_faultIcon);
    titleRow()->insertWidget(2, m_summary);
    titleRow()->addWidget(m_progress, 1);
    titleRow()->addWidget(m_count);
    titleRow()->addWidget(m_store);
    body()->addWidget(m_banner);
    body()->addWidget(map, 1);

    connect(m_count, &QPushButton::clicked, this,
            [this] { m_banner->watch(m_wall.reader().countCabinets()); });
    connect(m_store, &QPushButton::clicked, this, &CabinetCard::askToStore);
}

QString CabinetCard::summary() const
{
    const mctrl::WallState &state = m_wall->state();
    qsizetype answering = 0;
    for (const QList<mctrl::Cabinet> &chain : state.cabinets)
        answering += std::ranges::count_if(chain, [](const mctrl::Cabinet &cabinet) {
            return cabinet.health.confirmed().has_value();
        });
    if (!m_wall->isConnected())
        return {};
    if (answering == 0 && state.cabinetsCounted)
        return tr("None answers. Check their power and data cables.");
    const QString faults = state.cabinetFaults(m_wall->settings());
    const QString count = tr("%1 answering").arg(answering);
    return faults.isEmpty() ? count : count + ", " + faults;
}

void CabinetCard::refresh(bool canChange)
{
    const mctrl::WallState &state = m_wall->state();
    m_model.refresh();
    m_summary->setText(summary());
    m_faultIcon->setVisible(!m_wall->warning().isEmpty());
    m_progress->setVisible(state.portBeingCounted.has_value());
    if (state.portBeingCounted) {
        m_progress->setMaximum(state.model->ports);
        m_progress->setValue(state.portBeingCounted->number());
    }
    m_count->setEnabled(m_wall->isConnected() && !state.portBeingCounted);
    m_store->setEnabled(canChange);
}

void CabinetCard::askToStore()
{
    const Question question{
        tr("Store in Cabinets"),
        tr("This overwrites the flash memory of every cabinet of \"%1\" with the present "
           "brightness "
           "and gains, which they then start with after a power cut. It cannot be undone.")
            .arg(m_wall->name()),
        tr("Store"), m_wall->state().storeWarning()};
    confirm(this, question, [this] {
        m_banner->watch(mctrl::storeToCabinets(m_wall), [this](Done) {
            m_banner->showMessage(Tone::Accent,
                                  tr("The controller accepted the command. Keep the wall powered "
                                     "for three minutes while the cabinets store."));
        });
    });
}

} // namespace rackside::ui
