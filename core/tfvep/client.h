// One extender. Connecting logs in where the unit asks for it, then keeps it awake with alive
// reports and receives its stream. That wakes a sender, so only a user starts it. The login is a
// guess, so a unit that will not go through with it still counts as connected once it streams.
#pragma once

#include "core/link/request_queue.h"
#include "core/tfvep/commands.h"
#include "core/tfvep/network.h"
#include "core/tfvep/video/sender.h"

#include <QMap>

namespace rackside::tfvep {

enum class Access {
    None,
    Open,       // The unit knows no login, as Lenkeng's do not, or streams without one.
    LoggedIn,   // This computer is in its connection table.
    ListenOnly, // Another viewer is; this one may only watch.
};

// Why the last login failed, where the unit said why.
enum class Refusal { None, WaitAndRetry, TableFull, PasswordNeeded, WrongPassword };

// Most commands have no reply, so "sent" is all that can be known of them.
enum class Delivery { Sent, Acknowledged };

Phrase deliveryText(Delivery delivery);

class Client : public Sender
{
    Q_OBJECT

public:
    // Three unanswered tries to log in outlast the second between two announcements.
    static constexpr Timing usualTiming{.replyTimeout = 400ms};

    Client(QString name, QString address, QString adapter, Network &network);
    ~Client() override;

    Phrase identity() const override;
    Phrase warning() const override;

    const Network &network() const { return m_network; }
    // Null if the address that was given is not one.
    const QHostAddress &address() const { return m_address; }
    const QString &adapterName() const { return m_adapterName; }
    // What it said last, and when. Null if it has not been heard.
    const Unit *unit() const { return m_network.find(m_adapterName, m_address); }
    // Whether it has been looked for, so that its silence means something.
    bool isListening() const;
    Access access() const { return m_access; }
    Refusal refusal() const { return m_refusal; }
    Stream *stream() const override { return m_stream.get(); }
    // The newest PS/2, ADBUS and CEC message of each sort that the unit sent unasked.
    const QMap<Opcode, Message> &reports() const { return m_reports; }

    void setPatience(Milliseconds limit) override;
    // Kept in memory only, for this and later logins.
    Task<Result<>> setCredentials(Credentials credentials);
    // Connects with credentials that are forgotten once it is disconnected.
    Task<Result<>> connectAs(std::optional<Credentials> guest);
    // Disconnects, and waits for the unit to agree.
    Task<Result<>> logOut();
    // The next whole frame, as it was sent.
    Task<Result<QByteArray>> snapshot(Milliseconds limit = 5s);
    Error explainNoFrame() const override;

    // These two need no connection, and wake nothing.
    Task<Result<>> search();
    using Readings = ReadingList<&Client::snapshot, &Client::search, &Client::logOut>;
    // Makes a receiver drop its sender, which takes the picture off its display.
    Task<Result<Delivery>> discoverAndReset();

    Task<Result<Delivery>> sendCec(CecCommand cec);
    Task<Result<Delivery>> sendSinkStatus(SinkStatus status);
    Task<Result<Delivery>> sendIr(IrPulses pulses);
    Task<Result<Delivery>> sendAdbus(AdbusBytes data);
    Task<Result<Delivery>> sendAdbusStatus(AdbusStatus status);
    Task<Result<Delivery>> sendPs2(Ps2Setting setting);

Q_SIGNALS:
    // Each frame of whichever stream it has, or the slate that stands in for them.
    void frameForPlayers(const QByteArray &jpeg);
    void ratesChanged();

private:
    Task<Result<>> establish() override;
    void tearDown(const Error &reason) override;
    void onConnected() override;
    bool isWorthRetrying(const Error &reason) const override;

    Task<Result<Access>> logIn();
    Task<Result<Access>> sendPassword();
    Task<Result<Access>> awaitAnnouncement();
    Task<Result<bool>> wakeWithoutLogin(Milliseconds limit);
    Task<Result<Access>> fallBack(Refusal refusal);
    Error refuse(Refusal refusal);
    Error refusePassword();
    void keepAlive();
    void reportAlive(const StreamTotals &totals);
    void startStream();

    Result<> openAdapter();
    Credentials &credentials() { return m_guest ? *m_guest : m_credentials; }
    Message command(Opcode opcode);
    Result<> tell(const Message &message);
    Task<Result<Message>> ask(Message message, QList<Opcode> replies, int attempts = 3);
    Result<Delivery> deliver(const Message &message);
    Result<> checkInControl() const;
    Error silence() const;

    void take(const Unit &from, const Message &message);
    void followDestination(const Message &message);
    void takeUnasked(const Message &message);
    bool isDuplicate(const Message &message);

    Network &m_network;
    QString m_addressText;
    QHostAddress m_address;
    QString m_adapterChoice; // As given: a name, or one of its addresses.
    QString m_adapterName;
    Adapter m_adapter;
    Credentials m_credentials;
    std::optional<Credentials> m_guest;
    Access m_access = Access::None;
    Refusal m_refusal = Refusal::None;
    std::optional<SourceStatus> m_source;
    Destination m_destination;
    QMap<Opcode, Message> m_reports;
    QList<QByteArray> m_recent;
    std::optional<Pending<>> m_announcement;
    Clock::time_point m_triedAt;
    Clock::time_point m_heardAt;
    Clock::time_point m_announcedAt;
    std::unique_ptr<Stream> m_stream;
    std::unique_ptr<Stream> m_trial; // Shows whether a unit streams without a login.
    Clock::time_point m_wakesAt;
    bool m_fellBack = false;
    bool m_passwordWasRefused = false;
    StreamTotals m_reported;
    bool m_wasStreaming = false;
    RequestQueue m_queue;
    QTimer m_aliveTimer;
};

} // namespace rackside::tfvep
