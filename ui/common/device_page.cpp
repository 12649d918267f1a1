#include "ui/common/device_page.h"

#include <QContextMenuEvent>
#include <QEvent>

namespace rackside::ui {

void markCue(QWidget *control, const QString &key, const QJsonValue &value)
{
    control->setProperty("cueKey", key);
    control->setProperty("cueValue", value);
}

DevicePage::DevicePage(Workspace &workspace, QString id)
    : m_workspace(workspace), m_id(std::move(id))
{
    const Device *device = workspace.rack().device(m_id);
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

std::optional<Cue> DevicePage::cueAt(const QPoint &place) const
{
    const QList<Setting> settings = m_workspace.rack().settings(m_id);
    for (const QWidget *control = childAt(place); control; control = control->parentWidget()) {
        if (const std::optional<Setting> setting =
                findSetting(settings, control->property("cueKey").toString())) {
            const QJsonValue value = control->property("cueValue").toJsonValue();
            return Cue{m_id, setting->key, value.isNull() ? setting->last.toInt() : value};
        }
    }
    return std::nullopt;
}

void DevicePage::contextMenuEvent(QContextMenuEvent *event)
{
    if (const std::optional<Cue> cue = cueAt(event->pos()))
        Q_EMIT m_workspace.cueMenuRequested(*cue, event->globalPos());
}

bool DevicePage::canChangeDevice() const
{
    return canChangeSite() && m_workspace.rack().device(m_id)->isConnected();
}

void DevicePage::changeSettings(const QJsonObject &changes) const
{
    m_workspace.editSettings(tr("Device Settings"), m_id, changes);
}

} // namespace rackside::ui
