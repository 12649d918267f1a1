#include "core/haf700/commands.h"
#include "tests/support/test.h"

namespace rackside::test {

class Haf700CodecTest : public QObject
{
    Q_OBJECT

    using Id = haf700::ReportId;

    static void checkText(const QByteArray &report, const QJsonObject &expect)
    {
        const auto id = static_cast<Id>(expect["report_id"].toInt());
        const std::optional<QByteArray> text = haf700::unwrapText(id, report);
        QCOMPARE(text, expect["text"].toString().toUtf8());
        QCOMPARE(haf700::wrapText(id, *text), report);
        const haf700::Message message = haf700::Message::parse(*text);
        const QJsonObject headers = expect["headers"].toObject();
        QCOMPARE(message.startLine, expect["start_line"].toString().toUtf8());
        QCOMPARE(message.body, expect["json"].toObject());
        QCOMPARE(message.headers.size(), headers.size());
        for (const QString &key : headers.keys())
            QCOMPARE(message.headers[key.toUtf8()], headers[key].toString().toUtf8());
        if (id == Id::Reply)
            QCOMPARE(haf700::Reply::decode(report)->ack, headers["AckNumber"].toString().toUInt());
    }

    static void checkBlock(const QByteArray &header, const QJsonObject &expect)
    {
        const QByteArray file(expect["file_size"].toInt(), '\0');
        const QByteArray report = header.leftJustified(1024, '\0');
        const std::optional<haf700::Block> block = haf700::Block::decode(report);
        QCOMPARE(block->id, expect["id"].toInt());
        QCOMPARE(block->count, expect["count"].toInt());
        QCOMPARE(block->index, expect["index"].toInt());
        QCOMPARE(block->payload.size(), expect["payload_len"].toInt());
        QCOMPARE(haf700::Block::of(file, block->id, block->index, haf700::BlockType::Jpeg).encode(),
                 report);
    }

    static QByteArray captured(const QString &name)
    {
        for (const QJsonValue capture : captures("haf700")) {
            if (capture["name"] == name)
                return hex(capture["hex"].toString().toLatin1());
        }
        return {};
    }

private Q_SLOTS:
    void everyCapturedReportDecodesToItsStatedValues()
    {
        REQUIRE_SHARED_FOLDER();
        QVERIFY(captures("haf700").size() > 20);
        for (const QJsonValue capture : captures("haf700")) {
            const QByteArray report = hex(capture["hex"].toString().toLatin1());
            const QJsonObject expect = capture["expect"].toObject();
            if (expect["kind"] == "text") {
                checkText(report, expect);
            } else if (expect["kind"] == "block") {
                checkBlock(report, expect);
            } else {
                const media::Limits limits = haf700::Capabilities::decode(report)->limits;
                QCOMPARE(limits.size, QSize(expect["width"].toInt(), expect["height"].toInt()));
                QCOMPARE(limits.framesPerSecond, expect["max_fps"].toInt());
                QCOMPARE(limits.bytes, expect["max_file_size"].toInt());
                QCOMPARE(limits.frames, expect["max_frame_count"].toInt());
            }
        }
        const auto after = haf700::Parameters::fromJson(
            haf700::Reply::decode(captured("haf_param_reply_escaped_after_upload"))->body);
        QCOMPARE(after->brightness, 80);
        QVERIFY((after->filled == std::array{true, true, false, false, false}));
    }

    void commandsEqualTheCapturedOnesByteForByte()
    {
        REQUIRE_SHARED_FOLDER();
        using haf700::Command;
        const auto report = [](const haf700::Command &sent, std::optional<quint32> sequence,
                               qint64 date) {
            return *haf700::wrapText(Id::Command, sent.text(sequence, date));
        };
        QCOMPARE(report(Command::liveMode(false), 43, 1756217658),
                 captured("haf_realtime_off_request"));
        QCOMPARE(report(Command::parameters(), {}, 0), captured("haf_param_request_bare"));
        QCOMPARE(report(Command::brightness(80), 44, 1756217658),
                 captured("haf_brightness_80_request"));
        QCOMPARE(report(Command::rotate(haf700::Rotation::None), 45, 1756217658),
                 captured("haf_rotate_0_request"));
        QCOMPARE(report(Command::colour(), {}, 0), captured("haf_get_sku_color_request_bare"));
        QCOMPARE(report(Command::announce("suspend", "suspend_1.jpg", 84050), 42, 1756217670),
                 captured("haf_transport_suspend_jpg_request"));
        QCOMPARE(report(Command::commit("suspend_1.jpg"), 42, 1756217672),
                 captured("haf_transported_request"));
    }

    // The lengths are the vendor document's, but for its misprinted one. Keys are in the order of a
    // capture.
    void everyCommandOfTheVendorDocumentHasItsBytes()
    {
        using haf700::Command;
        using Kind = haf700::Place::Kind;
        const auto announce = [](Kind kind, media::Format format) {
            return Command::announce(haf700::Place{kind}.type(),
                                     haf700::Place{kind}.fileName(format), 14442);
        };
        const std::tuple<haf700::Command, QByteArray, int, QByteArray> commands[] = {
            {Command::rotate(haf700::Rotation::Half), "POST rotate", 14, R"({"degree":180})"},
            {Command::brightness(99), "POST brightness", 12, R"({"value":99})"},
            {Command::announce("media", "1.jpg", 14442), "POST transport", 52,
             R"({"fileName":"1.jpg","fileSize":14442,"type":"media"})"},
            {Command::commit("1.jpg"), "POST transported", 34,
             R"({"fileName":"1.jpg","md5":1111111})"},
            {Command::liveMode(true), "POST realtimeDisplay", 15, R"({"enable":true})"},
            {Command::liveMode(false), "POST realtimeDisplay", 16, R"({"enable":false})"},
            {Command::displayInSleep(true), "POST displayInSleep", 15, R"({"enable":true})"},
            {announce(Kind::Slot, media::Format::Mp4), "POST transport", 62,
             R"({"fileName":"suspend_0.mp4","fileSize":14442,"type":"suspend"})"},
            {Command::deleteFile("suspend0.mp4"), "POST delMedia", 44,
             R"({"fileName":"suspend0.mp4","type":"suspend"})"},
            {Command::keepAlive(1705372154468), "STATE timestamp", 27,
             R"({"timestamp":1705372154468})"},
            {Command::keepAliveTimeout(99), "POST timeout", 12, R"({"value":99})"},
            {announce(Kind::BootVideo, media::Format::Mp4), "POST transport", 56,
             R"({"fileName":"logo_0.mp4","fileSize":14442,"type":"logo"})"},
            {Command::commit("logo_0.mp4"), "POST transported", 39,
             R"({"fileName":"logo_0.mp4","md5":1111111})"},
            {announce(Kind::Overlay, media::Format::Png), "POST transport", 58,
             R"({"fileName":"overlay.osd","fileSize":14442,"type":"media"})"},
            {announce(Kind::Firmware, media::Format::Other), "POST transport", 60,
             R"({"fileName":"update.zip","fileSize":14442,"type":"firmware"})"},
            {Command::setSerialNumber("AB1234567890123456780012345678CD"), "POST setDeviceSN", 41,
             R"({"sn":"AB1234567890123456780012345678CD"})"},
            {Command::setColour("0x1234"), "POST setSKUColor", 18, R"({"color":"0x1234"})"},
            {Command::parameters(), "POST param", 0, ""},
            {Command::serialNumber(), "POST getDeviceSN", 0, ""},
            {Command::colour(), "POST getSKUColor", 0, ""},
        };
        for (const auto &[sent, start, length, body] : commands) {
            QCOMPARE(sent.text(42, {}),
                     start + " 1\r\nSeqNumber=42\r\nContentType=json\r\nContentLength="
                         + QByteArray::number(length) + "\r\n\r\n" + body);
        }
        QCOMPARE(haf700::encodeSubcommand(haf700::Subcommand::FactoryReset), hex("02 01"));
        QCOMPARE(haf700::encodeSubcommand(haf700::Subcommand::Reboot), hex("02 02"));
    }

    void escapesTheLengthTheTextAndTheChecksum()
    {
        // 85 and 86 bytes make the lengths 5A and 5B; "T" and "U" with the length 6 make those
        // sums.
        const std::pair<QByteArray, QByteArray> frames[] = {
            {QByteArray(85, '\1'), hex("1E 5A 00 5B01") + QByteArray(85, '\1') + hex("AF 5A")},
            {QByteArray(86, '\1'), hex("1E 5A 00 5B02") + QByteArray(86, '\1') + hex("B1 5A")},
            {"T", hex("1E 5A 00 06 54 5B01 5A")},
            {"U", hex("1E 5A 00 06 55 5B02 5A")},
            {"Z[", hex("1E 5A 00 07 5B01 5B02 BC 5A")},
        };
        for (const auto &[text, frame] : frames) {
            QCOMPARE(haf700::wrapText(Id::Command, text), frame.leftJustified(1024, '\0'));
            QCOMPARE(haf700::unwrapText(Id::Command, frame), text);
        }
        QVERIFY(!haf700::wrapText(Id::Command, QByteArray(600, 'Z')));
    }

    void acceptsAReplyWithZeroOrTheRightChecksumOnly()
    {
        QVERIFY(haf700::unwrapText(Id::Reply, hex("20 5A 00 06 41 00 5A")));
        QVERIFY(haf700::unwrapText(Id::Reply, hex("20 5A 00 06 41 47 5A")));
        QVERIFY(!haf700::unwrapText(Id::Reply, hex("20 5A 00 06 41 48 5A")));
        QVERIFY(!haf700::unwrapText(Id::Reply, hex("20 5A 00 07 41 00 5A")));
    }

    void readsVersionsAndOtherLimits()
    {
        const auto versions = haf700::Versions::decode(hex("01 FFFF 02 01 09 C8"));
        QCOMPARE(versions->hardware, "");
        QCOMPARE(versions->firmware, "2.1.9.200");
        const auto small =
            haf700::Capabilities::decode(hex("14 03024001 060114 0904 00001000 0a026400 0b0103"));
        QCOMPARE(small->limits.size, QSize(320, 480));
        QCOMPARE(small->limits.framesPerSecond, 20);
        QCOMPARE(small->limits.bytes, 1048576);
        QCOMPARE(small->limits.frames, 100);
        QVERIFY(!small->playsH264);
    }
};

RACKSIDE_TEST(Haf700CodecTest)

} // namespace rackside::test

#include "codec_test.moc"
