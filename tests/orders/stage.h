// A small show on simulators with short times: a gang of two walls, a matrix, a display and a case
// LCD, with every way in open.
#pragma once

#include "app/script/invocation.h"
#include "core/remote/hub.h"
#include "core/scenes/scene_runner.h"
#include "tests/support/device_state.h"
#include "tests/support/test.h"

#include <QTcpSocket>

namespace rackside::test {

class Stage
{
public:
    static constexpr int ports = 2;

    explicit Stage(Milliseconds replyTimeout = 1s);

    sim::MctrlSimulator &wall(const QString &id) const
    {
        return *rig.simulator<sim::MctrlSimulator>(id);
    }
    sim::StreamSimulator &simulator(const QString &id) const
    {
        return *rig.simulator<sim::StreamSimulator>(id);
    }
    // What the simulator holds, as a scene would say it. A wall's is that of one port.
    QJsonValue held(const QString &id, const QString &key, int port = 1) const;
    [[nodiscard]] bool connectAll(const QString &except = {});
    [[nodiscard]] bool comesToRest() const;

    void setScenes(const QList<Scene> &scenes)
    {
        site.setSection(Scene::siteSection, serializeScenes(scenes));
    }
    Task<Result<SceneRunner::Steps>> run(Scene scene, Caller caller = {});
    // As the owner of the site runs it: script("wall blackout", {{"STATE", {"on"}}}).
    Task<ctl::Ending> script(const QString &words, QHash<QString, QStringList> values);
    // A line to "osc" or "videohub".
    void say(const QString &interface, const QString &text);
    // Ends with the HTTP status.
    Task<Result<int>> post(QString route, QJsonValue value);
    // "window left blackout on done" for each change since then, oldest first.
    QStringList journal(const QDateTime &since = {});

    sim::Rig rig;
    QTemporaryDir folder;
    TrafficLog log;
    Site site;
    std::optional<Rack> rack;
    std::optional<Desk> desk;
    std::optional<Watch> watch;
    std::optional<remote::Hub> hub;
    std::shared_ptr<ctl::Invocation> lastScript;
    std::map<QString, QTcpSocket> lines;

private:
    quint16 portOf(const QString &interface) const;

    FlowScope m_flows;
};

} // namespace rackside::test
