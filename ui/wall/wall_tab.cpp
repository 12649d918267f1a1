#include "ui/wall/wall_tab.h"

#include "core/mctrl/discovery.h"
#include "core/mctrl/kind.h"
#include "ui/common/adapter_box.h"
#include "ui/common/device_dialog.h"
#include "ui/common/icons.h"
#include "ui/wall/wall_page.h"

namespace rackside::ui {
namespace {

// Finds controllers for the dialog's list of addresses.
class WallScanRow : public QWidget
{
public:
    WallScanRow(Workspace &workspace, DeviceDialog &dialog)
        : m_dialog(dialog), m_adapter(new AdapterBox(workspace)),
          m_scan(makeButton("scan", WallTab::tr("Scan"), icon("scan"))),
          m_discovery(workspace.rack().log())
    {
        layOut(this, makeRow({{m_adapter, 1}, m_scan}));
        setFocusProxy(m_adapter);
        m_scan->setEnabled(false);
        connect(m_adapter, &AdapterBox::adapterChanged, this,
                [this] { m_scan->setEnabled(m_adapter->adapter().has_value()); });
        connect(m_scan, &QPushButton::clicked, this, [this] { scan(); });
    }

private:
    void scan()
    {
        setEnabled(false);
        m_dialog.banner()->showMessage(Tone::Accent, WallTab::tr("Scanning…"));
        whenDone(m_discovery.scan(*m_adapter->adapter()), this,
                 [this](const Result<QList<mctrl::FoundController>> &found) {
                     setEnabled(true);
                     m_dialog.banner()->showOutcome(found.outcome());
                     if (found)
                         list(*found);
                 });
    }

    void list(QList<mctrl::FoundController> found)
    {
        const qsizetype inUse = found.removeIf([this](const mctrl::FoundController &controller) {
            return m_dialog.userOf(controller.address.toString()).has_value();
        });
        for (const mctrl::FoundController &controller : found)
            m_dialog.suggest(controller.address.toString());
        if (found.isEmpty()) {
            m_dialog.banner()->showMessage(
                Tone::Warning,
                inUse > 0 ? WallTab::tr("Every controller that answered is already in this site.")
                          : WallTab::tr("No controller answered. Check the cable and the "
                                        "firewall, or type the address from its front panel."));
            return;
        }
        m_dialog.fillAddressIfEmpty(found.first().address.toString());
        m_dialog.banner()->showMessage(Tone::Good,
                                       WallTab::tr("%n found. Choose from the list of addresses.",
                                                   nullptr, static_cast<int>(found.size())));
    }

    DeviceDialog &m_dialog;
    AdapterBox *m_adapter;
    QPushButton *m_scan;
    mctrl::Discovery m_discovery;
};

} // namespace

WallTab::WallTab(Workspace &workspace)
    : DeviceTab(
          workspace, mctrl::kindKey,
          tr("Plug a NovaStar MCTRL or VX controller into the network, or into USB if it has no "
             "network port. Close NovaLCT and SmartLCT first."))
{}

QWidget *WallTab::createPage(const QString &id)
{
    return scrolling(new WallPage(workspace(), id));
}

void WallTab::prepareDialog(DeviceDialog &dialog)
{
    dialog.form()->addRow(tr("&Find on:"), new WallScanRow(workspace(), dialog));
}

} // namespace rackside::ui
