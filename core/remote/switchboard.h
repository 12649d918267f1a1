// What all remote interfaces share: their way to the desk, and the state as remotes are told it.
#pragma once

#include "core/base/one_shot.h"
#include "core/scenes/scene_runner.h"
#include "core/watch/problems.h"

#include <QJsonArray>

namespace rackside::remote {

// The words that stand for each device in an address: its id, then its name's slug, as far as each
// is fit for one and means no other device.
QHash<QString, QStringList> deviceWords(const Site &site);

class Switchboard : public QObject
{
    Q_OBJECT

public:
    Switchboard(Desk &desk, const Problems &problems);

    Desk &desk() const { return m_desk; }
    Rack &rack() const { return m_desk.rack(); }
    FlowScope &flows() { return m_flows; }

    QStringList words(const QString &id) const { return m_words.value(id); }

    Task<Result<SceneRunner::Steps>> runScene(Scene scene, Caller caller);

    // As in siteState(). A change that is confirmed within a moment never shows as pending.
    const QJsonObject &devices() const { return m_devices; }
    const Problems &problems() const { return m_problems; }

Q_SIGNALS:
    // `state` has only the values that changed.
    void changed(const QString &id, const QJsonObject &state);
    void problemsChanged();
    // Anything may have: devices, names, locks, scenes.
    void rearranged();

private:
    void noteChange(const QString &id);
    void publish(const QString &id, bool withPending);

    qsizetype choiceCount(const QString &id) const;
    void rearrange();

    Desk &m_desk;
    const Problems &m_problems;
    QHash<QString, QStringList> m_words;
    QHash<QString, qsizetype> m_choiceCounts;
    QJsonObject m_devices;

    QSet<QString> m_changed;
    QSet<QString> m_pending;
    QTimer m_pendingTimer;
    OneShot m_rearrangeTimer{this, &Switchboard::rearrange};
    FlowScope m_flows;
};

} // namespace rackside::remote
