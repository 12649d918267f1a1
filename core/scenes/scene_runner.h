// One run of a scene, or one check of a site against one. Devices go side by side, and one that is
// dead holds up no other.
#pragma once

#include "core/scenes/scene_steps.h"

namespace rackside {

// It must not outlive its desk. What it has ordered goes on without it.
class SceneRunner : public QObject
{
    Q_OBJECT

public:
    using Steps = QList<SceneStep>;

    // It takes in the rest of each gang.
    SceneRunner(Desk &desk, Scene scene, Caller caller = {});

    // It asks no device.
    Steps plan() const { return planScene(m_rack, m_scene); }
    // Both fail only as a whole, as when locked: what went wrong with a device is in its steps.
    Task<Result<Steps>> run();
    // Changes nothing. It also finds out whether the devices outside the scene answer.
    Task<Result<Steps>> check();
    // As far as the run or the check has got.
    Steps steps() const;

Q_SIGNALS:
    void stepsChanged();

private:
    using Visit = Task<Result<>> (SceneRunner::*)(QString id);

    Task<Result<Steps>> visitAll(Visit visit);
    Task<Result<>> runDevice(QString id);
    Task<Result<>> checkDevice(QString id);
    Task<Result<>> reachAndRead(QString id, bool thoroughly);
    void record(const SceneStep &planned, const Result<> &outcome);

    Desk &m_desk;
    Rack &m_rack;
    Scene m_scene;
    Caller m_caller;
    QStringList m_order;
    QHash<QString, Steps> m_steps;
    FlowScope m_flows;
};

} // namespace rackside
