#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<Result<>> tryProcessor(Trial *trial)
{
    using enum sim::Quirk;
    namespace reg = mctrl::reg;
    sim::MctrlSimulator unit(0x620C, {1});
    mctrl::Client client("Wall", makeLink(*unit.serveTcp(), {}, mctrl::Client::linkDefaults()));
    trial->prepare(unit, client);
    unit.setNoCardDelay(2ms);
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    Result<> done = co_await trial->run(client.refresh());
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "status");
    const mctrl::WallState &state = client.state();
    const mctrl::Socket first = state.socket(state.model->inputs.first());
    const bool tells = !trial->has(VxNoSockets) && !trial->has(VxShiftedSockets);
    trial->expect(
        Rule::SaysWhatWasSeen,
        first == (tells ? mctrl::Socket{true, mctrl::Feed{{1920, 1080}, 60}} : mctrl::Socket()),
        "a signal is lost or made up");

    const bool refuses = trial->has(VxRefusedWrites);
    const bool obeys = !refuses && !trial->has(VxIgnoredWrites);
    const bool acknowledges = !refuses && !trial->has(VxUnansweredWrites);
    done = co_await trial->run(client.picture().selectSource(mctrl::Source::Hdmi2));
    trial->expectTruth(done, acknowledges, acknowledges || refuses, "input");
    trial->expect(Rule::MovesOnlyAsAsked, unit.controller()[reg::vxInput.address] == int(obeys),
                  "another input");
    trial->expect(Rule::SaysWhatWasSeen,
                  !state.source() && state.sentSource.confirmed().has_value() == acknowledges,
                  "a made-up input");

    unit.controller()[reg::vxMode.address] = 5;
    unit.setOnEveryCabinet(reg::blackout, 0xFF);
    done = co_await trial->run(client.picture().showNormal());
    trial->expect(Rule::RestoresAllTheWay,
                  unit.onEveryCabinet(reg::blackout) == 0
                      && (unit.controller()[reg::vxMode.address] == 3) == obeys,
                  "not normal after Normal");
    trial->expectTruth(done, true, acknowledges, "normal");
    co_return Done{};
}

Task<Result<>> tryCascade(Trial *trial)
{
    sim::MctrlSimulator second(0x1107, {1});
    sim::MctrlSimulator first(0x1107, {1});
    first.cascadeTo(&second);
    mctrl::Client client("Wall", makeLink(*first.serveTcp(), {}, mctrl::Client::linkDefaults()));
    client.applySettings({{"cascade", true}});
    trial->prepare(first, client);
    first.setNoCardDelay(2ms);
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    const auto bothHold = [&](int value) {
        return first.onEveryCabinet(mctrl::reg::blackout) == value
               && second.onEveryCabinet(mctrl::reg::blackout) == value;
    };
    const bool acknowledges = !trial->has(sim::Quirk::CascadeSilent);
    Result<> done = co_await trial->run(client.picture().setBlackout(true));
    trial->expect(Rule::NeverWaitsOnAGuess, bothHold(0xFF), "a part is still lit");
    trial->expectTruth(done, true, acknowledges, "blackout");
    done = co_await trial->run(client.picture().showNormal());
    trial->expect(Rule::RestoresAllTheWay, bothHold(0), "a part is still black");
    trial->expectTruth(done, true, acknowledges, "normal");
    co_return Done{};
}

} // namespace

class ProcessorQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aVxKeepsTheRulesUnderEveryPairOfQuirks() { runTrials("vx", "mctrl.md", tryProcessor); }
    void aCascadeKeepsTheRulesUnderEveryPairOfQuirks()
    {
        runTrials("cascade", "mctrl.md", tryCascade);
    }
};

RACKSIDE_TEST(ProcessorQuirksTest)

} // namespace rackside::test

#include "processor_test.moc"
