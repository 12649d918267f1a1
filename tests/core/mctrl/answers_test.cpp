// The answers of a real MCTRL300 with firmware 4.7.8.0.
#include "tests/core/mctrl/wall_fixture.h"

#include <QTcpSocket>

namespace rackside::test {

class MctrlAnswersTest : public QObject
{
    Q_OBJECT

    static QByteArray answerOf(sim::MctrlSimulator &unit, const QString &address,
                               const QByteArray &request)
    {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, address.section(':', 1).toUShort());
        socket.write(request);
        std::ignore = waitUntil([&] { return socket.bytesAvailable() > 0; });
        unit.cutLink();
        return socket.readAll();
    }

private Q_SLOTS:
    void eachAnswerHoldsItsStatusAndData()
    {
        using enum mctrl::Status;
        const std::tuple<const char *, mctrl::Status, const char *> answers[] = {
            {"AA55001500FE000000000000040010040400 04070800 9756", Done, "04070800"},
            {"AA55001500FE010100000000000000000200 2146 D356", Done, "2146"},
            {"AA55011500FE010000000000000000000200 2146 D356", NoCard, "2146"},
            {"AA55011500FE010102000000000000000200 FF80 EE57", NoCard, "FF80"},
            {"AA55001400FE010100000000010000020500 CCCCCCCCCC 6D5A", Done, "CCCCCCCCCC"},
            {"AA55008000FE010100000000000100020100 00 D956", Done, "00"},
            {"AA55003200FE010100000000040000080400 04070290 3457", Done, "04070290"},
            {"AA55013200FE020000000000020000000200 2146 F356", NoCard, "2146"},
            {"AA55005B00FE0000000000000F0000020200 BD80 FE57", Done, "BD80"}};
        for (const auto &[bytes, status, data] : answers) {
            const std::optional<mctrl::Frame> frame = mctrl::decode(hex(bytes));
            QVERIFY2(frame && frame->status == status, bytes);
            QCOMPARE(frame->data, hex(data));
        }
        QCOMPARE(mctrl::Health::decode(hex("804600AB")), mctrl::Health(35.0, 4.3));
    }

    void theSimulatorCanAnswerAlike()
    {
        sim::MctrlSimulator unit(0x0001, {0, 2});
        unit.setNoCardDelay(0ms);
        unit.cabinet(1, 0)[0] = 0x21;
        unit.cabinet(1, 0)[1] = 0x46;
        const QString address = *unit.serveTcp();
        const QByteArray wrongSum = hex("55AA0015FE00010100000000000000000200 0000");
        QCOMPARE(mctrl::decode(answerOf(unit, address, wrongSum))->status,
                 mctrl::Status::BadRequestSum);
        unit.addQuirk(sim::Quirk::WallUncheckedSums);
        unit.addQuirk(sim::Quirk::WallLeftoverAbsence);
        QCOMPARE(answerOf(unit, address, wrongSum),
                 hex("AA55001500FE010100000000000000000200 2146 D356"));
        QCOMPARE(answerOf(unit, address, hex("55AA0015FE00010000000000000000000200 6B56")),
                 hex("AA55011500FE010000000000000000000200 2146 D356"));
    }

    void leftoverDataIsNoCabinet()
    {
        WallFixture rig(false, 0x0001, {0, 2});
        rig.wall.addQuirk(sim::Quirk::WallLeftoverAbsence);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(rig.state().cabinets[0].size(), 0);
        QCOMPARE(rig.state().cabinets[1].size(), 2);
    }

    void aLengthThatLiesCostsOnlyItsValue()
    {
        WallFixture rig(false, 0x0001, {0, 2});
        rig.wall.addQuirk(sim::Quirk::WallLongAnswers);
        VERIFY_OK(rig.connect());
        const mctrl::Register place{mctrl::Target::SendingCard, 0x02100006, 2};
        VERIFY_ERROR(await(rig.client.read(place, Priority::User)), ErrorCode::NotUnderstood,
                     "does not understand");
        VERIFY_OK(await(rig.client.refresh()));
        QCOMPARE(rig.state().wall.brightness.confirmed(), 204);
    }
};

RACKSIDE_TEST(MctrlAnswersTest)

} // namespace rackside::test

#include "answers_test.moc"
