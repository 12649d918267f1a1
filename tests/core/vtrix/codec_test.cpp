#include "core/vtrix/codec.h"
#include "core/vtrix/settings.h"
#include "tests/support/test.h"

#include <QRegularExpression>

namespace rackside::test {

class CodecTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void encodesTheVendorsExamples()
    {
        using namespace vtrix;
        constexpr auto in = Input::all();
        constexpr auto out = Output::all();
        constexpr auto preset = Preset::all();
        const std::pair<Message, const char *> examples[] = {
            {Route{in[1], {out[0]}}, "7B 7B 01 02 01 01 F5 7D 7D"},
            {Route{in[3], firstPorts<Output>(8)}, "7B 7B 01 02 03 FF F5 7D 7D"},
            {StorePreset{preset[0]}, "7B 7B 02 01 00 F3 7D 7D"},
            {StorePreset{preset[7]}, "7B 7B 02 01 07 FA 7D 7D"},
            {RecallPreset{preset[0]}, "7B 7B 03 01 00 F4 7D 7D"},
            {RecallPreset{preset[7]}, "7B 7B 03 01 07 FB 7D 7D"},
            {RoutingReport{firstPorts<Input>(4)}, "7B 7B 11 04 00 01 02 03 0B 7D 7D"},
            {RoutingReport{QList<Input>(4)}, "7B 7B 11 04 00 00 00 00 05 7D 7D"},
            {ReadEdidRow{out[0], 0}, "7B 7B 15 02 00 00 07 7D 7D"},
            {EdidReadFailed{out[0], 0x60}, "7B 7B 16 02 00 60 68 7D 7D"},
            {SetNetwork{}, "7B 7B 13 01 01 05 7D 7D"},
            {SetNetwork{0xC0A80101}, "7B 7B 13 05 00 C0 A8 01 01 72 7D 7D"},
            {FactoryReset{}, "7B 7B AA 02 01 01 9E 7D 7D"}};
        for (const auto &[message, frame] : examples) {
            QCOMPARE(encode(message), hex(frame));
            QCOMPARE(decode(hex(frame)).value().index(), message.index());
        }
    }

    void takesEverySoundFrameOfTheVendorsDocumentAndNoMisprint()
    {
        REQUIRE_SHARED_FOLDER();
        const QByteArray edid = fileContent(sharedPath("edid/vtrix-example.bin"));
        const QString document = fileContent(sharedPath("vendor/vtrix.txt"));
        QSet<QByteArray> sound;
        QSet<QByteArray> misprinted;
        for (auto matches = QRegularExpression("7B 7B( [0-9A-F]{2})+ 7D 7D").globalMatch(document);
             matches.hasNext();) {
            const QByteArray frame = hex(matches.next().captured().toLatin1());
            (vtrix::decode(frame) ? sound : misprinted).insert(frame);
        }
        QCOMPARE(sound.size(), 38);
        QCOMPARE(misprinted.size(), 21);

        int rowsAsPrinted = 0;
        for (int offset = 0; offset < 256; offset += 16) {
            rowsAsPrinted +=
                sound.contains(vtrix::encode(vtrix::EdidRow{{}, offset, edid.mid(offset, 16)}));
            rowsAsPrinted += sound.contains(
                vtrix::encode(vtrix::WriteEdidRow{{}, offset, edid.mid(offset, 16)}));
        }
        QCOMPARE(rowsAsPrinted, 26); // Three rows of each table are misprinted.
    }

    void cutsByLengthThroughNoiseAndTailsInsideABody()
    {
        const QByteArray threeTails = hex("7B 7B 01 02 00 8A 7D 7D 7D");
        const QByteArray row = vtrix::encode(vtrix::EdidRow{{}, 0, "}}{{}}{{}}{{}}{{"});
        const QByteArray stream = hex("00 7B 7B 7B 01 FF") + threeTails + hex("7B") + row
                                  + hex("7B 7B 01 02 01 01 F6 7D 7D") + threeTails;
        FrameCutter cutter(vtrix::scanFrame);
        QByteArrayList frames;
        for (const char byte : stream) {
            for (const FrameCutter::Piece &piece : cutter.feed(QByteArray(1, byte))) {
                if (piece.isFrame)
                    frames.append(piece.bytes);
            }
        }
        QCOMPARE(frames, QByteArrayList({threeTails, row, threeTails}));
        QCOMPARE(vtrix::describeFrame(threeTails), "Route input 1 to output 2, 4, 8");
    }

    void readsNamesAsSpreadsheetsCopyThem()
    {
        QCOMPARE(vtrix::pastedNames("Lectern\r\n\r\n Cam 1 \r\n"),
                 QStringList({"Lectern", "", "Cam 1"}));
        QCOMPARE(vtrix::pastedNames("1\tLectern\n2\tCam\n"), QStringList({"Lectern", "Cam"}));
        QCOMPARE(vtrix::pastedNames("A\tB\n"), QStringList({"A", "B"}));
        QCOMPARE(vtrix::pastedNames("\"Two\nlines\"\n\"55\"\" TV\"\n65\" TV"),
                 QStringList({"Two lines", "55\" TV", "65\" TV"}));
        QVERIFY(vtrix::pastedNames("\n").isEmpty());
    }
};

RACKSIDE_TEST(CodecTest)

} // namespace rackside::test

#include "codec_test.moc"
