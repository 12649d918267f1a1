#include "ui/common/workspace.h"

#include <QSettings>

namespace rackside::ui {

std::unique_ptr<QSettings> openSettings(const QString &dataFolder)
{
    return std::make_unique<QSettings>(dataFolder + "/settings.ini", QSettings::IniFormat);
}

Workspace::Workspace(Venue &venue, const QString &dataFolder, Kind kind)
    : m_venue(venue), m_dataFolder(dataFolder), m_settings(openSettings(dataFolder)), m_kind(kind)
{}

Workspace::~Workspace() = default;

void Workspace::setLocked(bool locked)
{
    if (std::exchange(m_locked, locked) != locked)
        Q_EMIT lockChanged();
}

} // namespace rackside::ui
