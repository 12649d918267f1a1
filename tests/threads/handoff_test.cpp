// Keeps each of our threads busy while the GUI thread starts, cancels and destroys its work.
// `packaging/dev sanitize` runs it under ThreadSanitizer.
#include "core/haf700/client.h"
#include "core/link/hid_worker.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "tests/support/test.h"

#include <deque>

namespace rackside::test {

class HandoffTest : public QObject
{
    Q_OBJECT

    static Task<Result<QByteArray>> outcomeOf(Pending<QByteArray> work) { co_return co_await work; }
    static sim::TfvepSimulator::Setup quickSender()
    {
        return {sim::TfvepSimulator::Firmware::Vendor, "Unit", {}, {{320, 240}, 60}, 50ms};
    }

private Q_SLOTS:
    void backgroundWorkOutlivesItsScope()
    {
        for (int round = 0; round < 200; ++round) {
            auto scope = std::make_unique<FlowScope>();
            const QByteArray given = QByteArray::number(round);
            auto task = outcomeOf(
                scope->inBackground([given] { return Result<QByteArray>(given.repeated(1000)); }));
            if (round % 2 == 0)
                scope.reset();
            const Result<QByteArray> result = await(std::move(task));
            QVERIFY(scope ? *result == given.repeated(1000)
                          : result.failedWith(ErrorCode::Cancelled));
        }
    }

    void hidWorkerUploadsWhileItIsCancelledAndUnplugged()
    {
        sim::Haf700Simulator screen("unit");
        for (int round = 0; round < 24; ++round) {
            HidWorker worker(sim::makeSimulatedHidBackend({screen.port()}));
            auto client = std::make_unique<haf700::Client>("LCD", worker, QString());
            client->setPacing({0ms, 0ms, 0ms, 0ms});
            VERIFY_OK(await(client->connectDevice()));
            connect(&screen, &sim::Haf700Simulator::blockReceived, &worker, [&](int index) {
                if (index == 20 && round % 4 == 1)
                    client->cancelUpload();
                if (index == 20 && round % 4 == 2)
                    screen.unplug();
                if (index == 20 && round % 4 == 3)
                    client.reset();
            });
            const QByteArray file = QByteArray::number(round).repeated(200000);
            const Result<> uploaded = await(client->upload({}, media::Format::Jpeg, file));
            QCOMPARE(static_cast<bool>(uploaded), round % 4 == 0);
            QCOMPARE(screen.memory().files.value("suspend_0.jpg") == file, round % 4 == 0);
            screen.plugIn();
        }
    }

    void videoIsReceivedAndDecodedWhileStreamsComeAndGo()
    {
        sim::TfvepSimulator unit(quickSender());
        const QString address = *unit.serve();
        for (int round = 0; round < 4; ++round) {
            tfvep::Network network(nullptr);
            tfvep::Client client("Extender", address, loopbackAdapter(), network);
            for (int visit = 0; visit < 3; ++visit) {
                client.connectDevice();
                VERIFY_SOON(client.stream() != nullptr);
                client.stream()->setView(this, {{160, 120}});
                VERIFY_SOON(client.stream()
                            && (client.stream()->takeAudioPeaks(),
                                client.stream()->totals().wholeFrames > 5)
                            && !client.stream()->picture().isNull());
                client.disconnectDevice();
            }
        }
    }

    void aSenderCanJoinWhileAnotherKeepsTheThreadBusy()
    {
        tfvep::Network network(nullptr);
        std::deque<sim::TfvepSimulator> units;
        std::deque<tfvep::Client> clients;
        for (int count = 0; count < 3; ++count) {
            const QString address = *units.emplace_back(quickSender()).serve();
            tfvep::Client &client =
                clients.emplace_back("Extender", address, loopbackAdapter(), network);
            client.connectDevice();
            VERIFY_SOON(client.stream() && client.stream()->totals().wholeFrames > 5);
        }
    }
};

RACKSIDE_TEST(HandoffTest)

} // namespace rackside::test

#include "handoff_test.moc"
