#include "core/sim/sony_simulator.h"
#include "core/sony/client.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<Result<>> tryDisplay(Trial *trial)
{
    using enum sim::Quirk;
    sim::SonySimulator unit;
    sony::Client client("Display", makeLink(*unit.serveTcp(), {}, sony::Client::linkDefaults()));
    trial->prepare(unit, client);
    unit.setControlGap(400ms / Trial::haste);
    client.setControlGap(500ms / Trial::haste);
    sim::SonySimulator::State &state = unit.state();
    state.power = false;
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    Result<> done = co_await trial->run(client.setPower(true));
    trial->expect(Rule::RestoresAllTheWay, state.power, "still in standby");
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "power on");
    done = co_await trial->run(client.setInput(sony::Input::Video));
    trial->expect(Rule::RestoresAllTheWay, state.input == sony::Input::Video, "the old input");
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "input");
    const int volume = trial->random.bounded(40, 100);
    done = co_await trial->run(client.setVolume(volume));
    trial->expect(Rule::MovesOnlyAsAsked, state.volume == volume && !state.muted, "the sound");
    trial->expectTruth(done, true, !trial->has(DisplayHiddenVolume), "volume");

    done = co_await trial->run(client.pollNow());
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "status");
    const auto costsOnlyItself = [trial](const auto &known, sim::Quirk silence, const auto &truth) {
        const bool isUntold =
            trial->has(silence)
            || (silence != DisplayNoSignalStatus && trial->has(DisplayOtherLengths));
        trial->expect(Rule::SaysWhatWasSeen, isUntold ? !known.last() : known.confirmed() == truth,
                      "a value is lost or made up");
    };
    costsOnlyItself(client.model(), DisplaySilentModel, "FWD-S42H1");
    costsOnlyItself(client.serialNumber(), DisplaySilentSerial, 2'001'234U);
    costsOnlyItself(client.fittings(), DisplaySilentFittings,
                    sony::Fittings::fromAnswer(state.fittings));
    costsOnlyItself(client.hasSignal(), DisplayNoSignalStatus, false);
    co_return Done{};
}

} // namespace

class DisplayQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesUnderEveryPairOfQuirks() { runTrials("display", "sony.md", tryDisplay); }
};

RACKSIDE_TEST(DisplayQuirksTest)

} // namespace rackside::test

#include "display_test.moc"
