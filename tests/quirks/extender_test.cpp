#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"
#include "tests/core/tfvep/samples.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<Result<>> tryExtender(Trial *trial)
{
    using enum sim::Quirk;
    const QByteArray jpeg = noisyJpeg(trial->random.generate());
    sim::TfvepSimulator unit({sim::TfvepSimulator::Firmware::Vendor,
                              "Lectern",
                              "sesame",
                              {{160, 96}, 5, {jpeg}},
                              1000ms / Trial::haste});
    tfvep::Network network(nullptr);
    tfvep::Client client("Stage", *unit.serve(), loopbackAdapter(), network);
    trial->prepare(unit, client);
    const bool skipsLogin = trial->has(ExtenderBusyLogin) || trial->has(ExtenderRejectedLogin)
                            || trial->has(ExtenderUnsupportedLogin);
    const bool onlyListens = trial->has(ExtenderListenOnly) && !skipsLogin;

    client.setCredentials({{}, "guess"});
    if (!skipsLogin && !onlyListens && !trial->has(ExtenderSilentPassword)) {
        const Result<> refused = co_await trial->run(client.connectDevice());
        trial->expect(Rule::MovesOnlyAsAsked,
                      refused.failedWith(ErrorCode::Permission)
                          && unit.received(tfvep::Opcode::AliveReport).isEmpty(),
                      "a wrong password was gone round");
        client.setCredentials({{}, "sesame"});
    }
    if (const Result<> connected = co_await trial->run(client.connectDevice()); !connected)
        co_return connected;

    const bool isCut = trial->has(ExtenderLengthBug);
    const Result<QByteArray> frame = co_await trial->run(client.snapshot(isCut ? 3s : 20s));
    if (isCut)
        trial->expect(Rule::SaysWhatWasSeen,
                      !frame && frame.error().message.english().contains("1016"), "the length bug");
    else
        trial->expect(Rule::NeverWaitsOnAGuess, frame && *frame == jpeg, "no picture");

    // It is asked only once, so a busy machine must not make the answer late.
    client.setTiming({.replyTimeout = 2s, .pollInterval = client.timing().pollInterval});
    const tfvep::CecCommand standby{0x36};
    const Result<tfvep::Delivery> sent = co_await trial->run(client.sendCec(standby));
    trial->expectTruth(sent.outcome(), !onlyListens, onlyListens || !trial->has(ExtenderNoCec),
                       "CEC");
    const quint64 session = client.session();
    std::ignore = co_await trial->sleep(4s);
    trial->expect(Rule::NeverWaitsOnAGuess, client.session() == session,
                  "the connection did not last");
    co_return Done{};
}

} // namespace

class ExtenderQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesUnderEveryPairOfQuirks() { runTrials("extender", "tfvep.md", tryExtender); }
};

RACKSIDE_TEST(ExtenderQuirksTest)

} // namespace rackside::test

#include "extender_test.moc"
