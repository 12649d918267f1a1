#include "core/haf700/client.h"
#include "core/link/hid_worker.h"
#include "core/sim/haf700_simulator.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<> tryLcdSlots(Trial *trial, sim::Haf700Simulator *unit, haf700::Client *client)
{
    QMap<QString, QByteArray> &files = unit->memory().files;
    const QByteArray file = QByteArray::number(trial->random.generate()).repeated(900);
    const haf700::Place second{.slot = haf700::Slot::all()[1]};
    for (const media::Format format : {media::Format::Mp4, media::Format::Jpeg}) {
        const Result<> done = co_await trial->run(client->upload(second, format, file));
        const QMap<QString, QByteArray> expected{{"suspend_0.jpg", "first"},
                                                 {second.fileName(format), file}};
        trial->expect(Rule::RestoresAllTheWay, files == expected, "the slots after an upload");
        trial->expectDone(Rule::SaysWhatWasSeen, done, "upload");
    }
    Result<> done = co_await trial->run(client->deleteSlot(second.slot));
    trial->expectTruth(done, files.size() == 1, true, "delete");
    trial->expect(Rule::MovesOnlyAsAsked, files.contains("suspend_0.jpg"),
                  "another slot was emptied");

    // Long enough for the keep-alive timeout to be raised.
    const QByteArray large(2'100'000, 'x');
    const haf700::Place fifth{.slot = haf700::Slot::all()[4]};
    done = co_await trial->run(client->upload(fifth, media::Format::Mp4, large));
    const bool hasFifth = !trial->has(sim::Quirk::LcdThreeSlots);
    trial->expect(Rule::MovesOnlyAsAsked,
                  hasFifth ? bool(done) : done.failedWith(ErrorCode::BadInput) && files.size() == 1,
                  "slot 5");
    trial->expect(Rule::MovesOnlyAsAsked, unit->memory().keepAliveSeconds == 5,
                  "the timeout stayed raised");
}

Task<Result<>> tryLcd(Trial *trial)
{
    sim::Haf700Simulator unit("unit");
    HidWorker worker(sim::makeSimulatedHidBackend({unit.port()}));
    haf700::Client client("LCD", worker, {});
    trial->prepare(unit, client);
    client.setPacing({1ms, 20ms, 20ms, 1ms, 1s, 1s, 1s, 10s});
    unit.memory().files = {{"suspend_0.jpg", "first"}, {"suspend_1.jpg", "old"}};
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    const bool tellsAll = !trial->has(sim::Quirk::LcdShortStatus);
    trial->expect(Rule::SaysWhatWasSeen,
                  client.state().hasOverlay.confirmed()
                      == (tellsAll ? std::optional(false) : std::nullopt),
                  "the overlay");
    const int brightness = trial->random.bounded(70);
    Result<> done = co_await trial->run(client.setBrightness(brightness));
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "brightness");
    done = co_await trial->run(client.setRotation(haf700::Rotation::Half));
    trial->expectTruth(done, unit.memory().degree == 180, tellsAll, "rotation");
    done = co_await trial->run(client.setColour("0XFF1K"));
    trial->expectTruth(done, unit.memory().colour == "0XFF1K", !trial->has(sim::Quirk::LcdNoLabels),
                       "colour");

    co_await tryLcdSlots(trial, &unit, &client);
    done = co_await trial->run(client.startLive());
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "live");
    done = co_await trial->run(client.showSlots());
    trial->expect(Rule::RestoresAllTheWay,
                  done && unit.mode() == sim::Haf700Simulator::Mode::Offline,
                  "not back at the slots");

    const haf700::Place firmware{haf700::Place::Kind::Firmware};
    done = co_await trial->run(client.upload(firmware, media::Format::Other, "image"));
    const bool isAcknowledged = !trial->has(sim::Quirk::LcdNoVideoAck);
    const bool isAnswered =
        !trial->has(sim::Quirk::LcdBootloader) && !trial->has(sim::Quirk::LcdSilentCommit);
    trial->expect(Rule::MovesOnlyAsAsked,
                  unit.memory().files.contains("update.zip") == isAcknowledged,
                  "firmware is committed only if it is acknowledged");
    trial->expectTruth(done, isAcknowledged, isAnswered || !isAcknowledged, "firmware");
    co_return Done{};
}

} // namespace

class LcdQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesUnderEveryPairOfQuirks() { runTrials("lcd", "haf700.md", tryLcd); }
};

RACKSIDE_TEST(LcdQuirksTest)

} // namespace rackside::test

#include "lcd_test.moc"
