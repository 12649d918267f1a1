#include "ui/extenders/extenders_tab.h"

#include "core/tfvep/kind.h"
#include "ui/extenders/extender_page.h"
#include "ui/extenders/multiview.h"
#include "ui/extenders/preview_card.h"
#include "ui/extenders/unit_table.h"

#include <QSplitter>

namespace rackside::ui {

ExtendersTab::ExtendersTab(Workspace &workspace)
    : DeviceTab(
          workspace, tfvep::kindKey,
          tr("Plug this computer into the extenders' switch, and press Find devices. It also finds "
             "LED wall controllers, case LCDs and what is on serial ports.")),
      m_table(new UnitTable(workspace)), m_sitePages(mainLayout()->itemAt(0)->widget())
{
    m_multiviewButton->setCheckable(true);
    m_multiviewButton->setToolTip(tr("Show all connected senders at once"));
    m_table->toolRow()->addWidget(m_multiviewButton);
    replaceList(m_table->toolRow());
    QWidget *pane = layOut(new QWidget, makeColumn({m_sitePages}), {0, spacing::small, 0, 0});
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_table);
    splitter->addWidget(pane);
    splitter->setSizes({2400, 7600}); // Shares, since both exceed any window.
    mainLayout()->addWidget(splitter, 1);

    connect(m_table, &UnitTable::chosen, this, &ExtendersTab::followTable);
    connect(m_table, &UnitTable::refreshed, this, &ExtendersTab::showPane);
    connect(&m_table->model(), &UnitModel::remembered, this, [this](const QString &id) {
        select(id);
        m_table->refresh();
    });
    connect(this, &DeviceTab::selectionChanged, this, &ExtendersTab::followList);
    connect(m_multiviewButton, &QPushButton::toggled, this, &ExtendersTab::showPane);
}

QString ExtendersTab::reasonToStayOpen() const
{
    return std::ranges::any_of(findChildren<PreviewCard *>(), &PreviewCard::isRecording)
               ? tr("A sender is being recorded.")
               : QString();
}

QWidget *ExtendersTab::createPage(const QString &id)
{
    return new ExtenderPage(workspace(), id);
}

void ExtendersTab::followTable()
{
    if (const std::optional<UnitRow> row = m_table->selected()) {
        m_showsHeardUnit = row->id.isEmpty();
        select(row->id);
        m_multiviewButton->setChecked(false);
        showPane();
    }
}

void ExtendersTab::followList()
{
    if (selectedId().isEmpty())
        return;
    m_showsHeardUnit = false;
    m_multiviewButton->setChecked(false);
    showPane();
}

HeardUnitPage *ExtendersTab::heardPage()
{
    if (!m_heardPage) {
        m_heardPage = new HeardUnitPage(workspace());
        m_sitePages->parentWidget()->layout()->addWidget(m_heardPage);
        connect(m_heardPage, &HeardUnitPage::keepRequested, this, &ExtendersTab::keepSelected);
    }
    return m_heardPage;
}

MultiviewCard *ExtendersTab::multiview()
{
    if (!m_multiview) {
        m_multiview = new MultiviewCard(workspace());
        m_sitePages->parentWidget()->layout()->addWidget(m_multiview);
        connect(m_multiview, &MultiviewCard::chosen, this, [this](const QString &id) {
            select(id);
            followList();
        });
    }
    return m_multiview;
}

void ExtendersTab::showPane()
{
    const std::optional<UnitRow> row = m_table->selected();
    if (m_showsHeardUnit && (!row || !row->id.isEmpty())) {
        // The filter has hidden it.
        m_showsHeardUnit = false;
        select(workspace().site().devices(kind()).value(0).id);
    }
    if (m_showsHeardUnit)
        heardPage()->showUnit(*row);
    else
        m_table->showSelected(selectedId());
    QWidget *shown = m_showsHeardUnit ? m_heardPage : m_sitePages;
    if (m_multiviewButton->isChecked())
        shown = multiview();
    for (QWidget *page : QList<QWidget *>{m_sitePages, m_heardPage, m_multiview}) {
        if (page && page != shown)
            page->hide();
    }
    shown->show();
}

void ExtendersTab::keepSelected(bool andConnect)
{
    const std::optional<UnitRow> row = m_table->selected();
    if (!row)
        return;
    const QString id = m_table->model().remember(*row);
    if (andConnect)
        workspace().setConnected(id, true);
}

} // namespace rackside::ui
