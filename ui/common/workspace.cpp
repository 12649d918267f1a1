#include "ui/common/workspace.h"

#include <QSettings>

namespace rackside::ui {
namespace {

constexpr auto adapterKey = "extenders/adapter";

} // namespace

std::unique_ptr<QSettings> openSettings(const QString &dataFolder)
{
    return std::make_unique<QSettings>(dataFolder + "/settings.ini", QSettings::IniFormat);
}

Workspace::Workspace(Desk &desk, const QString &dataFolder, Kind kind)
    : m_desk(desk), m_history(site()), m_watch(desk, dataFolder), m_dataFolder(dataFolder),
      m_settings(openSettings(dataFolder)), m_kind(kind)
{
    connect(&desk, &Desk::lockChanged, this, &Workspace::lockChanged);
    m_caretaker.remembersPause();
    // Lock outlives a restart or a crash.
    connect(&desk, &Desk::lockChanged, this,
            [this] { m_watch.memory().set("locked", isLocked()); });
    connect(&m_watch, &Watch::opened, this, [this] {
        if (m_watch.memory().value("locked").toBool())
            m_desk.setLocked(true);
    });
    if (isDemo()) {
        m_serialPorts = [] { return QList<SerialPortInfo>(); };
        m_watch.open(dataFolder + "/demo.rackside");
    }
}

Workspace::~Workspace() = default;

QString Workspace::adapter() const
{
    return m_settings->value(adapterKey).toString();
}

void Workspace::chooseAdapter(const QString &name)
{
    m_settings->setValue(adapterKey, name);
    Q_EMIT adapterChosen(name);
}

void Workspace::setConnected(const QString &id, bool connected) const
{
    std::ignore = m_desk.setConnected({}, id, connected);
}

void Workspace::chooseScreen(const QString &id)
{
    const bool counts = id.isEmpty() || findSetting(rack().settings(id), "blackout");
    if (counts && std::exchange(m_chosenWall, id) != id)
        Q_EMIT chosenWallChanged();
}

void Workspace::edit(const QString &name, const std::function<void()> &change)
{
    if (!isLocked())
        m_history.edit(name, change);
}

void Workspace::undoEdit()
{
    if (!isLocked())
        m_history.undo();
}

void Workspace::redoEdit()
{
    if (!isLocked())
        m_history.redo();
}

void Workspace::editSettings(const QString &name, const QString &id, const QJsonObject &changes)
{
    edit(name, [&] { site().changeSettings(id, changes); });
}

} // namespace rackside::ui
