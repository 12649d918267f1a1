// Runs a scene, or checks a site against one. Devices go side by side, and one that is dead holds
// up no other.
#pragma once

#include "core/scenes/scene_steps.h"

namespace rackside {

// It must not outlive its desk. Destroying it starts no further device.
class SceneRunner : public QObject
{
    Q_OBJECT

public:
    using Steps = QList<SceneStep>;

    explicit SceneRunner(Desk &desk) : m_desk(desk), m_rack(desk.rack()) {}

    // It asks no device. Like a run and a check, it takes in the rest of each gang.
    Steps plan(Scene scene) const;

    // Both fail only as locked, busy or cancelled: what went wrong with a device is in its steps.
    Task<Result<Steps>> run(Scene scene, Origin starter = {});
    // Changes nothing. It also finds out whether the devices outside the scene answer.
    Task<Result<Steps>> check(Scene scene);

    bool isBusy() const { return m_busy; }
    // Of the run or the check that is under way, or was last.
    Steps steps() const;

Q_SIGNALS:
    void stepsChanged();

private:
    using Visit = Task<Result<>> (SceneRunner::*)(QString id, QJsonObject values);

    Task<Result<Steps>> visitAll(Scene scene, Steps planned, Visit visit);
    Task<Result<>> runDevice(QString id, QJsonObject values);
    Task<Result<>> checkDevice(QString id, QJsonObject values);
    Task<Result<>> reachAndRead(QString id);
    void settleWaiting(const QString &id, SceneStep::Outcome outcome, const QString &note);

    Desk &m_desk;
    Rack &m_rack;
    Origin m_origin;
    QStringList m_order;
    QHash<QString, Steps> m_steps;
    bool m_busy = false;
    FlowScope m_flows;
};

} // namespace rackside
