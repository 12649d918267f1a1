#include "core/edid/edit.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace rackside::test {

class ClientTest : public QObject
{
    Q_OBJECT

    static vtrix::Input in(int number) { return *vtrix::Input::fromNumber(number); }
    static vtrix::Output out(int number) { return *vtrix::Output::fromNumber(number); }

    Result<> start(int size = 8, std::optional<sim::Quirk> quirk = {}, bool serial = true)
    {
        m_client.reset();
        m_unit = std::make_unique<sim::VtrixSimulator>(size);
        if (quirk)
            m_unit->addQuirk(*quirk);
        const QString address = *(serial ? m_unit->serve(9600) : m_unit->serveTcp());
        m_client = std::make_unique<vtrix::Client>(
            "Matrix", makeLink(address, {}, vtrix::Client::linkDefaults()));
        m_client->setTiming({.replyTimeout = m_patience, .pollInterval = 1h, .firstRetry = 10ms});
        Result<> connected = await(m_client->connectDevice());
        m_heard.clear();
        connect(m_unit.get(), &sim::StreamSimulator::frameReceived, this,
                [this](const QByteArray &frame) { m_heard.append(frame); });
        return connected;
    }

    // For tests that sit out a timeout.
    Result<> startImpatient()
    {
        m_patience = 400ms;
        return start();
    }

    std::unique_ptr<sim::VtrixSimulator> m_unit;
    std::unique_ptr<vtrix::Client> m_client;
    QByteArrayList m_heard;
    Milliseconds m_patience{};
    const edid::Edid m_edid = *edid::edited(edid::standardEdids().last().edid, {"}}{{ }}{{"});

private Q_SLOTS:
    void init()
    {
        m_patience = 10s;
        VERIFY_OK(start());
    }

    void connectingChangesNothingAndKnowsNothing()
    {
        QCOMPARE(m_unit->routing(), QList({1, 2, 3, 4, 5, 6, 7, 8}));
        for (const vtrix::Output output : vtrix::Output::all())
            QCOMPARE(m_client->source(output).certainty(), Certainty::Unknown);
    }

    void takeSendsOneFrameForEachInput()
    {
        for (const bool serial : {true, false}) {
            VERIFY_OK(start(8, {}, serial));
            const vtrix::Patch patch{
                {out(1), in(2)}, {out(2), in(1)}, {out(4), in(1)}, {out(8), in(1)}};
            Task<Result<>> take = m_client->take(patch);
            QCOMPARE(m_client->source(out(1)).certainty(), Certainty::Pending);
            VERIFY_OK(await(std::move(take)));
            QCOMPARE(m_heard, QByteArrayList({hex("7B 7B 01 02 00 8A 7D 7D 7D"),
                                              hex("7B 7B 01 02 01 01 F5 7D 7D")}));
            QCOMPARE(m_unit->routing(), QList({2, 1, 3, 1, 5, 6, 7, 1}));
            QVERIFY(m_client->confirmedRouting() == patch);
        }
    }

    void acceptsAReportAsAnswerAndTakesItsSizeFromIt()
    {
        VERIFY_OK(start(4, sim::Quirk::MatrixReportsRoutes));
        QCOMPARE(m_client->outputs().size(), 4);
        VERIFY_OK(await(m_client->route(in(3), {out(1)})));
        QCOMPARE(m_client->source(out(1)).confirmed(), in(3));
        VERIFY_ERROR(await(m_client->route(in(1), {out(5)})), ErrorCode::BadInput, "no output 5");
    }

    void followsTheFrontPanel()
    {
        m_unit->pressFrontPanel(in(7), out(2));
        VERIFY_SOON(m_client->source(out(2)).confirmed() == in(7));
    }

    void ridesOutFaultyReplies()
    {
        VERIFY_OK(startImpatient());
        using enum sim::Fault;
        m_unit->outbox().setLateness(500ms);
        int number = 1;
        for (const sim::Fault fault : {Split, Noise, Lost, Doubled, Late}) {
            m_unit->outbox().inject(fault);
            VERIFY_OK(await(m_client->route(in(++number), {out(1)})));
            QCOMPARE(m_client->source(out(1)).confirmed(), in(number));
        }
        QCOMPARE(m_unit->outbox().faultsStruck(), 5);
    }

    void anUnansweredRouteFailsAndALostLinkMakesTheRestStale()
    {
        VERIFY_OK(startImpatient());
        VERIFY_OK(await(m_client->route(in(2), {out(2)})));
        m_unit->setSilent(true);
        VERIFY_ERROR(await(m_client->route(in(2), {out(1)})), ErrorCode::Timeout,
                     "Matrix: No answer");
        QCOMPARE(m_client->source(out(1)).certainty(), Certainty::Failed);
        m_unit->cutLink();
        VERIFY_SOON(m_client->source(out(2)).certainty() == Certainty::Stale);
    }

    void oneMissedSignOfLifeCastsDoubtOnTheRoutes()
    {
        VERIFY_OK(startImpatient());
        const std::function<Task<Result<>>()> occasions[] = {
            [this] { return m_client->pollNow(); },
            [this] { return m_client->savePreset(*vtrix::Preset::fromNumber(1)); }};
        const quint64 session = m_client->session();
        for (const auto &ask : occasions) {
            VERIFY_OK(await(m_client->route(in(5), {out(2)})));
            VERIFY_OK(await(ask()));
            QCOMPARE(m_client->source(out(2)).confirmed(), in(5));
            m_unit->outbox().inject(sim::Fault::Lost);
            std::ignore = await(ask());
            VERIFY_OK(await(m_client->pollNow()));
            QCOMPARE(m_client->source(out(2)).certainty(), Certainty::Stale);
        }
        QCOMPARE(m_client->session(), session);
    }

    void anEdidIsConfirmedOnlyWhileItsConnectionLasts()
    {
        using enum Certainty;
        const auto certainties = [this] {
            return QList{m_client->certaintyOf(out(3), m_edid),
                         m_client->certaintyOf(in(5), m_edid)};
        };
        m_unit->plugDisplay(out(3), m_edid.bytes());
        VERIFY_OK(await(m_client->readEdid(out(3))));
        VERIFY_OK(await(m_client->writeEdid(in(5), m_edid)));
        QCOMPARE(certainties(), QList({Confirmed, Confirmed}));
        QCOMPARE(m_client->certaintyOf(in(5), edid::standardEdids().first().edid), Stale);
        m_client->disconnectDevice();
        QCOMPARE(certainties(), QList({Stale, Stale}));
        VERIFY_OK(await(m_client->connectDevice()));
        QCOMPARE(certainties(), QList({Stale, Stale}));

        VERIFY_OK(await(m_client->readEdid(out(3))));
        m_unit->plugDisplay(out(3), {});
        QVERIFY(!await(m_client->readEdid(out(3))));
        QCOMPARE(m_client->certaintyOf(out(3), m_edid), Stale);
    }

    void tellsALoopedBackCableFromAUnit()
    {
        VERIFY_ERROR(start(8, sim::Quirk::MatrixLoopback), ErrorCode::BadReply, "only echoes");
    }

    void saysWhatCameInPlaceOfAnAnswer()
    {
        m_patience = 100ms;
        VERIFY_ERROR(start(8, sim::Quirk::MatrixText), ErrorCode::NotUnderstood, "Command FAILED");
        m_patience = 300ms;
        VERIFY_OK(start(8, sim::Quirk::MatrixTelnet, false));
        VERIFY_ERROR(await(m_client->route(in(2), m_client->outputs())), ErrorCode::NotUnderstood,
                     "raw TCP");
    }

    void seldomReadsAnEdidToFollowAUnitThatIgnoresTheEmptyRoute()
    {
        m_patience = 200ms;
        VERIFY_OK(start(8, sim::Quirk::MatrixIgnoresEmptyRoute));
        m_client->disconnectDevice();
        m_client->setTiming({.replyTimeout = m_patience, .pollInterval = 100ms});
        VERIFY_OK(await(m_client->connectDevice()));
        m_heard.clear();
        QTest::qWait(600);
        QVERIFY(m_heard.isEmpty());
        // An unanswered command is reason enough to look.
        m_unit->setSilent(true);
        QVERIFY(!await(m_client->route(in(2), {out(1)})));
        QVERIFY(!m_client->isConnected());
    }

    void savesRecallsAndUndoes()
    {
        const vtrix::Preset preset = *vtrix::Preset::fromNumber(3);
        VERIFY_OK(await(m_client->route(in(4), m_client->outputs())));
        QVERIFY(m_client->undoPatch().empty());
        VERIFY_OK(await(m_client->savePreset(preset)));
        VERIFY_OK(await(m_client->route(in(6), {out(1)})));
        VERIFY_OK(await(m_client->recallPreset(preset)));
        QCOMPARE(m_unit->routing()[0], 4);
        VERIFY_OK(await(m_client->undo()));
        QCOMPARE(m_unit->routing()[0], 6);
        VERIFY_OK(await(m_client->undo()));
        QCOMPARE(m_unit->routing(), QList<int>(8, 4));
        VERIFY_ERROR(await(m_client->undo()), ErrorCode::BadInput, "no route to undo");
    }

    void readsTheRoutingThroughASparePresetWithoutChangingIt()
    {
        VERIFY_OK(await(m_client->route(in(8), {out(1)})));
        Task<Result<>> reading = m_client->readRoutingThrough(*vtrix::Preset::fromNumber(8));
        VERIFY_ERROR(await(m_client->route(in(2), {out(1)})), ErrorCode::Busy,
                     "reading its routing");
        VERIFY_OK(await(std::move(reading)));
        QCOMPARE(m_client->confirmedRouting().size(), 8U);
        QCOMPARE(m_unit->routing(), QList({8, 2, 3, 4, 5, 6, 7, 8}));
    }

    void readsAndWritesAnEdidDespiteFaultyRows()
    {
        VERIFY_OK(startImpatient());
        const auto injectFaults = [this] {
            for (const sim::Fault fault :
                 {sim::Fault::Lost, sim::Fault::Noise, sim::Fault::Split, sim::Fault::Doubled})
                m_unit->outbox().inject(fault, 2);
        };
        m_unit->plugDisplay(out(3), m_edid.bytes());
        injectFaults();
        const Result<edid::Edid> read = await(m_client->readEdid(out(3)));
        VERIFY_OK(read);
        QCOMPARE(*read, m_edid);
        injectFaults();
        VERIFY_OK(await(m_client->writeEdid(in(5), m_edid)));
        QCOMPARE(m_unit->inputEdid(in(5)), m_edid.bytes());
        QCOMPARE(m_unit->outbox().faultsStruck(), 8);
    }

    void readsOneBlockOfAShortEdidAndNamesAnEmptyOutput()
    {
        const edid::Edid dvi = edid::Edid::assemble({m_edid.blocks().first()});
        m_unit->plugDisplay(out(1), dvi.bytes());
        QCOMPARE(*await(m_client->readEdid(out(1))), dvi);
        VERIFY_ERROR(await(m_client->readEdid(out(2))), ErrorCode::Refused,
                     "cannot read an EDID on output 2");
    }

    void reportsAPartialWriteUntilItIsFinished()
    {
        m_unit->outbox().inject(sim::Fault::CutBefore, 5);
        VERIFY_ERROR(await(m_client->writeEdid(in(2), m_edid)), ErrorCode::Disconnected,
                     "only partly written (");
        VERIFY_SOON(m_client->isConnected());
        QVERIFY(m_client->warning().english().contains("input 2"));
        VERIFY_OK(await(m_client->writeEdid(in(2), m_edid)));
        QCOMPARE(m_client->warning(), "");
        QCOMPARE(m_unit->inputEdid(in(2)), m_edid.bytes());
    }

    void refusesAnEdidThatDoesNotFitBeforeSending()
    {
        const edid::Edid three = edid::Edid::assemble(m_edid.blocks() + m_edid.blocks().mid(1));
        VERIFY_ERROR(await(m_client->writeEdid(in(1), three)), ErrorCode::BadInput, "256 bytes");
        QVERIFY(m_heard.isEmpty());
    }

    void setsTheNetworkAndResets()
    {
        VERIFY_ERROR(vtrix::parseFixedAddress("010.0.0.1"), ErrorCode::BadInput, "leading zeros");
        for (const char *text : {"", "10.1", "127.0.0.1", "224.0.0.1", "0.0.0.0", "::1"})
            VERIFY_ERROR(vtrix::parseFixedAddress(text), ErrorCode::BadInput, "no address");
        VERIFY_OK(await(m_client->setNetwork(*vtrix::parseFixedAddress("192.168.1.1"))));
        VERIFY_SOON(m_unit->fixedAddress() == 0xC0A80101);
        VERIFY_OK(await(m_client->route(in(8), {out(1)})));
        VERIFY_OK(await(m_client->factoryReset()));
        QCOMPARE(m_client->source(out(1)).confirmed(), in(1));
    }

    void endsItsFlowsWhenDestroyed()
    {
        m_unit->setSilent(true);
        Task<Result<>> take = m_client->take({{out(1), in(1)}, {out(2), in(2)}});
        Task<Result<>> write = m_client->writeEdid(in(1), m_edid);
        m_client.reset();
        QVERIFY(await(std::move(take)).failedWith(ErrorCode::Cancelled));
        QVERIFY(await(std::move(write)).failedWith(ErrorCode::Cancelled));
    }
};

RACKSIDE_TEST(ClientTest)

} // namespace rackside::test

#include "client_test.moc"
