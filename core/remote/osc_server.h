// OSC on UDP and TCP, and the same addresses as lines of text on both, with feedback.
#pragma once

#include "core/link/adapter_cache.h"
#include "core/remote/echo_guard.h"
#include "core/remote/osc_feedback.h"
#include "core/remote/server.h"

#include <QUdpSocket>

namespace rackside::remote {

class OscServer : public Server
{
    Q_OBJECT

public:
    // A sender gets feedback for this long after its last message, and then `unknown`.
    static constexpr Milliseconds usualStay = 10min;

    OscServer(Switchboard &board, const Interface &chosen, QList<Place> feedback,
              Milliseconds stay = usualStay);
    // Tells everybody that nothing is known any more.
    ~OscServer() override;

    Result<> listen() override;
    QStringList clients() const override;

private:
    // A sender of datagrams, or with no port one on TCP.
    struct Client
    {
        Place place;
        QPointer<Peer> peer{};
        bool writesText = false;
        bool hasState = false;
        bool isRegular = false; // It has asked for the state, or come again.
        Clock::time_point heardAt{};
        RateLimit rate{mostMessagesPerSecond};
        RateLimit floodRefusals{1};
        EchoGuard::Surface surface{};
    };
    using ClientPointer = std::shared_ptr<Client>;

    // Of messages a second for senders that come and go, so that a flood of them stalls nothing.
    static constexpr int mostForPassersBy = 20'000;

    void welcome(Peer *peer) override;
    QByteArray refusal(const Error &reason) const override;
    void drain();
    bool isOwn(const Place &from);
    ClientPointer noteSender(const Place &from);
    void forget(const ClientPointer &sender);

    void take(const QByteArray &bytes, const ClientPointer &client);
    bool count(Client &client, int cost);
    void obey(const OscMessage &message, const ClientPointer &client);
    void tellState(Client &client);

    void sendTo(const Place &place, bool asText, const QList<OscMessage> &messages);
    void tell(const Client &client, const QList<OscMessage> &messages);
    void refuse(const Client &client, const Error &reason);
    void tellAll(const QList<OscMessage> &messages);
    void repeat();

    QList<Place> m_targets;
    Milliseconds m_stay;
    QList<ClientPointer> m_senders;
    OscFeedback m_feedback;
    EchoGuard m_echoes;
    RateLimit m_greetings{mostForPassersBy};
    RateLimit m_farewells{mostForPassersBy};
    AdapterCache m_adapters;
    QUdpSocket m_socket;
    QTimer m_repeatTimer;
};

} // namespace rackside::remote
