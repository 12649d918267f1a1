// One seeded suite of faults for all five clients. It strikes every step of every flow with every
// kind of fault, and after each one checks that
//  - the operation ends, and reports success only if the device has what was asked for;
//  - no value is shown as confirmed that the device does not hold;
//  - the link comes back unprompted, and no old command is sent over the new one.
#pragma once

#include "core/link/linked_device.h"
#include "core/sim/outbox.h"

#include <QRandomGenerator>

namespace rackside::test {

// A client and its simulator.
class Subject : public QObject
{
public:
    struct Operation
    {
        Task<Result<>> task;
        std::function<bool()> deviceHasIt;
    };
    struct Flow
    {
        QString name;
        std::function<Operation()> start;
    };

    // With the times that the product uses; the suite shortens them.
    virtual std::unique_ptr<Device> makeClient() = 0;
    virtual QList<Flow> flows(Device &client, QRandomGenerator &random) = 0;
    // The name of a value that the client calls confirmed and the device does not hold.
    virtual QString untruth(const Device &client) = 0;
    // A question that changes nothing, and passes no command in the client's queue.
    virtual Task<Result<>> roundTrip(Device &client)
    {
        return static_cast<LinkedDevice &>(client).pollNow();
    }

    virtual sim::Outbox &outbox() = 0;
    virtual void setSilent(bool silent) = 0;
    virtual void reboot() = 0;

    // Commands that the device has received which change something.
    int changesReceived() const { return m_changesReceived; }

protected:
    void noteChange() { ++m_changesReceived; }

private:
    int m_changesReceived = 0;
};

template<typename T, typename U>
bool contradicts(const std::optional<T> &confirmed, const U &truth)
{
    return confirmed && !(*confirmed == truth);
}

template<typename T>
Task<Result<>> withoutValue(Task<Result<T>> task)
{
    const Result<T> result = co_await task;
    co_return result.outcome();
}

// Strikes at least this many faults, and fails the running test on the first broken promise.
// RACKSIDE_SEED picks another seed, and RACKSIDE_FAULTS a larger number.
void runFaultSuite(Subject &subject, int faults);

} // namespace rackside::test
