// Runs a device's main operations under no quirk, each quirk and each pair of quirks, and holds
// them to the four rules of docs/architecture.md.
#pragma once

#include "core/link/device.h"
#include "core/sim/simulator.h"

#include <QRandomGenerator>

namespace rackside::test {

enum class Rule {
    NeverWaitsOnAGuess = 1,
    RestoresAllTheWay,
    MovesOnlyAsAsked,
    SaysWhatWasSeen,
};

// One run, under one set of quirks.
class Trial
{
public:
    static constexpr int haste = 2; // Of the clients' times, and of the simulators' quirks.

    Trial(QList<sim::QuirkInfo> quirks, quint32 seed) : random(seed), m_quirks(std::move(quirks)) {}

    void prepare(sim::Simulator &simulator, Device &client);
    bool has(sim::Quirk quirk) const;

    // Resumes from the event loop, so that the scenario may then destroy the client.
    template<typename T>
    Pending<T> run(Task<Result<T>> operation)
    {
        return m_flows.follow(std::move(operation));
    }
    Pending<> sleep(Milliseconds duration) { return m_flows.sleep(duration / haste); }

    void expect(Rule rule, bool holds, const QString &what);
    void expectDone(Rule rule, const Result<> &outcome, const QString &what);
    // Success where the device has it and can say so; "cannot be confirmed" where it has it and
    // cannot; any other failure where it does not have it.
    void expectTruth(const Result<> &outcome, bool deviceHasIt, bool canTell, const QString &what);

    const QStringList &breaches() const { return m_breaches; }

    QRandomGenerator random;

private:
    QList<sim::QuirkInfo> m_quirks;
    QStringList m_breaches;
    FlowScope m_flows;
};

using Scenario = Task<Result<>> (*)(Trial *trial);

// Also checks that the kind's protocol page lists every quirk. RACKSIDE_SEED picks another seed.
void runTrials(const QString &kind, const QString &protocolPage, Scenario scenario);

} // namespace rackside::test
