// OSC on UDP, and the same addresses as lines of text on TCP and UDP, with feedback.
#pragma once

#include "core/remote/osc_message.h"
#include "core/remote/server.h"

#include <QUdpSocket>

namespace rackside::remote {

class OscServer : public Server
{
    Q_OBJECT

public:
    // A sender gets feedback for this long after its last message.
    static constexpr Milliseconds senderStays = 10min;

    OscServer(Switchboard &board, const Interface &chosen, QList<Place> feedback);

    Result<> listen() override;
    QStringList clients() const override;

private:
    using Reply = std::function<void(const QList<OscMessage> &)>;

    struct Sender
    {
        Place place;
        bool writesText = false;
        Clock::time_point heardAt{};
        RateLimit rate{mostMessagesPerSecond};
    };

    void welcome(Peer *peer) override;
    void drain();
    void take(const QByteArray &datagram, const Place &from);
    Sender &noteSender(const Place &from);

    // Returns how many messages it counts for.
    int obey(const OscMessage &message, const QHostAddress &from, const Reply &reply);
    Result<> obeySetting(const QStringList &path, const QJsonArray &arguments, const Caller &caller,
                         const Reply &reply);
    Result<> obeyScene(const QJsonArray &arguments, const Caller &caller, const Reply &reply);

    QList<OscMessage> feedback(const QString &id, const QJsonObject &values) const;
    QList<OscMessage> problemFeedback() const;
    QList<OscMessage> wholeState() const;
    void sendTo(const Place &place, bool asText, const QList<OscMessage> &messages);
    void tellAll(const QList<OscMessage> &messages);
    void repeat();

    QList<Place> m_targets;
    QList<Sender> m_senders;
    QUdpSocket m_socket;
    QTimer m_repeatTimer;
};

} // namespace rackside::remote
