#include "core/mctrl/level.h"
#include "core/mctrl/models.h"
#include "core/mctrl/registers.h"
#include "tests/support/test.h"

#include <QtEndian>

namespace rackside::test {

class MctrlCodecTest : public QObject
{
    Q_OBJECT

    static QByteArray captured(const QString &name, const QString &side)
    {
        for (const QJsonValue capture : captures("mctrl")) {
            if (capture["name"] == name)
                return hex(capture[side + "_hex"].toString().toLatin1());
        }
        return {};
    }
    static QByteArray replyData(const QString &name)
    {
        return mctrl::decode(captured(name, "reply")).value_or(mctrl::Frame{}).data;
    }
    static QList<QByteArray> framesOf(const QList<FrameCutter::Piece> &pieces)
    {
        QList<QByteArray> frames;
        for (const FrameCutter::Piece &piece : pieces) {
            if (piece.isFrame)
                frames.append(piece.bytes);
        }
        return frames;
    }

    const QByteArray m_idReply = hex("AA55 0000 00FE 0000 0000 0000 02000000 0200 0711 6F56");

private Q_SLOTS:
    void everyCapturedFrameDecodesOrIsRefusedAsStated()
    {
        REQUIRE_SHARED_FOLDER();
        int frames = 0;
        for (const QJsonValue capture : captures("mctrl")) {
            const QByteArray name = capture["name"].toString().toLatin1();
            QList<mctrl::Frame> pair;
            for (const QString side : {"request", "reply"}) {
                const QByteArray bytes = hex(capture[side + "_hex"].toString().toLatin1());
                if (bytes.isEmpty())
                    continue;
                ++frames;
                const std::optional<mctrl::Frame> frame = mctrl::decode(bytes);
                const bool sound = capture[side + "_length_ok"].toBool()
                                   && capture[side + "_checksum_ok"].toBool();
                QVERIFY2(frame.has_value() == sound, name);
                if (!frame)
                    continue;
                QCOMPARE(frame->isReply, side == "reply");
                QCOMPARE(mctrl::encode(*frame), bytes);
                pair.append(*frame);
            }
            QVERIFY2(pair.size() < 2 || mctrl::answers(pair[1], pair[0]), name);
        }
        QVERIFY(frames > 100);
    }

    void capturedRepliesHoldTheirStatedValues()
    {
        REQUIRE_SHARED_FOLDER();
        const auto model = [](const QString &name) {
            const QByteArray id = replyData(name);
            return mctrl::Model::fromId(qFromLittleEndian<quint16>(id.constData())).name;
        };
        QCOMPARE(model("660pro_read_model_id"), "MCTRL660 Pro");
        QCOMPARE(model("m3_model_id_mctrl300"), "MCTRL300");
        QCOMPARE(model("vx1000pro_model_id"), "VX1000 Pro");
        QCOMPARE(mctrl::Health::decode(replyData("m3_monitor_block")), mctrl::Health(27.0, 4.9));
        QCOMPARE(mctrl::Health::decode(replyData("m3_temperature")).celsius, 36.0);
        QCOMPARE(mctrl::Health::decode(QByteArray(3, 0) + replyData("m3_voltage")).volts, 4.1);
        QCOMPARE(mctrl::Gains::decode(replyData("m3_brightness_read").mid(1)), mctrl::Gains());
        QCOMPARE(mctrl::sourceFromCode(replyData("m3_input_read")[0]), mctrl::Source::Dvi);
        QCOMPARE(replyData("m3_fpga_version"), hex("04030000"));
        QCOMPARE(replyData("m3_rx_model_firmware"), hex("0541 04020001"));
        for (const mctrl::Source source : mctrl::mctrlSources) {
            QVERIFY(!mctrl::hasSignal(replyData("m3_signal_mask_none")[0], source));
            QCOMPARE(mctrl::hasSignal(replyData("m3_signal_mask_hdmi")[0], source),
                     source == mctrl::Source::Hdmi);
            QCOMPARE(mctrl::hasSignal(replyData("m3_signal_mask_dvi")[0], source),
                     source == mctrl::Source::Dvi);
        }
        QCOMPARE(mctrl::decode(captured("m3_model_id_bad_request_ack2", "reply"))->status,
                 mctrl::Status::BadRequestSum);
    }

    void readsAFrostyCabinet()
    {
        QCOMPARE(mctrl::Health::decode(hex("81090000")), mctrl::Health(-4.5));
    }

    void cutsAReplySplitAtEveryByte()
    {
        for (qsizetype cut = 1; cut < m_idReply.size(); ++cut) {
            FrameCutter cutter(mctrl::scanReply);
            QVERIFY(cutter.feed(m_idReply.left(cut)).isEmpty());
            QCOMPARE(framesOf(cutter.feed(m_idReply.mid(cut))), QList{m_idReply});
        }
    }

    void cutsTwoRepliesFromOneReadAmidNoise()
    {
        FrameCutter cutter(mctrl::scanReply);
        QCOMPARE(framesOf(cutter.feed(hex("AA AA55") + m_idReply + m_idReply + hex("00"))),
                 QList({m_idReply, m_idReply}));
    }

    void falseLengthCostsNoReply()
    {
        const QByteArray header = hex("AA55 0000 00FE 0000 0000 0000 02000000");
        FrameCutter cutter(mctrl::scanReply);
        QCOMPARE(framesOf(cutter.feed(header + hex("FFFF") + m_idReply)), QList{m_idReply});
        QVERIFY(cutter.feed(header + hex("C800") + m_idReply).isEmpty());
        QCOMPARE(framesOf(cutter.flush()), QList{m_idReply});
    }

    void onlyTheListedRegistersCanBeWritten()
    {
        using mctrl::Target;
        int writable = 0;
        for (const Target target :
             {Target::SendingCard, Target::ReceivingCard, Target::FunctionCard}) {
            for (quint32 address = 0x00FFFF00; address < 0x01000200; ++address) {
                for (const quint16 size : {1, 2, 4, 256})
                    writable +=
                        mctrl::writeRequest({target, address, size}, {}, QByteArray(size, 0)) ? 1
                                                                                              : 0;
            }
        }
        QCOMPARE(writable, 1); // The cabinets' store, and nothing near the factory reset.
        QVERIFY(mctrl::mayWrite({Target::ReceivingCard, 0x01000011, 1}));
        QVERIFY(!mctrl::writeRequest(mctrl::reg::brightness, {}, hex("0000")));
    }

    void percentagesMatchAWorkingClientsTable()
    {
        QCOMPARE(mctrl::levelFromPercent(3), 0x08);
        QCOMPARE(mctrl::levelFromPercent(50), 0x80);
        QCOMPARE(LevelChange::parse("+0,1 %", mctrl::maxLevel)->appliedTo(7, mctrl::maxLevel), 8);
        QCOMPARE(LevelChange::parse("+50%", mctrl::maxLevel)->appliedTo(200, mctrl::maxLevel), 255);
    }
};

RACKSIDE_TEST(MctrlCodecTest)

} // namespace rackside::test

#include "codec_test.moc"
