#include "ui/common/device_page.h"

#include <QEvent>

namespace rackside::ui {

DevicePage::DevicePage(Workspace &workspace, QString id)
    : m_workspace(workspace), m_id(std::move(id))
{
    const Device *device = workspace.venue().device(m_id);
    connect(device, &Device::stateChanged, this, &DevicePage::refreshSoon);
    connect(device, &Device::statusChanged, this, &DevicePage::refreshSoon);
    connect(&workspace.site(), &Site::edited, this, &DevicePage::refreshSoon);
    connect(&workspace, &Workspace::lockChanged, this, &DevicePage::refreshSoon);
}

bool DevicePage::event(QEvent *event)
{
    if (event->type() == QEvent::Polish)
        refresh();
    return QWidget::event(event);
}

void DevicePage::refreshSoon()
{
    if (std::exchange(m_refreshDue, true))
        return;
    const auto refreshNow = [this] {
        m_refreshDue = false;
        refresh();
    };
    QMetaObject::invokeMethod(this, refreshNow, Qt::QueuedConnection);
}

bool DevicePage::canChangeDevice() const
{
    return canChangeSite() && m_workspace.venue().device(m_id)->isConnected();
}

void DevicePage::changeSettings(const QJsonObject &changes) const
{
    m_workspace.editSettings(tr("Device Settings"), m_id, changes);
}

} // namespace rackside::ui
