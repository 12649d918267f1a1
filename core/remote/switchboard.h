// What all remote interfaces share: their way to the desk, and the state as remotes are told it.
#pragma once

#include "core/scenes/scene_runner.h"
#include "core/watch/problems.h"

#include <QJsonArray>

namespace rackside::remote {

// "Stage wall" becomes "stage-wall".
QString slugOf(const QString &name);
// The words that stand for a device in an address: its id, then its name's slug, as far as each is
// fit for one and means no other device.
QStringList wordsFor(const Site &site, const QString &id);

class Switchboard : public QObject
{
    Q_OBJECT

public:
    using Answer = std::function<void(const Result<> &outcome)>;

    static constexpr int mostScenesAtOnce = 8;

    Switchboard(Desk &desk, const Problems &problems);

    Desk &desk() const { return m_desk; }
    Rack &rack() const { return m_desk.rack(); }
    FlowScope &flows() { return m_flows; }

    Result<QString> findDevice(const QString &word) const;
    QStringList words(const QString &id) const { return m_words.value(id); }

    // Sets a value. In a flood the last value wins, and those that it replaces get no answer.
    void cue(const Order &order, const Answer &answer);
    // Another that is still running, such as a long fade, does not hold it up.
    Task<Result<SceneRunner::Steps>> runScene(Scene scene, Origin origin);

    // As in siteState(). A change that is confirmed within a moment never shows as pending.
    const QJsonObject &devices() const { return m_devices; }
    QJsonArray problems() const { return m_problems.toJson(); }

Q_SIGNALS:
    // `state` has only the values that changed.
    void changed(const QString &id, const QJsonObject &state);
    void problemsChanged();
    // Anything may have: devices, names, locks, scenes.
    void rearranged();

private:
    struct Lane
    {
        int underWay = 0;
        std::optional<std::pair<Order, Answer>> next{};
    };

    void send(const Order &order, const Answer &answer);
    void noteChange(const QString &id);
    void publish(const QString &id, bool withPending);

    void rearrange();

    Desk &m_desk;
    const Problems &m_problems;
    QHash<QString, QStringList> m_words;
    QHash<std::pair<QString, QString>, Lane> m_lanes;
    QJsonObject m_devices;

    QSet<QString> m_changed;
    QSet<QString> m_pending;
    QTimer m_pendingTimer;
    QTimer m_rearrangeTimer;
    int m_scenesRunning = 0;
    FlowScope m_flows;
};

} // namespace rackside::remote
