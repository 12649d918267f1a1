#include "core/base/bytes.h"
#include "core/tfvep/commands.h"
#include "core/tfvep/unit.h"
#include "core/tfvep/video/av_packets.h"
#include "tests/support/test.h"

#include <QRegularExpression>
#include <QtEndian>

namespace rackside::tfvep {

class CodecTest : public QObject
{
    Q_OBJECT

    static QJsonObject capture(const QString &name)
    {
        for (const QJsonValue entry : test::captures("tfvep")) {
            if (entry["name"] == name)
                return entry.toObject();
        }
        return {};
    }
    static QByteArray bytesOf(const QJsonValue &digits)
    {
        return test::hex(digits.toString().toLatin1());
    }
    static QString vendorText() { return test::fileContent(test::sharedPath("vendor/tfvep.txt")); }

    static QJsonValue stated(const QString &key, const Message &message, const QByteArray &datagram)
    {
        const QByteArray padding = datagram.mid(16 + message.body.raw().size());
        const QJsonObject header{
            {"signature", QString(message.encode().left(4))},
            {"product_id", message.product},
            {"rand_code", message.randomCode},
            {"sequence_be", message.sequence},
            {"sequence_le", qbswap(message.sequence)},
            {"command_type", message.commandType},
            {"opcode", static_cast<int>(message.opcode)},
            {"length", message.declaredLength},
            {"hex_bytes", datagram.size()},
            {"body_shorter_than_length", message.body.raw().size() < message.declaredLength},
            {"padding_all_zero", padding.count('\0') == padding.size()},
            {"av_dst_mac", QString(message.body.bytes("av_dst_mac").toHex(':'))},
            {"av_dst_ip", QHostAddress(message.body.number("av_dst_ip")).toString()},
        };
        if (header.contains(key))
            return header[key];
        const QByteArray name = key.toLatin1();
        if (name.endsWith("_hex"))
            return QString(message.body.bytes(name.chopped(4)).toHex());
        return message.body.has(name) ? QJsonValue(qint64{message.body.number(name)})
                                      : QJsonValue();
    }

private Q_SLOTS:
    void decodesEveryCapturedMessageToItsStatedValues()
    {
        REQUIRE_SHARED_FOLDER();
        int checked = 0;
        for (const QJsonValue entry : test::captures("tfvep")) {
            if (entry["protocol"] != "tfvep")
                continue;
            const QByteArray datagram = bytesOf(entry["hex"]);
            const std::optional<Message> message = Message::decode(datagram);
            QVERIFY(message);
            const QJsonObject expected = entry["expect"].toObject();
            for (const QString &key : expected.keys()) {
                QVERIFY2(stated(key, *message, datagram) == expected[key],
                         qPrintable(entry["name"].toString() + ' ' + key));
            }
            ++checked;
        }
        QCOMPARE(checked, test::captures("tfvep").size() - 2); // The two below.
    }

    void decodesTheCapturedVideoPackets()
    {
        REQUIRE_SHARED_FOLDER();
        const QJsonObject video = capture("video_first_chunk_prefix");
        const QJsonValue expected = video["expect"];
        const QByteArray datagram = bytesOf(video["hex"]);
        const std::optional<Chunk> chunk = Chunk::read(datagram);
        QVERIFY(chunk);
        QCOMPARE(chunk->frame, expected["frame_number"].toInt());
        QCOMPARE(chunk->index, expected["chunk_index"].toInt());
        QCOMPARE(chunk->isLast, expected["last_chunk"].toBool());
        const JpegOutline outline = JpegOutline::read(chunk->bytes);
        QCOMPARE(outline.size,
                 QSize(expected["jpeg_width"].toInt(), expected["jpeg_height"].toInt()));
        QVERIFY(!outline.isWhole());
    }

    void takesTheLengthFromTheEthernetFrameOnlyWhereItIsUnderstated()
    {
        REQUIRE_SHARED_FOLDER();
        for (const auto &[name, size] :
             {std::pair("video_first_chunk_prefix", 1024), std::pair("frame_start", 20)}) {
            const QJsonObject entry = capture(name);
            const QByteArray payload = bytesOf(entry["hex"]).leftJustified(size, 'x');
            const QByteArray frame = QByteArray(12, 'm') + test::hex("0800")
                                     + bytesOf(entry["net"]["ip_udp_header_hex"]) + payload
                                     + "FCS!";
            const std::optional<CapturedDatagram> datagram = CapturedDatagram::read(frame);
            QVERIFY(datagram);
            QCOMPARE(QHostAddress(datagram->source).toString(), entry["net"]["src"].toString());
            QCOMPARE(datagram->port, entry["net"]["dst_port"].toInt());
            QCOMPARE(datagram->payload.toByteArray(), payload);
            QVERIFY(!CapturedDatagram::read(frame.left(50)));
        }
    }

    void encodesAnAliveReportAsARealReceiverDoes()
    {
        REQUIRE_SHARED_FOLDER();
        Message report = Message::make(Opcode::AliveReport);
        report.sequence = 0x6900;
        report.body.set("frame_counter", 31).set("success_frames", 31).set("my_ticks", 53909127);
        QCOMPARE(report.encode(), bytesOf(capture("alive_31_frames")["hex"]));
    }

    void readsSignalAndFormatFromRealAnnouncements()
    {
        REQUIRE_SHARED_FOLDER();
        const auto status = [](const char *name) {
            return SourceStatus::read(Message::decode(bytesOf(capture(name)["hex"]))->body).value();
        };
        QVERIFY(!status("status_no_signal_a").hasSignal);
        QCOMPARE(status("status_1080_25").formatText(), "1920×1080 at 25 Hz");
        QCOMPARE(status("status_1080_5994_mirabox").formatText(), "1920×1080 at 59.9 Hz");
        QVERIFY(status("status_1080_25").destination.isNull());
    }

    void namesAllOpcodesAndSendsNoneThatTheVendorMarksUnavailable()
    {
        REQUIRE_SHARED_FOLDER();
        const QRegularExpression row(R"(OPCODE_TF6x0_([\w ]+) \(0[xX](\w{4})\)\t(.*))");
        int count = 0;
        for (const QRegularExpressionMatch &match : row.globalMatch(vendorText())) {
            const Message message = Message::make(Opcode{match.captured(2).toUShort(nullptr, 16)});
            QCOMPARE(message.describe().section(':', 0, 0),
                     match.captured(1).remove(' ').replace("OWRD", "WORD"));
            const QString purpose = match.captured(3);
            QCOMPARE(message.maySend(),
                     !purpose.startsWith("N/A") && !purpose.startsWith("Please refer"));
            ++count;
        }
        QCOMPARE(count, 46);
    }

    void hasALayoutForEveryStructureOfTheVendor()
    {
        REQUIRE_SHARED_FOLDER();
        QStringList ours;
        for (int index = 0; index <= static_cast<int>(Structure::HdmiCecCmd); ++index) {
            QString fields;
            for (const Field &field : layoutOf(static_cast<Structure>(index))) {
                if (field.name != QByteArrayView("extra"))
                    fields +=
                        QString("%1:%2 ").arg(QString::fromLatin1(field.name)).arg(field.size);
            }
            ours.append(fields);
        }
        const QHash<QString, int> constants{{"", 1},
                                            {"IP_SIZE", 4},
                                            {"MAC_SIZE", 6},
                                            {"GROUPNAME_SIZE", 12},
                                            {"USERNAME_SIZE", 8},
                                            {"MAX_ADBUS_LEN", 64}};
        const QRegularExpression member(
            R"((?<!//)u(\d+)_t\s+(\w+)(?:\[(?:NET_PROTOCOL_)?(\w+)\])?;)");
        const QStringList structures =
            vendorText().replace("requence", "sequence").split("typedef struct").mid(1);
        QCOMPARE(structures.size(), 32);
        for (const QString &structure : structures) {
            QString fields;
            for (const QRegularExpressionMatch &match : member.globalMatch(structure)) {
                const int count = constants.value(match.captured(3), match.captured(3).toInt());
                fields += QString("%1:%2 ")
                              .arg(match.captured(2))
                              .arg(match.captured(1).toInt() / 8 * count);
            }
            QVERIFY2(!fields.isEmpty() && ours.contains(fields), qPrintable(fields));
        }
    }

    void showsTheFieldsOfAMessageThatIsNeverSent()
    {
        const auto message =
            Message::decode(test::hex("5446367a 6002 0000 0100 0003 0308 0006 01 03 00000102"));
        QCOMPARE(message->describe(), "PICTURE_BANDWIDTH_REQUEST: rule=1 quality=3 my_ticks=258");
    }

    void hidesThePasswordInEveryFormOfTheRequest()
    {
        for (const char *header :
             {"0002 0204 0038", "8002 0204 0038", "0002 0204 0010", "0002 0205 0010"}) {
            const QByteArray body = QByteArray("sesame").repeated(10);
            const auto message =
                Message::decode(test::hex(QByteArray("5446367a 6002 0000 0100") + header) + body);
            QVERIFY(!message->masked().contains("sesame"));
            QVERIFY(!message->describe().contains("mesesame"));
        }
    }

    void leavesForeignAndLaterTrafficUnread()
    {
        QVERIFY(!Message::decode("HELLO, this is a television"));
        QVERIFY(!Message::decode(test::hex("5446265a 6002 0000 0100 0001 0104 0000")));
        QVERIFY(!Message::decode(test::hex("5446367a 6002 0000 0100 0001 0104 00")));
        const QByteArray later = test::hex("5446367a 6301 10 8080 0000 0001 0003 0303 0000");
        QVERIFY(isLaterDialect(later) && !Message::decode(later));
    }

    void matchesAReplyThatEchoesOnlyInItsBody()
    {
        const auto reply = Message::decode(
            test::hex("5446367a 6301 0000 7777 8003 0301 000a 00000001 00000002 1234"));
        QVERIFY(reply->echoes(0x1234) && reply->echoes(0x7777) && !reply->echoes(0x1235));
    }

    void readsPeaksFromBothAudioFormats()
    {
        const QByteArray wide =
            test::hex("00 5555555555555555555555 00000000 40000000 10000000 00000000 e0000000");
        QVERIFY(readAudioPeaks(wide) == (AudioPeaks{0.5F, 0.25F}));
        QVERIFY(readAudioPeaks(test::hex("00000000 8000 2000")) == (AudioPeaks{1.0F, 0.25F}));
        QVERIFY(!readAudioPeaks("something else entirely"));
    }

    void refusesBadInputByName()
    {
        VERIFY_ERROR(CecCommand::parse("44 41 00 00"), ErrorCode::BadInput, "1 to 3 bytes");
        VERIFY_ERROR(AdbusBytes::parse("0", "abc"), ErrorCode::BadInput, "not hex");
        VERIFY_ERROR(SinkStatus::parse(true, "1.0.0"), ErrorCode::BadInput, "1.0.0.0");
        VERIFY_ERROR(Credentials::parse({}, "ninebytes"), ErrorCode::BadInput, "at most 8");
        VERIFY_ERROR(parseAddress("192.168.55"), ErrorCode::BadInput, "192.168.168.55");
        QCOMPARE(parseAddress(" 192.168.168.055 ")->toString(), "192.168.168.55");
    }
};

RACKSIDE_TEST(CodecTest)

} // namespace rackside::tfvep

#include "codec_test.moc"
