// The state as OSC tells it.
#pragma once

#include "core/remote/osc_message.h"
#include "core/remote/switchboard.h"

namespace rackside::remote {

class OscFeedback : public QObject
{
    Q_OBJECT

public:
    explicit OscFeedback(Switchboard &board);

    // Whether no order could read like this.
    static bool isOnlyFeedback(const OscMessage &message);

    QList<OscMessage> wholeState() const;
    // `values` as in Switchboard::devices().
    QList<OscMessage> ofDevice(const QString &id, const QJsonObject &values) const;
    // `unknown` on every address, for a listener that will hear no more.
    QList<OscMessage> farewell() const;

Q_SIGNALS:
    void news(const QList<rackside::remote::OscMessage> &messages);

private:
    QList<OscMessage> ofProblems() const;
    OscMessage heartbeat() const;
    // Returns those that have changed.
    QList<OscMessage> judgeScenes();
    void rearrange();

    Switchboard &m_board;
    QSet<QString> m_addresses;
    QStringList m_sceneWords;
    QMap<QString, bool> m_scenes; // Whether each is active, by its address.
    int m_seconds = 0;
    QTimer m_heart;
    OneShot m_sceneTimer{this, [this] { Q_EMIT news(judgeScenes()); }};
};

} // namespace rackside::remote
