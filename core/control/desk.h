// The only way to change a device. Whoever asks, it applies Lock, locked settings, ceilings and
// gangs, lets the newest order win, and announces each order and its outcome.
#pragma once

#include "core/control/rack.h"
#include "core/control/stall_watch.h"

#include <QMap>

#include <list>

namespace rackside {

// Which devices an order goes to: the one that it names, or also the rest of its gang.
enum class Reach { Device, Gang };

// What each key of an order changes.
using Stakes = QMap<QString, QList<Stake>>;

struct Order
{
    // The settings that these keys change.
    QStringList settingsOf(const QStringList &keys) const;

    Caller caller;
    QString device;
    // By a setting's key, or by a word for what else is done: {"recall": 3}.
    QJsonObject values;
    Reach reach = Reach::Device;
    Stakes stakes{};                   // The desk adds those of the settings' own keys.
    bool passesLockedSettings = false; // It gives a spare what the old unit had.
};

// By device id, then by key.
using SiteValues = QMap<QString, QJsonObject>;

class Desk : public QObject
{
    Q_OBJECT

public:
    using Operation = std::function<Task<Result<>>(Device &, const Claim &)>;
    using KeyReport = std::function<void(const QString &key, const Result<> &outcome)>;

    static constexpr Milliseconds oldestCue = 4s;

    explicit Desk(Rack &rack) : m_rack(rack) {}

    Rack &rack() const { return m_rack; }
    quint64 nextNumber() { return ++m_lastNumber; }
    const std::list<Order> &underWay() const { return m_underWay; }

    // Show mode: everything can be watched, and nothing changed. What has begun goes on.
    bool isLocked() const { return m_locked; }
    void setLocked(bool locked);
    Result<> checkUnlocked(const Caller &caller) const;
    // The same, and that what arrives from it now is not too old.
    Result<> checkCaller(const Caller &caller);
    // Why this order would be refused.
    Result<> check(const Order &order) const;

    // This device first, then the others of its gang.
    QStringList gangOf(const QString &id) const;
    // With each value that follows a gang also given to those members that have none, by their
    // trims.
    SiteValues withGangs(SiteValues values) const;

    // Connect and Disconnect.
    Result<> setConnected(const Caller &caller, const QString &id, bool connected);
    // Sets settings, in any form that they accept. One that fails does not stop the others.
    // `report` is called once for each key of the named device.
    Task<Result<>> set(const Order &order, const KeyReport &report = {});
    // The same for one value, which the gang follows, perhaps with the seconds of a fade. Ends with
    // what the value came to.
    Task<Result<QJsonValue>> setValue(Caller caller, QString id, QString key, QJsonValue value,
                                      QJsonValue fade = {});
    // For whatever else changes a device. The order's values say what `operation` does.
    Task<Result<>> perform(const Order &order, const Operation &operation);
    // Ends whatever hides the picture of a device and its gang, such as a blackout or a pattern.
    Task<Result<>> showNormal(Caller caller, QString id);
    // Announces an order that goes no further.
    Result<> turnAway(const Order &order, const Error &reason, const KeyReport &report = {});

    // For a program that shares its devices with others. Each order waits for `gate`, and their
    // newer orders overtake ours through concede().
    void setGate(std::function<Task<Result<>>(const Order &)> gate) { m_gate = std::move(gate); }
    void concede(const QString &id, const Stake &stake);

Q_SIGNALS:
    void lockChanged();
    // Around the orders of a scene that was let through. The caller's number tells runs apart.
    void sceneBegan(const rackside::Caller &caller);
    void sceneEnded(const rackside::Caller &caller, const rackside::Result<> &verdict);
    // For one device. Each of its keys then ends once, also if the order is refused.
    void began(const rackside::Order &order);
    void ended(const rackside::Order &order, const QString &key, const rackside::Result<> &outcome);

private:
    struct Waiting
    {
        Claim claim;
        bool isForItsTurn;
        Pending<> end;
    };

    Result<> check(const Order &order, const QList<Setting> &settings) const;
    Result<Order> admit(Order order, bool isSet);
    Claim claimFor(const Order &order);
    Task<Result<>> carryOut(Order order, Operation operation, KeyReport report);
    QList<Write> writesFor(const Order &order, const Claim &claim) const;
    Task<Result<>> connectFor(Order order, Claim claim);
    Task<Result<>> writeAll(Order order, QList<Write> writes, Claim claim, Result<> reached,
                            KeyReport report);
    Task<Result<>> write(Write change, Claim claim, bool maySpare, QString id);
    Pending<> waitFor(const Claim &claim, bool itsTurn);
    void wakeWaiting();

    Rack &m_rack;
    bool m_locked = false;
    quint64 m_lastNumber = 0;
    QHash<QString, std::shared_ptr<Claims>> m_claims; // By device id.
    std::function<Task<Result<>>(const Order &)> m_gate;
    std::list<Order> m_underWay;
    std::vector<Waiting> m_waiting;
    StallWatch m_stalls{oldestCue};
    FlowScope m_flows;
};

} // namespace rackside
