// What all remote interfaces share: their way to the desk, and the state as remotes are told it.
#pragma once

#include "core/base/one_shot.h"
#include "core/watch/watch.h"

#include <QJsonArray>

namespace rackside::remote {

// The words that stand for each device in an address: its id, then its name's slug, as far as each
// is fit for one and means no other device.
QHash<QString, QStringList> deviceWords(const Site &site);
// The same for each scene, in their order: its name's slug, or nothing if another has that too.
QStringList sceneWords(const QList<Scene> &scenes);

class Switchboard : public QObject
{
    Q_OBJECT

public:
    Switchboard(Desk &desk, Watch &watch);

    Desk &desk() const { return m_desk; }
    Rack &rack() const { return m_desk.rack(); }
    Watch &watch() const { return m_watch; }
    FlowScope &flows() { return m_flows; }

    QStringList words(const QString &id) const { return m_words.value(id); }

    // By its name or its word.
    Result<Scene> scene(const QString &word) const;
    // A bounce ends as overtaken.
    Task<Result<CueList::Outcome>> go(Caller caller);
    bool hasPresets(const QString &id) const;
    // Ends with its number.
    Task<Result<QJsonValue>> recallPreset(Caller caller, QString id, QJsonValue number);

    // As in siteState(). A change that is confirmed within a moment never shows as pending.
    const QJsonObject &devices() const { return m_devices; }
    const Problems &problems() const { return m_watch.problems(); }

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
    Watch &m_watch;
    QHash<QString, QStringList> m_words;
    QHash<QString, qsizetype> m_choiceCounts;
    QJsonObject m_devices;

    Clock::time_point m_deafToGoUntil;
    QSet<QString> m_changed;
    QSet<QString> m_pending;
    QTimer m_pendingTimer;
    OneShot m_rearrangeTimer{this, &Switchboard::rearrange};
    FlowScope m_flows;
};

} // namespace rackside::remote
