#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

struct QuirkyWall
{
    int level(int port) { return unit.cabinet(port, 0)[mctrl::reg::brightness.address]; }
    quint8 &mode() { return unit.controller()[mctrl::reg::displayMode.address]; }
    bool holds(mctrl::Register place, int value) const
    {
        return unit.onEveryCabinet(place) == value;
    }

    quint16 model;
    bool is4K = mctrl::Model::fromId(model).ownMode.has_value();
    sim::MctrlSimulator unit{model, {0, 1, 0, 1}};
    mctrl::Client client{"Wall", makeLink(*unit.serveTcp(), {}, mctrl::Client::linkDefaults())};
};

Task<> tryWallLevels(Trial *trial, QuirkyWall *wall)
{
    const int bright = trial->random.bounded(150, 256);
    const int dim = trial->random.bounded(20, 100);
    wall->unit.cabinet(1, 0)[mctrl::reg::brightness.address] = bright;
    wall->unit.cabinet(3, 0)[mctrl::reg::brightness.address] = dim;
    const QObject watcher;
    QList<int> before{bright, dim};
    QObject::connect(&wall->unit, &sim::StreamSimulator::frameReceived, &watcher, [&] {
        const QList<int> now{wall->level(1), wall->level(3)};
        trial->expect(Rule::MovesOnlyAsAsked, now[0] <= before[0] && now[1] <= before[1],
                      "a port got brighter on its way down");
        before = now;
    });

    Result<> done = co_await trial->run(wall->client.picture().changeBrightness({-13, true}));
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "step");
    trial->expect(Rule::MovesOnlyAsAsked,
                  wall->level(1) == bright - 13 && wall->level(3) == dim - 13,
                  "a step missed a port's level");
    done = co_await trial->run(wall->client.picture().changeBrightness({0}, 200ms));
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "fade");
    trial->expect(Rule::MovesOnlyAsAsked, wall->holds(mctrl::reg::brightness, 0),
                  "a fade fell short");
}

Task<> tryWallPicture(Trial *trial, QuirkyWall *wall)
{
    using enum sim::Quirk;
    namespace reg = mctrl::reg;
    const bool tellsFlags = !trial->has(WallHiddenPicture);
    const bool tellsMode = !trial->has(WallHiddenMode) || !trial->has(WallUnansweredMode);
    const auto isModeNormal = [wall] { return !wall->is4K || wall->mode() == 0; };

    Result<> done = co_await trial->run(wall->client.picture().setBlackout(true));
    trial->expectTruth(done, wall->holds(reg::blackout, 0xFF), tellsFlags, "blackout on");
    if (wall->is4K)
        wall->mode() = quint8(mctrl::DisplayMode::Black);
    done = co_await trial->run(wall->client.picture().setBlackout(false));
    trial->expect(Rule::RestoresAllTheWay, wall->holds(reg::blackout, 0) && isModeNormal(),
                  "still black after blackout off");
    trial->expectTruth(done, true, tellsFlags && tellsMode, "blackout off");

    wall->unit.setOnEveryCabinet(reg::blackout, 0xFF);
    wall->unit.setOnEveryCabinet(reg::freeze, 0xFF);
    wall->unit.setOnEveryCabinet(reg::pattern, trial->random.bounded(2, 10));
    if (wall->is4K)
        wall->mode() = trial->random.bounded(1, 3);
    done = co_await trial->run(wall->client.picture().showNormal());
    trial->expect(Rule::RestoresAllTheWay,
                  wall->holds(reg::blackout, 0) && wall->holds(reg::freeze, 0)
                      && wall->holds(reg::pattern, 0) && isModeNormal(),
                  "not normal after Normal");
    trial->expectTruth(done, true, tellsFlags && tellsMode && !trial->has(WallReadsAgeing),
                       "normal");
}

// One on which the trial's quirks show: an R5, an MCTRL4K or a 660 Pro.
quint16 modelFor(Trial *trial)
{
    using enum sim::Quirk;
    if (trial->has(WallHiddenMode) || trial->has(WallUnansweredMode))
        return 0x1103;
    if (trial->has(WallOtherCodes))
        return 0x1104;
    return trial->random.bounded(4) == 0 ? 0x1103 : 0x1107;
}

Task<Result<>> tryWall(Trial *trial)
{
    using enum sim::Quirk;
    QuirkyWall wall{modelFor(trial)};
    trial->prepare(wall.unit, wall.client);
    wall.unit.setNoCardDelay(2ms);
    if (const Result<> connected = co_await trial->run(wall.client.connectDevice()); !connected)
        co_return connected;

    Result<> done = co_await trial->run(wall.client.refresh());
    const mctrl::WallState &state = wall.client.state();
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "status");
    trial->expect(Rule::NeverWaitsOnAGuess, state.wall.brightness.confirmed() == 204,
                  "no brightness");
    const bool hasDetails = !trial->has(WallNoDetails);
    const bool tellsSignals = hasDetails && !trial->has(WallInvertedSignals);
    trial->expect(Rule::SaysWhatWasSeen,
                  state.firmware == (hasDetails ? "4.6.1.0" : "")
                      && state.signalMask.last().value_or(0) == (tellsSignals ? 6 : 0)
                      && state.pattern.last().value_or(mctrl::Pattern::Off) == mctrl::Pattern::Off,
                  "a made-up firmware, signal or pattern");

    done = co_await trial->run(wall.client.picture().selectSource(mctrl::Source::Dvi));
    const bool isOnDvi = mctrl::sourceFromCode(wall.unit.controller()[mctrl::reg::input.address])
                         == mctrl::Source::Dvi;
    // The second code is tried only where the first is seen to have failed.
    const bool cannotSwitch = trial->has(WallAutomaticInput)
                              || (trial->has(WallOtherCodes) && trial->has(WallHiddenInput));
    trial->expect(Rule::NeverWaitsOnAGuess, isOnDvi || cannotSwitch, "no DVI");
    trial->expectTruth(done, isOnDvi, !trial->has(WallHiddenInput), "input");

    co_await tryWallLevels(trial, &wall);
    co_await tryWallPicture(trial, &wall);
    done = co_await trial->run(wall.client.countCabinets());
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "count");
    trial->expect(Rule::SaysWhatWasSeen, state.populatedPorts().size() == 2, "a wrong count");
    co_return Done{};
}

} // namespace

class WallQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesUnderEveryPairOfQuirks() { runTrials("wall", "mctrl.md", tryWall); }
};

RACKSIDE_TEST(WallQuirksTest)

} // namespace rackside::test

#include "wall_test.moc"
