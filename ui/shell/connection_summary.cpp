#include "ui/shell/connection_summary.h"

#include "ui/common/connection_header.h"

namespace rackside::ui {

ConnectionSummary::ConnectionSummary(const Venue &venue) : m_venue(venue)
{
    setObjectName("summary");
    setContentsMargins(spacing::medium, 0, spacing::medium, 0);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &ConnectionSummary::refresh);
    for (const auto signal :
         {&Venue::clientAdded, &Venue::clientAboutToGo, &Venue::clientStatusChanged})
        connect(&venue, signal, this, &ConnectionSummary::refreshSoon);
    refreshSoon();
}

void ConnectionSummary::refreshSoon()
{
    constexpr Milliseconds gathering = 50ms; // A site's devices connect in a burst.
    if (!m_timer.isActive() || m_timer.intervalAsDuration() != gathering)
        m_timer.start(gathering);
}

void ConnectionSummary::refresh()
{
    const QList<DeviceEntry> &entries = m_venue.site().devices();
    int connected = 0;
    const Device *failing = nullptr;
    const Device *warning = nullptr;
    for (const DeviceEntry &entry : entries) {
        const Device *device = m_venue.device(entry.id);
        if (!device)
            continue;
        connected += device->isConnected() ? 1 : 0;
        if (!failing && device->status().error)
            failing = device;
        if (!warning && !device->warning().isEmpty())
            warning = device;
    }

    QString line = tr("Devices connected: %1 of %2").arg(connected).arg(entries.size());
    if (failing) {
        const QString cause = failing->status().error->message.section(". ", 0, 0);
        line += QString("  ·  %1  ·  %2").arg(cause, connectionText(*failing));
        if (failing->status().state == ConnectionStatus::State::WaitingToRetry)
            m_timer.start(500ms);
    } else if (warning) {
        line += QString("  ·  %1  ·  %2").arg(warning->name(), warning->warning());
    }
    setText(entries.isEmpty() ? tr("No devices yet") : line);
    Q_EMIT refreshed();
}

} // namespace rackside::ui
