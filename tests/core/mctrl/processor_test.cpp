#include "core/base/bytes.h"
#include "core/mctrl/health.h"
#include "core/mctrl/kelvin.h"
#include "core/mctrl/showing.h"
#include "tests/core/mctrl/wall_fixture.h"

namespace rackside::test {

class ProcessorTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void realAnswersNameTheirModels()
    {
        const std::tuple<const char *, const char *, int> answers[] = {
            {"AA55000000FE000000000000020000000200 2A61 E256", "VX4S-N", 4},
            {"AA55006C00FE000000000000020000000200 0C62 3157", "VX1000", 10},
            {"AA55000000FE000000000000020000000200 2B62 E456", "VX1000 Pro", 10}};
        for (const auto &[bytes, name, ports] : answers) {
            const QByteArray id = mctrl::decode(hex(bytes))->data;
            const auto model = mctrl::Model::fromId(ByteReader(id, ByteOrder::Little).u16());
            QCOMPARE(model.name, name);
            QCOMPARE(model.ports, ports);
        }
        QCOMPARE(mctrl::Model::fromId(0x1415).name, "Unknown model 0x1415"); // A COEX.
    }

    void everyModelIsDocumented()
    {
        const QString page = fileContent(sourcePath("docs/models.md"));
        int named = 0;
        for (int id = 0; id <= 0xFFFF; ++id) {
            if (mctrl::Model::fromId(id).name.english().startsWith("Unknown"))
                continue;
            ++named;
            QVERIFY2(page.contains(hexNumber(id, 4)), qPrintable(hexNumber(id, 4)));
        }
        QCOMPARE(named, 26);
    }

    void aVx4GetsTheVendorsFrames()
    {
        WallFixture rig(false, 0x612A);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Hdmi)));
        QVERIFY(rig.sent("55AA0000FE00000000000100 2D002002 0100 A0 4457"));
        QVERIFY(
            mctrl::answers(*mctrl::decode(hex("AA55000000FE000000000100 2D002002 0000 A356")),
                           *mctrl::decode(hex("55AA0000FE00000000000100 2D002002 0100 A0 4457"))));
        VERIFY_OK(await(rig.client.picture().recallPreset(1)));
        QVERIFY(rig.sent("55AA002EFE00000000000100 70002002 0100 00 1557"));
        QCOMPARE(rig.state().sentPreset.confirmed(), 1);
        QVERIFY(!rig.state().sentSource.last() && !rig.state().source());
    }

    void eachModelHasItsOwnSdi()
    {
        const std::tuple<quint16, quint32, const char *> models[] = {
            {0x6107, 0x0220002D, "40"},
            {0x6101, 0x02200022, "1A"},
            {0x620C, 0x13020012, "040000"},
            {0x620E, 0x13020012, "030000"}};
        for (const auto &[id, address, data] : models) {
            WallFixture rig(false, id);
            VERIFY_OK(rig.connect());
            VERIFY_OK(await(rig.client.picture().selectSource(mctrl::Source::Sdi)));
            QCOMPARE(rig.writes.size(), 1);
            QCOMPARE(rig.writes[0].address, address);
            QCOMPARE(rig.writes[0].data, hex(data));
        }
    }

    void normalAndTheEndOfAFlagClearTheProcessorsOwn()
    {
        const mctrl::Frame black =
            *mctrl::decode(hex("55AA0000FE00000000000100 04000013 0200 0500 7256"));
        const std::tuple<quint16, quint32, quint8, quint8> models[] = {
            {0x6107, 0x02200050, 2, 0},
            {0x6101, 0x02200050, 2, 0},
            {0x620C, black.address, byteAt(black.data, 0), 3}};
        for (const auto &[id, address, dark, normal] : models) {
            WallFixture rig(false, id);
            VERIFY_OK(rig.connect());
            mctrl::Picture &picture = rig.client.picture();
            quint8 &mode = rig.wall.controller()[address] = dark;
            VERIFY_OK(await(picture.setBlackout(true)));
            QCOMPARE(mode, dark);
            VERIFY_OK(await(picture.setBlackout(false)));
            QCOMPARE(std::exchange(mode, dark), normal);
            VERIFY_OK(await(picture.setFreeze(false)));
            QCOMPARE(std::exchange(mode, dark), normal);
            VERIFY_OK(await(picture.showNormal()));
            QCOMPARE(mode, normal);
            QVERIFY(
                mctrl::wallShowing(rig.client).caveat.english().contains("cannot see a blackout"));
        }
    }

    void aVxProAndAnUnknownModelGetOnlyTheCabinetsControls()
    {
        for (const quint16 id : {0x622B, 0x7504, 0x7777}) {
            WallFixture rig(false, id);
            VERIFY_OK(rig.connect());
            VERIFY_OK(await(rig.client.picture().setBlackout(false)));
            VERIFY_OK(await(rig.client.picture().showNormal()));
            VERIFY_ERROR(await(rig.client.picture().recallPreset(1)), ErrorCode::Unsupported,
                         "presets");
            VERIFY_ERROR(await(rig.client.picture().selectSource(mctrl::Source::Hdmi1)),
                         ErrorCode::Unsupported, "front panel");
            QCOMPARE(
                std::ranges::count(rig.writes, mctrl::Target::SendingCard, &mctrl::Frame::target),
                0);
            QVERIFY(
                mctrl::wallShowing(rig.client).caveat.english().contains("neither see nor end"));
        }
    }

    void aModelWithoutNamedInputsStillTellsItsSignals()
    {
        WallFixture rig(false, 0x6211);
        rig.wall.setSocket(0, {0, 0}, 60);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        QVERIFY(rig.sent("55AA0000FE00000000000000 01000113 0001 6956"));
        const auto sockets = rig.state().namedSockets();
        QCOMPARE(sockets.size(), 1);
        QCOMPARE(sockets[0].first + ": " + sockets[0].second.feed->text(),
                 "Socket 2: 3840 × 1080, 50 Hz");
        VERIFY_OK(await(rig.client.picture().recallPreset(1)));
        QVERIFY(rig.sent("55AA0000FE00000000000100 00015113 0100 00 BA56"));
    }

    void aBackupPortThatHasTakenOverIsAProblem()
    {
        WallFixture rig(true);
        VERIFY_OK(rig.connect());
        rig.wall.controller()[mctrl::reg::backups[0].address] = 0b00'10'00'00;
        VERIFY_SOON(mctrl::wallFaults(rig.client).value(0).text
                    == "Port 3 has taken over as backup.");
        rig.wall.controller()[mctrl::reg::backups[0].address] = 0;
        VERIFY_SOON(mctrl::wallFaults(rig.client).isEmpty());
    }

    void kelvinFollowsNovaLctsTable()
    {
        QCOMPARE(mctrl::gainsFor(2500), mctrl::Gains(254, 145, 28));
        QCOMPARE(mctrl::gainsFor(3200), mctrl::Gains(254, 179, 66));
        QCOMPARE(mctrl::gainsFor(5600), mctrl::Gains(254, 235, 211));
        QCOMPARE(mctrl::gainsFor(6500), mctrl::Gains());
        QCOMPARE(mctrl::gainsFor(9000), mctrl::Gains(183, 185, 254));
        for (int kelvin = 2500; kelvin <= 9000; kelvin += 100)
            QCOMPARE(mctrl::kelvinOf(mctrl::gainsFor(kelvin)), kelvin);
        QVERIFY(!mctrl::kelvinOf({200, 200, 200}));
        QCOMPARE(mctrl::parseKelvin("5600 K"), 5600);
        for (const char *bad : {"", "k", "2400", "9100", "5650", "-5600", "+5600", "warm"})
            QVERIFY2(!mctrl::parseKelvin(bad), bad);
    }
};

RACKSIDE_TEST(ProcessorTest)

} // namespace rackside::test

#include "processor_test.moc"
