// What all parts of one window share.
#pragma once

#include "core/control/cue.h"
#include "core/control/handle.h"
#include "core/setup/finder.h"
#include "core/site/site_history.h"
#include "core/unattended/caretaker.h"

class QSettings;

namespace rackside::ui {

std::unique_ptr<QSettings> openSettings(const QString &dataFolder);

class Workspace : public QObject
{
    Q_OBJECT

public:
    enum class Kind { Own, Demo };

    // `dataFolder` holds the settings and whatever else stays on this computer. The demo's is
    // temporary, so that it never touches the user's own.
    Workspace(Desk &desk, const QString &dataFolder, Kind kind);
    ~Workspace() override;

    Watch &watch() { return m_watch; }
    Caretaker &caretaker() { return m_caretaker; }
    Desk &desk() const { return m_desk; }
    Rack &rack() const { return m_desk.rack(); }
    Site &site() const { return rack().site(); }
    template<typename Client>
    Handle<Client> handle(const QString &id) const
    {
        return {m_desk, {}, id};
    }
    QSettings &settings() const { return *m_settings; }
    const QString &dataFolder() const { return m_dataFolder; }
    bool isDemo() const { return m_kind == Kind::Demo; }

    // This computer's, unless it is the demo, which has none until it is given its simulators'.
    const SerialPortLister &serialPorts() const { return m_serialPorts; }
    void setSerialPorts(SerialPortLister ports) { m_serialPorts = std::move(ports); }
    // The name of the network adapter that was searched last, which every list of them offers.
    QString adapter() const;
    void chooseAdapter(const QString &name);

    // Show mode: everything can be watched, and nothing changed on a device or in the site.
    bool isLocked() const { return m_desk.isLocked(); }
    void setConnected(const QString &id, bool connected) const;

    // The wall that was selected last, on its tab or in the Show view. Other devices do not count.
    const QString &chosenWall() const { return m_chosenWall; }
    void chooseScreen(const QString &id);

    // Complains if what a key has started fails.
    template<typename T>
    void watchKey(Task<Result<T>> task)
    {
        whenDone(std::move(task), this, [this](const Result<T> &result) {
            if (!result && !result.wasCalledOff())
                Q_EMIT complaint(result.error().message);
        });
    }

    // Every edit that the user makes to the site goes through here, so that it can be undone. Lock
    // stops all three.
    void edit(const QString &name, const std::function<void()> &change);
    void undoEdit();
    void redoEdit();
    const QUndoStack &history() const { return m_history; }
    void editSettings(const QString &name, const QString &id, const QJsonObject &changes);

Q_SIGNALS:
    void lockChanged();
    void demoRequested();
    void findRequested();
    void adapterChosen(const QString &name);
    void chosenWallChanged();
    // What a key or a cue could not do, where it has no banner of its own.
    void complaint(const QString &text);
    // The user has asked a control for its menu, at this place on the screen.
    void cueMenuRequested(const rackside::Cue &cue, const QPoint &place);

private:
    Desk &m_desk;
    SiteHistory m_history;
    Watch m_watch;
    Caretaker m_caretaker{m_desk, m_watch};
    QString m_dataFolder;
    std::unique_ptr<QSettings> m_settings;
    Kind m_kind;
    SerialPortLister m_serialPorts = listSerialPorts;
    QString m_chosenWall;
};

} // namespace rackside::ui
