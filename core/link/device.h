// What all clients share: a name, a connection that comes back by itself, and a scope for flows.
#pragma once

#include "core/base/flow.h"
#include "core/link/serial_endpoint.h"
#include "core/link/traffic_log.h"

#include <QTimer>

class QJsonObject;

namespace rackside {

struct Timing
{
    Milliseconds connectTimeout = 3s;
    Milliseconds replyTimeout = 1s;
    Milliseconds pollInterval = 1s;
    int silencesUntilDead = 3; // With the two above, a dead link shows within five seconds.
    Milliseconds firstRetry = 500ms;
    Milliseconds longestRetry = 8s;
};

struct ConnectionStatus
{
    enum class State { Disconnected, Connecting, Connected, WaitingToRetry };

    State state = State::Disconnected;
    std::optional<Error> error{}; // Why it is not connected; kept while it tries again.
    Clock::time_point retryAt{};
};

// The operations of a client that change nothing on the device, and that anybody may therefore
// call.
template<auto... Operations>
struct ReadingList
{
    template<auto Operation>
    static constexpr bool has =
        (std::is_same_v<ReadingList<Operation>, ReadingList<Operations>> || ...);
};

// A subclass calls shutDown() first in its destructor, so that its flows end while it is whole.
class Device : public QObject
{
    Q_OBJECT

public:
    ~Device() override;

    const QString &name() const { return m_name; }
    void setName(const QString &name);
    // What the device said it is, such as its model. May be empty.
    virtual Phrase identity() const { return {}; }
    // A fault of a connected device that should stand out on its tab. Empty if there is none.
    virtual Phrase warning() const { return {}; }
    // Takes the part of the site file that belongs to this device. Sends nothing.
    virtual void applySettings(const QJsonObject & /*settings*/) {}
    // A sentence for each of those that it could not read.
    virtual Phrases flaws() const { return {}; }

    const ConnectionStatus &status() const { return m_status; }
    bool isConnected() const { return m_status.state == ConnectionStatus::State::Connected; }
    // Where a device that is connected by a serial port was found, for the site to remember.
    virtual std::optional<SerialEndpoint> serialPort() const { return std::nullopt; }
    // Where a host name has led, for as long as that connection lasts. Otherwise empty.
    virtual QString reachedAddress() const { return {}; }
    // Whether it has been connected at this address, at any time since the start.
    bool hasWorked() const { return m_connectedAt != Clock::time_point(); }
    // Changes with each connection and each loss of one.
    quint64 session() const { return m_session; }

    // Tries now, or joins the try under way. Connecting changes nothing on a device.
    Task<Result<>> connectDevice();
    void disconnectDevice();
    // Disconnects for the sake of another program, which `reason` tells of.
    void giveWay(const Error &reason);
    bool hasGivenWay() const;
    // Whether a failed or lost connection is tried again unprompted, as it is by default.
    void setReconnects(bool reconnects) { m_reconnects = reconnects; }
    // Whether it reads more than it is asked for, to show the state live, as it does by default.
    bool followsState() const { return m_followsState; }
    void setFollowsState(bool follows) { m_followsState = follows; }

    const Timing &timing() const { return m_timing; }
    void setTiming(const Timing &timing) { m_timing = timing; }
    // For a script that has the device to itself: how long it waits for each answer.
    virtual void setPatience(Milliseconds limit);
    void setTrafficLog(TrafficLog *log) { m_log = log; }

    // An error whose message starts with the device's name.
    Error error(ErrorCode code, const Phrase &sentence) const;
    // Its message without that name.
    Phrase sentenceOf(const Error &error) const;
    // For a change that was sent, when `cause` kept it from being read back. One that was called
    // off stays so.
    Error unconfirmed(const Error &cause) const;

Q_SIGNALS:
    void statusChanged(); // The connection or the name.
    void stateChanged();  // Anything known about the device.

protected:
    explicit Device(QString name, const Timing &timing = {});

    virtual Task<Result<>> establish() = 0;
    // Closes the transport and marks what was known as stale. Also runs when never connected.
    virtual void tearDown(const Error &reason) = 0;
    virtual void onConnected() {}
    virtual bool isWorthRetrying(const Error &reason) const;
    virtual Milliseconds retryDelay() const;

    // Ends the connection and every wait in flows(), and plans the next try.
    void drop(const Error &reason);
    void shutDown();

    // Waits that belong to the present connection, so no old command reaches the next one.
    FlowScope &flows() { return m_flows; }

    bool isLogging() const { return m_log != nullptr; }
    void log(Direction direction, const Phrase &meaning, const QByteArray &bytes, bool routine);

private:
    Task<> attempt();
    void endSession(const Error &reason);
    void setStatus(ConnectionStatus status);

    QString m_name;
    Timing m_timing;
    ConnectionStatus m_status;
    QPointer<TrafficLog> m_log;
    QTimer m_retryTimer;
    Clock::time_point m_connectedAt;
    quint64 m_session = 0;
    int m_failuresInARow = 0;
    bool m_reconnects = true;
    bool m_followsState = true;
    bool m_shutDown = false;
    QList<Pending<>> m_connectOutcomes;
    FlowScope m_connectFlows;
    FlowScope m_flows;
};

} // namespace rackside
