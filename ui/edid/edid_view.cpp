#include "ui/edid/edid_view.h"

#include "core/edid/wording.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QTreeWidget>

namespace rackside::ui {
namespace {

void addFacts(QTreeWidgetItem *parent, const std::vector<edid::Fact> &facts)
{
    for (const edid::Fact &fact : facts) {
        auto *item = new QTreeWidgetItem(parent, {fact.label, fact.value});
        item->setToolTip(1, fact.value);
        addFacts(item, fact.details);
    }
}

} // namespace

QTreeWidget *makeTree(const QString &objectName, const QString &accessibleName, int columns)
{
    auto *tree = named(new QTreeWidget, objectName, accessibleName);
    tree->setColumnCount(columns);
    tree->setHeaderHidden(true);
    tree->setIndentation(spacing::large);
    shortenInTheMiddle(*tree, 0);
    return tree;
}

EdidView::EdidView() : m_tree(makeTree("details", tr("Details"), 2))
{
    m_title->setFont(scaledFont(font(), 1.25, true));
    m_summary->setWordWrap(true);
    m_tree->setColumnWidth(0, 31 * fontMetrics().averageCharWidth());
    layOut(this, makeColumn({m_title, m_summary, m_warnings, m_tree}));
    nameMakers();
}

Task<> EdidView::nameMakers()
{
    const Pending<> loading = m_flows.inBackground([] {
        edid::loadMakerNames();
        return Result<>(Done{});
    });
    const Result<> loaded = co_await loading;
    if (loaded)
        fillTree();
}

void EdidView::showEdid(const std::optional<edid::Edid> &edid, const QString &hint)
{
    const edid::Description about = edid ? edid::describe(*edid) : edid::Description();
    m_title->setText(edid ? about.title() : tr("No EDID"));
    m_summary->setText(edid ? edid::summary(about).shown() : hint);
    m_warnings->showMessage(Tone::Warning, joined(about.warnings.mid(0, 4), " "));
    if (edid && !edid->badChecksums().isEmpty())
        m_warnings->offer(tr("Repair"), [this] { Q_EMIT repairRequested(); });
    if (std::exchange(m_edid, edid) != edid)
        fillTree();
}

void EdidView::fillTree()
{
    m_tree->clear();
    if (!m_edid)
        return;
    addFacts(m_tree->invisibleRootItem(), edid::facts(*m_edid));

    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    auto *hex = new QTreeWidgetItem(m_tree, {tr("Hex")});
    for (const QString &row : m_edid->hexText().split('\n', Qt::SkipEmptyParts)) {
        const QString offset =
            QString("%1").arg(hex->childCount() * 16, 4, 16, QChar('0')).toUpper();
        auto *item = new QTreeWidgetItem(hex, {offset + "  " + row});
        item->setFirstColumnSpanned(true);
        item->setFont(0, fixed);
    }
    for (int index = 0; index < m_tree->topLevelItemCount(); ++index) {
        m_tree->topLevelItem(index)->setFont(0, scaledFont(font(), 1, true));
        m_tree->topLevelItem(index)->setExpanded(true);
    }
}

} // namespace rackside::ui
