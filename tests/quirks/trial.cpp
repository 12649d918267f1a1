#include "tests/quirks/trial.h"

#include "tests/support/test.h"

#include <deque>

namespace rackside::test {
namespace {

// They spend their time waiting, so many run side by side.
constexpr int trialsAtOnce = 36;

QString outcomeText(const Result<> &outcome)
{
    return outcome ? "success" : outcome.error().message.english();
}

} // namespace

void Trial::prepare(sim::Simulator &simulator, Device &client)
{
    simulator.setHaste(haste);
    for (const sim::QuirkInfo &info : std::as_const(m_quirks))
        simulator.addQuirk(info.quirk);
    Timing timing = client.timing();
    timing.replyTimeout /= haste;
    timing.pollInterval /= haste;
    client.setTiming(timing);
    // As in a script, or as in the panel.
    client.setReconnects(false);
    client.setFollowsState(random.bounded(2) == 0);
}

bool Trial::has(sim::Quirk quirk) const
{
    return std::ranges::find(m_quirks, quirk, &sim::QuirkInfo::quirk) != m_quirks.end();
}

void Trial::expect(Rule rule, bool holds, const QString &what)
{
    if (holds)
        return;
    QStringList names;
    for (const sim::QuirkInfo &info : std::as_const(m_quirks))
        names.append(info.name);
    m_breaches.append(QString("[%1] rule %2: %3").arg(names.join(" + ")).arg(int(rule)).arg(what));
}

void Trial::expectDone(Rule rule, const Result<> &outcome, const QString &what)
{
    expect(rule, bool(outcome), what + ": " + outcomeText(outcome));
}

void Trial::expectTruth(const Result<> &outcome, bool deviceHasIt, bool canTell,
                        const QString &what)
{
    const bool isUnconfirmed = outcome.failedWith(ErrorCode::Unconfirmed);
    const bool isTrue = canTell ? bool(outcome) == deviceHasIt && !isUnconfirmed : isUnconfirmed;
    expect(Rule::SaysWhatWasSeen, isTrue, what + ": " + outcomeText(outcome));
}

void runTrials(const QString &kind, const QString &protocolPage, Scenario scenario)
{
    const QList<sim::QuirkInfo> quirks = sim::listQuirks(kind);
    QRandomGenerator seeds(static_cast<quint32>(qEnvironmentVariableIntValue("RACKSIDE_SEED")));
    std::deque<Trial> trials;
    trials.emplace_back(QList<sim::QuirkInfo>(), seeds.generate());
    for (qsizetype first = 0; first < quirks.size(); ++first) {
        trials.emplace_back(QList{quirks[first]}, seeds.generate());
        for (qsizetype second = 0; second < first; ++second)
            trials.emplace_back(QList{quirks[second], quirks[first]}, seeds.generate());
    }

    QObject context;
    int running = 0;
    const auto waitForFewerThan = [&running](int count) {
        if (!waitUntil([&] { return running < count; }, 3min))
            qFatal("A trial did not end.");
    };
    for (Trial &trial : trials) {
        waitForFewerThan(trialsAtOnce);
        ++running;
        whenDone(scenario(&trial), &context, [&running, &trial](const Result<> &connected) {
            trial.expectDone(Rule::NeverWaitsOnAGuess, connected, "connecting");
            --running;
        });
    }
    waitForFewerThan(1);

    qsizetype breaches = 0;
    for (const Trial &trial : trials) {
        breaches += trial.breaches().size();
        for (const QString &breach : trial.breaches())
            qWarning("%s", qPrintable(breach));
    }
    qInfo("%d trials were run.", int(trials.size()));
    QCOMPARE(breaches, 0);
    const QString page = fileContent(sourcePath("docs/protocols/" + protocolPage));
    for (const sim::QuirkInfo &info : quirks)
        QVERIFY2(page.contains('`' + info.name + '`'),
                 qPrintable(info.name + " is not documented"));
}

} // namespace rackside::test
