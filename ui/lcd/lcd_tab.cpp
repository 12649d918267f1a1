#include "ui/lcd/lcd_tab.h"

#include "core/haf700/kind.h"
#include "core/haf700/units.h"
#include "core/link/hid_worker.h"
#include "ui/lcd/lcd_page.h"

#include <algorithm>

namespace rackside::ui {

LcdTab::LcdTab(Workspace &workspace)
    : DeviceTab(workspace, haf700::kindKey,
                tr("Plug the screen of a Cooler Master HAF 700 EVO (HAF700II) into a USB header of "
                   "this computer. It shows up here by itself."))
{
    mainLayout()->setDirection(QBoxLayout::TopToBottom);
    mainLayout()->insertWidget(0, m_findings);
    connect(&workspace.site(), &Site::edited, this, &LcdTab::showFindings);
    connect(&workspace, &Workspace::lockChanged, this, &LcdTab::showFindings);
}

QString LcdTab::reasonToStayOpen() const
{
    const bool isBusy = std::ranges::any_of(findChildren<LcdPage *>(), &LcdPage::isUploading);
    return isBusy ? tr("An upload to a case LCD is under way, and its slot would be left empty.")
                  : QString();
}

QWidget *LcdTab::createPage(const QString &id)
{
    return scrolling(new LcdPage(workspace(), id));
}

void LcdTab::showEvent(QShowEvent *event)
{
    DeviceTab::showEvent(event);
    if (!std::exchange(m_watching, true))
        watchUsb();
}

Task<> LcdTab::watchUsb()
{
    for (Result<> rested = Done{}; rested && isVisible();) {
        const auto listing = m_flows.expect<QList<HidInterface>>();
        haf700::hidOf(workspace().rack()).enumerate(haf700::vendorId, listing);
        const Result<QList<HidInterface>> interfaces = co_await listing;
        if (!interfaces)
            co_return;
        m_interfaces = *interfaces;
        showFindings();
        rested = co_await m_flows.sleep(1500ms);
    }
    m_watching = false;
}

void LcdTab::showFindings()
{
    const QList<DeviceEntry> entries = workspace().site().devices(haf700::kindKey);
    const QList<HidInterface> screens = haf700::screensAmong(m_interfaces);
    for (const HidInterface &screen : screens) {
        const DeviceEntry entry{{}, kind(), {}, screen.serialNumber};
        if (workspace().rack().userOf(entry) || workspace().isLocked())
            continue;
        const QString text =
            tr("A screen is plugged in that is not in this site: %1").arg(screen.serialNumber);
        if (text == m_findings->text())
            return;
        m_findings->showMessage(Tone::Accent, text);
        m_findings->offer(tr("Add it"), [this, serial = screen.serialNumber] {
            const QString name =
                (workspace().rack().kind(kind())->name().shown() + ' ' + serial.right(4)).trimmed();
            workspace().edit(tr("Add Device"), [&] {
                select(workspace().site().addDevice({{}, kind(), name, serial}));
            });
        });
        return;
    }
    // A device of the site explains itself in its own header.
    const Result<HidInterface> usable = haf700::chooseScreen(m_interfaces, {});
    const bool explain = entries.isEmpty() && usable.failedWith(ErrorCode::Unsupported);
    m_findings->showMessage(Tone::Warning, explain ? usable.error().message : Phrase());
}

} // namespace rackside::ui
