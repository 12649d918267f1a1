// Which order has the say over each setting of a device: the newest that named it. A request asks
// its claim as it is about to leave, so that an older order never lands after a newer one.
#pragma once

#include "core/base/flow.h"

#include <QHash>

#include <map>
#include <set>

namespace rackside {

// One thing that an order changes.
struct Stake
{
    QString setting;
    int part = 0; // Such as a port's number; 0 for the whole device.
    // It builds on older orders, so it waits for them and overtakes only fades.
    bool isStep = false;
    bool isFade = false;
};

// Those of one device.
struct Claims
{
    struct Newest
    {
        quint64 order = 0;
        quint64 step = 0;
    };
    struct OfSetting
    {
        std::map<int, Newest> byPart;
        std::set<quint64> awaited; // The orders that a step has to wait for.
    };

    QHash<QString, OfSetting> bySetting;
};

// One order's hold on one device. One that is made from nothing always holds.
class Claim
{
public:
    // The order with this number takes its stakes from all older ones, and keeps them while
    // `caller`, if there is one, is open.
    static Claim take(std::shared_ptr<Claims> claims, quint64 number, QList<Stake> stakes,
                      std::shared_ptr<const FlowScope> caller = {},
                      std::optional<Milliseconds> patience = {});
    static Error overtaken();

    // The same for only these settings, or only for one part of the device.
    Claim on(const QStringList &settings) const;
    Claim onPart(int part) const;

    // Fails if any of it was overtaken, or its caller has gone.
    Result<> check() const;
    // Whether none of it is left.
    bool isOvertaken() const;
    // Whether the orders that it builds on have ended.
    bool isDue() const;
    // Its order has done with it.
    void release() const;

    // The longest that its caller will wait for an answer.
    const std::optional<Milliseconds> &patience() const { return m_patience; }

private:
    bool hasLost(const Stake &stake, bool evenPartly) const;

    std::shared_ptr<Claims> m_claims;
    quint64 m_number = 0;
    QList<Stake> m_stakes;
    std::shared_ptr<const FlowScope> m_caller;
    std::optional<Milliseconds> m_patience;
};

} // namespace rackside
