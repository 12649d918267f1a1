#include "ui/common/connection_header.h"

namespace rackside::ui {

Certainty connectionMark(const Device &device)
{
    if (device.isConnected())
        return Certainty::Confirmed;
    if (device.status().error)
        return Certainty::Failed;
    return device.status().state == ConnectionStatus::State::Connecting ? Certainty::Pending
                                                                        : Certainty::Unknown;
}

QString connectionText(const Device &device)
{
    const ConnectionStatus &status = device.status();
    switch (status.state) {
    case ConnectionStatus::State::Connected: return ConnectionHeader::tr("Connected");
    case ConnectionStatus::State::Connecting: return ConnectionHeader::tr("Connecting…");
    case ConnectionStatus::State::WaitingToRetry: {
        const auto left = std::chrono::ceil<std::chrono::seconds>(status.retryAt - Clock::now());
        return ConnectionHeader::tr("Trying again in %1 s").arg(std::max(left, 1s).count());
    }
    case ConnectionStatus::State::Disconnected: break;
    }
    return ConnectionHeader::tr("Not connected");
}

ConnectionHeader::ConnectionHeader(Workspace &workspace, QString id)
    : m_workspace(workspace), m_id(std::move(id))
{
    m_name->setFont(scaledFont(font(), 1.35, true));
    m_detail->setForegroundRole(QPalette::PlaceholderText);
    m_detail->setMinimumWidth(fontMetrics().horizontalAdvance("000.000.000.000"));
    QBoxLayout *row = makeRow({m_name, gap(spacing::small), {m_detail, 1}});
    addAll(row, {m_mark, m_state, gap(spacing::medium), m_edit, m_connect});
    layOut(this, makeColumn({row, m_banner}));

    const Device *device = workspace.rack().device(m_id);
    connect(m_edit, &QPushButton::clicked, this, &ConnectionHeader::editRequested);
    connect(m_connect, &QPushButton::clicked, device, [&workspace, device, id = m_id] {
        workspace.setConnected(id, device->status().state == ConnectionStatus::State::Disconnected);
    });
    connect(device, &Device::statusChanged, this, &ConnectionHeader::refresh);
    connect(&workspace, &Workspace::lockChanged, this, &ConnectionHeader::refresh);
    refresh();
}

void ConnectionHeader::refresh()
{
    Device *device = m_workspace.rack().device(m_id);
    const std::optional<DeviceEntry> entry = m_workspace.site().device(m_id);
    if (!device || !entry)
        return;
    const ConnectionStatus &status = device->status();
    QStringList details{entry->address, device->identity()};
    details.removeAll(QString());
    details.removeDuplicates();
    m_name->setText(device->name());
    m_detail->setText(details.join("  ·  "));
    m_mark->setIcon(markIcon(connectionMark(*device)), connectionText(*device));
    m_state->setText(connectionText(*device));
    m_connect->setText(status.state == ConnectionStatus::State::Disconnected ? tr("Connect")
                                                                             : tr("Disconnect"));
    m_connect->setEnabled(!m_workspace.isLocked());
    m_edit->setEnabled(!m_workspace.isLocked());

    const QString problem = status.error ? status.error->message : Phrase();
    if (problem != m_banner->text()) {
        m_banner->showMessage(Tone::Bad, problem);
        m_banner->offer(tr("Retry"), [this, device] {
            if (!m_workspace.isLocked() || !m_workspace.rack().kindOf(m_id).wakesOnConnect())
                device->connectDevice();
        });
    }
    if (status.state == ConnectionStatus::State::WaitingToRetry)
        m_countdown.start(500ms);
}

} // namespace rackside::ui
