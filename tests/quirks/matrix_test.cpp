#include "core/edid/edit.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/quirks/trial.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

Task<> tryMatrixEdids(Trial *trial, sim::VtrixSimulator *unit, vtrix::Client *client)
{
    const bool isSpoiled = trial->has(sim::Quirk::MatrixTelnet);
    QByteArray display = edid::standardEdids().first().edid.bytes().left(edid::blockSize);
    display[edid::extensionCountAt] = 0;
    unit->plugDisplay({}, display);
    const Result<edid::Edid> read = co_await trial->run(client->readEdid({}));
    trial->expect(Rule::SaysWhatWasSeen,
                  isSpoiled ? read.failedWith(ErrorCode::NotUnderstood)
                            : read && read->bytes() == display,
                  "reading an EDID");

    // Three spoiled answers in a row end a connection.
    unit->plugDisplay({}, {});
    const Result<> connected = co_await trial->run(client->connectDevice());
    trial->expectDone(Rule::NeverWaitsOnAGuess, connected, "connecting again");
    const edid::Edid content = edid::standardEdids().last().edid;
    const Result<> written = co_await trial->run(client->writeEdid({}, content));
    const bool isRefused = isSpoiled || trial->has(sim::Quirk::MatrixRefusesEdid);
    trial->expect(Rule::SaysWhatWasSeen,
                  isRefused ? written.failedWith(ErrorCode::NotUnderstood)
                            : written && unit->inputEdid({}).startsWith(content.bytes()),
                  "writing an EDID");
}

Task<Result<>> tryMatrix(Trial *trial)
{
    using enum sim::Quirk;
    sim::VtrixSimulator unit;
    vtrix::Client client("Matrix", makeLink(*unit.serveTcp(), {}, vtrix::Client::linkDefaults()));
    trial->prepare(unit, client);
    const Result<> connected = co_await trial->run(client.connectDevice());
    if (trial->has(MatrixLoopback) || trial->has(MatrixText)) {
        const ErrorCode seen =
            trial->has(MatrixLoopback) ? ErrorCode::BadReply : ErrorCode::NotUnderstood;
        trial->expect(Rule::SaysWhatWasSeen, connected.failedWith(seen), "it is no matrix");
        co_return Done{};
    }
    if (!connected)
        co_return connected;

    QList<int> routing = unit.routing();
    const vtrix::Input input = vtrix::Input::all()[trial->random.bounded(4)];
    const QList outputs{vtrix::Output::all()[trial->random.bounded(4, 8)]};
    routing[outputs.first().index()] = input.number();
    Result<> done = co_await trial->run(client.route(input, outputs));
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "route");
    trial->expect(Rule::MovesOnlyAsAsked, unit.routing() == routing, "other routes changed");

    unit.pressFrontPanel(vtrix::Input::all()[7], outputs.first());
    done = co_await trial->run(client.route(input, outputs));
    trial->expect(Rule::RestoresAllTheWay, done && unit.routing() == routing,
                  "a route that seemed to be in place was not sent");

    const vtrix::Preset stored = vtrix::Preset::all()[2];
    done = co_await trial->run(client.readRoutingThrough(stored));
    trial->expectDone(Rule::NeverWaitsOnAGuess, done, "store and recall");
    trial->expect(Rule::MovesOnlyAsAsked, unit.routing() == routing, "reading changed the routing");
    done = co_await trial->run(client.recallPreset(vtrix::Preset::all()[3]));
    // The telnet greeting is all that was seen, and the better lead.
    if (!trial->has(MatrixTelnet))
        trial->expectTruth(done, true, !trial->has(MatrixSilentEmptyPreset), "an empty preset");
    done = co_await trial->run(client.recallPreset(stored));
    trial->expect(Rule::RestoresAllTheWay, done && unit.routing() == routing, "recall");

    co_await tryMatrixEdids(trial, &unit, &client);
    co_return Done{};
}

} // namespace

class MatrixQuirksTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsTheRulesUnderEveryPairOfQuirks() { runTrials("matrix", "vtrix.md", tryMatrix); }
};

RACKSIDE_TEST(MatrixQuirksTest)

} // namespace rackside::test

#include "matrix_test.moc"
