#include "ui/wall/cabinet_card.h"

#include "ui/common/prompts.h"

#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace rackside::ui {

CabinetCard::CabinetCard(const mctrl::Wall &wall)
    : Card(tr("Cabinets")), m_wall(wall), m_model(*wall), m_table(makeMap()),
      m_zoomOut(makeZoomButton("zoomOut", "−", tr("Zoom out"), -1)),
      m_zoomIn(makeZoomButton("zoomIn", "+", tr("Zoom in"), 1))
{
    for (Banner *banner : {m_banner, m_layoutNote})
        banner->keepInPlace(); // They are at the foot already.
    m_progress->setAccessibleName(tr("Counting cabinets"));
    m_progress->setFormat(tr("Counting port %v of %m"));
    m_faultIcon->setIcon(icon("warning", Tone::Warning));
    titleRow()->insertWidget(1, m_faultIcon);
    titleRow()->insertWidget(2, m_summary);
    addAll(titleRow(), {{m_progress, 1}, m_count, m_store});
    QBoxLayout *row = makeRow({{m_view, 1}, {m_table, 1}, makeSidePanel()});
    addAll(body(), {m_banner, m_layoutNote, {row, 1}});

    connect(m_view, &LayoutView::chosen, this, &CabinetCard::choose);
    connect(m_view, &LayoutView::activated, m_locate, &QPushButton::click);
    connect(m_count, &QPushButton::clicked, this, [this] {
        m_wall.read<&mctrl::Client::readLayout>();
        m_banner->watch(m_wall.read<&mctrl::Client::countCabinets>());
    });
    connect(m_store, &QPushButton::clicked, this, &CabinetCard::askToStore);
}

QTableView *CabinetCard::makeMap()
{
    auto *map = named(new QTableView, "cabinets", tr("Cabinets"));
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
    connect(map->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                if (index.data().isValid())
                    choose(m_model.placeAt(index));
            });
    return map;
}

QWidget *CabinetCard::makeZoomButton(const QString &name, const QString &sign,
                                     const QString &meaning, int steps)
{
    auto *button = named(new QToolButton, name, meaning);
    button->setText(sign);
    button->setToolTip(meaning);
    connect(button, &QToolButton::clicked, this, [this, steps] { m_view->zoomBy(steps); });
    return button;
}

QLayout *CabinetCard::makeSidePanel()
{
    m_asTable->setCheckable(true);
    m_behind->setCheckable(true);
    m_facts->setAlignment(Qt::AlignTop);
    m_facts->setMinimumWidth(18 * fontMetrics().height());
    QBoxLayout *tools = makeRow({m_locate, m_zoomOut, m_zoomIn, m_behind, m_asTable});

    connect(m_behind, &QPushButton::toggled, m_view, &LayoutView::setFromBehind);
    for (QPushButton *button : {m_asTable, m_behind})
        connect(button, &QPushButton::toggled, this, &CabinetCard::showCabinets);
    connect(m_locate, &QPushButton::clicked, this, [this] {
        if (m_chosen)
            m_banner->watch(mctrl::locate(m_wall, *m_chosen, mctrl::usualLocate));
    });
    return makeColumn({tools, {m_facts, 1}});
}

void CabinetCard::choose(mctrl::CabinetPlace place)
{
    if (std::exchange(m_chosen, place) != place)
        m_details.clear();
    m_view->setChosen(place);
    showCabinets();
    // Not for each cabinet that an arrow key passes, nor for one whose absence is slow to be told.
    QTimer::singleShot(200ms, this, [this, place] {
        const QList<mctrl::Cabinet> &chain = m_wall->state().cabinets[place.port.index()];
        if (m_chosen != place || chain.value(place.position - 1, {.isMissing = true}).isMissing)
            return;
        whenDone(m_wall.read<&mctrl::Client::readDetails>(place), this,
                 [this, place](const Result<mctrl::CabinetDetails> &details) {
                     if (details && m_chosen == place)
                         m_details = mctrl::detailsText(*details).shown().replace('\n', " · ");
                     showCabinets();
                 });
    });
}

void CabinetCard::showCabinets()
{
    const mctrl::WallState &state = m_wall->state();
    const mctrl::Drawing drawing = mctrl::Drawing::of(*m_wall);
    const bool isDrawn = !drawing.tiles.isEmpty() && !m_asTable->isChecked();
    m_view->setDrawing(drawing);
    m_table->setVisible(!isDrawn);
    for (QWidget *part : QWidgetList{m_view, m_behind, m_zoomOut, m_zoomIn})
        part->setVisible(isDrawn);
    m_asTable->setVisible(!drawing.tiles.isEmpty());
    m_layoutNote->showMessage(Tone::Warning, state.layoutDisagreement());
    m_locate->setEnabled(m_canChange && m_chosen);

    QStringList facts{m_chosen ? mctrl::placeText(*m_chosen).shown()
                               : tr("Choose a cabinet to locate it.")};
    for (const mctrl::Drawing::Tile &tile : drawing.tiles) {
        if (tile.place == m_chosen)
            facts = {mctrl::tileText(tile)};
    }
    if (state.located)
        facts.append(tr("Flashing: %1").arg(mctrl::placeText(*state.located)));
    if (m_wall->isConnected())
        facts.append(m_details);
    facts += {mctrl::layoutSummary(state), state.layoutFailure};
    if (isDrawn)
        facts.append(m_behind->isChecked() ? tr("Seen from behind.") : tr("Seen from the front."));
    facts.removeAll(QString());
    m_facts->setText(facts.join('\n'));
    m_view->setAccessibleDescription(facts.first());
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
    m_canChange = canChange;
    showCabinets();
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
