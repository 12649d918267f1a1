#include "tests/faults/fault_suite.h"

#include "tests/support/test.h"

namespace rackside::test {
namespace {

constexpr Milliseconds quickReply = 50ms;

// Faults that are not in a reply.
enum class Mishap { Silence, Reboot, ClientDestroyed };
using Trouble = std::variant<sim::Fault, Mishap>;

const std::pair<Trouble, const char *> troubles[] = {
    {sim::Fault::Lost, "a lost reply"},
    {sim::Fault::Late, "a late reply"},
    {sim::Fault::Doubled, "a doubled reply"},
    {sim::Fault::Noise, "noise"},
    {sim::Fault::Split, "a split reply"},
    {sim::Fault::CutBefore, "a cut link"},
    {sim::Fault::CutWithin, "a cut in a reply"},
    {Mishap::Silence, "silence"},
    {Mishap::Reboot, "a reboot"},
    {Mishap::ClientDestroyed, "the client's end"},
};

class Suite : public QObject
{
public:
    explicit Suite(Subject &subject)
        : m_subject(subject),
          m_random(static_cast<quint32>(qEnvironmentVariableIntValue("RACKSIDE_SEED")))
    {
        subject.outbox().seed(m_random.generate());
        subject.outbox().setLateness(quickReply * 3 / 2);
        connect(&subject.outbox(), &sim::Outbox::due, this, &Suite::countReply);
    }

    void run(int faults)
    {
        makeClient();
        // A flow's steps are the replies that it takes when nothing goes wrong.
        QList<int> steps;
        for (qsizetype flow = 0; flow < m_flows.size() && !QTest::currentTestFailed(); ++flow)
            steps.append(countSteps(flow));
        while (m_struck < faults && !QTest::currentTestFailed()) {
            for (qsizetype flow = 0; flow < steps.size(); ++flow)
                strikeEveryStep(flow, steps[flow]);
        }
        qInfo("%d faults were struck.", m_struck);
    }

private:
    void makeClient()
    {
        m_client = m_subject.makeClient();
        Timing timing = m_client->timing();
        QVERIFY(timing.pollInterval + timing.silencesUntilDead * timing.replyTimeout <= 5s);
        timing.connectTimeout = 4 * quickReply;
        timing.replyTimeout = quickReply;
        timing.pollInterval = quickReply;
        timing.firstRetry = timing.longestRetry = 2ms;
        m_client->setTiming(timing);
        m_flows = m_subject.flows(*m_client, m_random);
        connect(m_client.get(), &Device::statusChanged, this, [this] {
            if (m_client->isConnected())
                m_changesAtReturn = m_subject.changesReceived();
            // So many cuts look like a rival program, to which a client gives way.
            const ConnectionStatus &status = m_client->status();
            if (status.state == ConnectionStatus::State::Disconnected && status.error
                && status.error->code == ErrorCode::Busy)
                QTimer::singleShot(0, m_client.get(), [this] { m_client->connectDevice(); });
        });
        m_client->connectDevice();
    }

    int countSteps(qsizetype flow)
    {
        // A machine under load makes faults of its own, so it may take a few tries.
        for (int tries = 0; tries < 20 && waitUntil([this] { return m_client->isConnected(); });
             ++tries) {
            m_replies = 0;
            Subject::Operation operation = m_flows[flow].start();
            if (await(std::move(operation.task)) && operation.deviceHasIt())
                return std::clamp(m_replies, 1, 20);
        }
        QTest::qFail(qPrintable(m_flows[flow].name + " fails without any fault."), __FILE__,
                     __LINE__);
        return 0;
    }

    // A cut meets each step; the other troubles meet a long flow's steps at random.
    void strikeEveryStep(qsizetype flow, int steps)
    {
        for (const auto &[trouble, name] : troubles) {
            const bool everyStep = steps <= 3 || trouble == Trouble(sim::Fault::CutBefore);
            for (int turn = 0; turn < (everyStep ? steps : 3) && !QTest::currentTestFailed();
                 ++turn) {
                const int step = everyStep ? turn : m_random.bounded(steps);
                m_round =
                    QString("%1, with %2 at step %3: ").arg(m_flows[flow].name, name).arg(step + 1);
                strike(flow, trouble, step);
            }
        }
    }

    void countReply()
    {
        if (m_replies++ == m_mishapStep && m_mishap)
            QMetaObject::invokeMethod(this, &Suite::causeMishap, Qt::QueuedConnection);
    }

    void causeMishap()
    {
        const std::optional<Mishap> mishap = std::exchange(m_mishap, std::nullopt);
        m_struck += mishap ? 1 : 0;
        m_rebooted = mishap == Mishap::Reboot;
        if (mishap == Mishap::Silence)
            m_subject.setSilent(m_silent = true);
        else if (mishap == Mishap::Reboot)
            m_subject.reboot();
        else if (mishap == Mishap::ClientDestroyed)
            m_client.reset();
    }

    void strike(qsizetype flow, const Trouble &trouble, int step)
    {
        QVERIFY2(waitUntil([this] { return m_client->isConnected(); }),
                 describe("no link to start on"));
        const int struckBefore = m_subject.outbox().faultsStruck();
        m_replies = 0;
        m_mishapStep = step - 1;
        m_rebooted = false;
        m_changesAtReturn.reset();
        if (const auto *fault = std::get_if<sim::Fault>(&trouble))
            m_subject.outbox().inject(*fault, step);
        else
            m_mishap = std::get<Mishap>(trouble);

        Subject::Operation operation = m_flows[flow].start();
        QList<Result<>> endings;
        whenDone(std::move(operation.task), this,
                 [&endings](const Result<> &ending) { endings.append(ending); });
        if (step == 0)
            causeMishap();
        if (!waitUntil([&] { return !endings.isEmpty(); }))
            qFatal("%s", describe("the operation did not end").constData());
        m_mishap.reset();
        m_subject.outbox().clearFaults();
        m_struck += m_subject.outbox().faultsStruck() - struckBefore;

        // A reboot undoes what was truly confirmed, until the client notices it.
        QVERIFY2(m_rebooted || !endings.first() || operation.deviceHasIt(),
                 describe("a false success"));
        if (m_client && !m_rebooted)
            QVERIFY2(m_subject.untruth(*m_client).isEmpty(),
                     describe("confirmed falsely: " + m_subject.untruth(*m_client)));
        recover();
        QCOMPARE(endings.size(), 1);
    }

    void recover()
    {
        if (!m_client)
            makeClient();
        if (std::exchange(m_silent, false)) {
            QVERIFY2(waitUntil([this] { return !m_client->isConnected(); }),
                     describe("the dead link looks alive"));
            m_subject.setSilent(false);
        }
        const auto isWell = [this] {
            return m_client->isConnected() && m_subject.untruth(*m_client).isEmpty();
        };
        QVERIFY2(waitUntil(isWell), describe("the link or the truth did not come back"));
        const std::optional<int> changesAtReturn = m_changesAtReturn;
        if (!changesAtReturn)
            return;
        // Whatever the client had queued has reached the device once a later question is answered.
        const auto isAnswered = [this] {
            return m_client->isConnected() && await(m_subject.roundTrip(*m_client));
        };
        QVERIFY2(waitUntil(isAnswered), describe("the new link answers no question"));
        QVERIFY2(m_subject.changesReceived() == changesAtReturn,
                 describe("an old command was replayed"));
    }

    QByteArray describe(const QString &failure) const { return (m_round + failure).toUtf8(); }

    Subject &m_subject;
    QRandomGenerator m_random;
    std::unique_ptr<Device> m_client;
    QList<Subject::Flow> m_flows;
    QString m_round;
    std::optional<Mishap> m_mishap;
    std::optional<int> m_changesAtReturn;
    int m_mishapStep = 0;
    int m_replies = 0;
    int m_struck = 0;
    bool m_silent = false;
    bool m_rebooted = false;
};

} // namespace

void runFaultSuite(Subject &subject, int faults)
{
    Suite(subject).run(std::max(faults, qEnvironmentVariableIntValue("RACKSIDE_FAULTS")));
}

} // namespace rackside::test
