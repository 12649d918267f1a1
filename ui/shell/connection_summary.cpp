#include "ui/shell/connection_summary.h"

#include "ui/common/verdict.h"

namespace rackside::ui {

ConnectionSummary::ConnectionSummary(Workspace &workspace) : m_workspace(workspace)
{
    setObjectName("summary");
    m_count->setAutoRaise(true);
    m_count->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QBoxLayout *row = makeRow({m_connected, m_count, {m_worst, 1}});
    layOut(this, row, {spacing::medium, 0, spacing::medium, 0});
    // The bar keeps its height as the button comes and goes, so that nothing moves under a finger.
    row->addStrut(fontMetrics().height() + spacing::medium + spacing::small);

    const auto refreshSoon = [this] {
        constexpr Milliseconds gathering = 50ms; // A site's devices connect in a burst.
        m_timer.startIfIdle(gathering);
    };
    for (const auto signal :
         {&Rack::clientAdded, &Rack::clientAboutToGo, &Rack::clientStatusChanged})
        connect(&workspace.rack(), signal, this, refreshSoon);
    connect(&workspace.watch().problems(), &Problems::changed, this, refreshSoon);
    connect(m_count, &QToolButton::clicked, this, &ConnectionSummary::problemsRequested);
    refresh();
}

void ConnectionSummary::refresh()
{
    const QList<DeviceEntry> &entries = m_workspace.site().devices();
    const auto connected = std::ranges::count_if(entries, [this](const DeviceEntry &entry) {
        return m_workspace.rack().device(entry.id)->isConnected();
    });
    m_connected->setText(
        entries.isEmpty() ? tr("No devices yet")
                          : tr("Devices connected: %1 of %2").arg(connected).arg(entries.size()));

    const QList<Problem> problems = m_workspace.watch().problems().causes();
    m_count->setVisible(!problems.isEmpty());
    m_worst->clear();
    if (problems.isEmpty())
        return;
    m_count->setText(tr("Problems: %1").arg(problems.size()));
    m_count->setIcon(problemIcon(problems.first()));
    m_worst->setText(problems.first().isAcknowledged ? tr("All are acknowledged.")
                                                     : problems.first().line().shown());
}

} // namespace rackside::ui
