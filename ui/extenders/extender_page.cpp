#include "ui/extenders/extender_page.h"

#include "core/tfvep/kind.h"
#include "ui/extenders/command_card.h"
#include "ui/extenders/diagnosis_card.h"
#include "ui/extenders/picture_view.h"
#include "ui/extenders/preview_card.h"

namespace rackside::ui {

ExtenderPage::ExtenderPage(Workspace &workspace, const QString &id)
    : DevicePage(workspace, id), m_unit(*workspace.rack().client<tfvep::Client>(id)),
      m_diagnosis(new DiagnosisCard(workspace.isDemo())),
      m_commands(new CommandCard(workspace.handle<tfvep::Client>(id))),
      m_login(*this, workspace, id)
{
    auto *banner = new Banner;
    QWidget *side = layOut(new QWidget, makeColumn({banner, {m_diagnosis, 1}, m_commands}));
    layOut(this, makeRow({{new PreviewCard(m_unit), 9}, {scrolling(side), 5}}));

    connect(&m_login, &LoginPrompt::keychainFailed, banner,
            [banner](const Error &error) { banner->showOutcome(error); });
    connect(&m_unit, &tfvep::Client::ratesChanged, this, &ExtenderPage::refreshSoon);
    // Silence changes the diagnosis without any signal from the unit.
    connect(&m_timer, &QTimer::timeout, this, &ExtenderPage::refresh);
}

void ExtenderPage::refresh()
{
    if (!isVisible())
        m_timer.stop();
    m_diagnosis->showChecks(m_unit.address(), tfvep::diagnose(m_unit));
    m_diagnosis->showDetails(m_unit.unit());
    m_commands->refresh(canChangeDevice(), workspace().isLocked());
}

void ExtenderPage::showEvent(QShowEvent * /*event*/)
{
    m_timer.start(1s);
    refreshSoon();
}

HeardUnitPage::HeardUnitPage(Workspace &workspace)
    : m_workspace(workspace), m_diagnosis(new DiagnosisCard(workspace.isDemo()))
{
    auto *view = new PictureView;
    view->setNotice(tr("Connect to add this unit to the site, wake it and see its picture"));
    auto *picture = new Card(tr("Picture"), {{view, 1}});
    QBoxLayout *header = makeRow({{m_name, 1}, m_keep, m_connect});
    QBoxLayout *row = makeRow({{picture, 9}, {scrolling(m_diagnosis), 5}});
    layOut(this, makeColumn({header, {row, 1}}));

    connect(m_keep, &QPushButton::clicked, this, [this] { Q_EMIT keepRequested(false); });
    connect(m_connect, &QPushButton::clicked, this, [this] { Q_EMIT keepRequested(true); });
}

void HeardUnitPage::showUnit(const UnitRow &row)
{
    const tfvep::Network &network = tfvep::networkOf(m_workspace.rack());
    m_name->setText(row.name.isEmpty() ? row.address.toString() : row.name);
    m_keep->setEnabled(!m_workspace.isLocked());
    m_connect->setEnabled(!m_workspace.isLocked());
    m_diagnosis->showChecks(
        row.address, tfvep::diagnose(tfvep::gatherEvidence(network, row.adapter, row.address)));
    m_diagnosis->showDetails(network.find(row.adapter, row.address));
}

} // namespace rackside::ui
