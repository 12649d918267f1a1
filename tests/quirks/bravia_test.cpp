#include "core/sim/bravia_simulator.h"
#include "core/sony/client.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<Result<>> tryBravia(Trial *trial, const sony::Dialect *dialect)
{
    using enum sony::Function;
    sim::BraviaSimulator unit(*dialect);
    Result<QString> address = unit.serveInDialect();
    if (!address) // Another trial has drawn the same one.
        address = unit.serveInDialect();
    sony::Client client("Display", makeLink(*address, {}, sony::Client::linkDefaults()));
    trial->prepare(unit, client);
    client.setControlGap(500ms / Trial::haste);
    unit.change(AllowWaking, 1);
    unit.change(Power, 0);
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    Result<> done = co_await trial->run(client.setPower(true));
    trial->expect(Rule::RestoresAllTheWay, unit.value(Power) == 1, "still in standby");
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "power on");
    done = co_await trial->run(client.setInput(sony::Input::Hdmi2));
    trial->expect(Rule::RestoresAllTheWay, unit.value(Input) == quint8(sony::Input::Hdmi2),
                  "the old input");
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "input");
    const int volume = trial->random.bounded(40, 100);
    done = co_await trial->run(client.setVolume(volume));
    trial->expectTruth(done, unit.value(Volume) == volume, true, "volume");
    trial->expect(Rule::MovesOnlyAsAsked,
                  unit.value(AudioMute) == 0 && unit.value(AllowWaking) == 1,
                  "something else has changed");

    if (!trial->has(sim::Quirk::BraviaNoPictureMute))
        unit.change(PictureMute, 1);
    done = co_await trial->run(client.setPictureMuted(false));
    trial->expect(Rule::RestoresAllTheWay, unit.value(PictureMute) == 0, "no picture");
    trial->expectTruth(done, !trial->has(sim::Quirk::BraviaNoPictureMute), true, "picture mute");

    unit.change(AudioMute, 1);
    done = co_await trial->run(client.pollNow());
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "status");
    trial->expect(Rule::SaysWhatWasSeen,
                  client.dialect() == dialect && client.muted().confirmed() == true
                      && client.volume().confirmed() == volume && !client.hasSignal().last(),
                  "a value is lost or made up");
    co_return Done{};
}

Task<Result<>> trySerialBravia(Trial *trial)
{
    return tryBravia(trial, &sony::Dialect::bravia());
}

Task<Result<>> tryNetworkBravia(Trial *trial)
{
    return tryBravia(trial, &sony::Dialect::simpleIp());
}

} // namespace

class BraviaQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesOverRs232() { runTrials("bravia", "sony.md", trySerialBravia); }
    void keepsTheRulesOverSimpleIp()
    {
        REQUIRE_LINUX("Only it has spare loopback addresses.");
        runTrials("bravia", "sony.md", tryNetworkBravia);
    }
};

RACKSIDE_TEST(BraviaQuirksTest)

} // namespace rackside::test

#include "bravia_test.moc"
