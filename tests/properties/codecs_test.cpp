#include "app/kinds/kinds.h"
#include "core/base/bytes.h"
#include "core/edid/import.h"
#include "core/haf700/codec.h"
#include "core/mctrl/codec.h"
#include "core/site/site_format.h"
#include "core/sony/codec.h"
#include "core/tfvep/message.h"
#include "core/tfvep/video/frame_assembler.h"
#include "core/vtrix/codec.h"
#include "tests/properties/property.h"

#include <QBuffer>
#include <QImage>

#include <random>

namespace rackside::test {

class CodecPropertiesTest : public QObject
{
    Q_OBJECT

    static mctrl::Frame anyWallFrame(bool isReply)
    {
        const auto byte = [] { return static_cast<quint8>(anyNumber(0, 255)); };
        mctrl::Frame frame{isReply,
                           static_cast<mctrl::Status>(byte()),
                           byte(),
                           {byte(), byte(), static_cast<quint16>(anyNumber(0, 0xFFFF))},
                           static_cast<mctrl::Target>(byte()),
                           anyFlag(),
                           ByteReader(anyBytes(4, 4), ByteOrder::Big).u32(),
                           static_cast<quint16>(anyNumber(0, 40))};
        if (isReply || frame.isWrite)
            frame.data = anyBytes(frame.length, frame.length);
        return frame;
    }

    static vtrix::Message anyMatrixMessage()
    {
        const auto input = anyPort<vtrix::Input>();
        const auto output = anyPort<vtrix::Output>();
        const int offset = 16 * anyNumber(0, 15);
        QList<vtrix::Output> outputs;
        QList<vtrix::Input> inputs;
        for (const vtrix::Output each : vtrix::Output::all()) {
            if (anyFlag())
                outputs.append(each);
            inputs.append(anyPort<vtrix::Input>());
        }
        const std::array<vtrix::Message, 10> messages{
            vtrix::Route{input, outputs},
            vtrix::StorePreset{anyPort<vtrix::Preset>()},
            vtrix::RecallPreset{anyPort<vtrix::Preset>()},
            vtrix::RoutingReport{inputs},
            vtrix::SetNetwork{anyFlag() ? std::optional<quint32>(anyNumber(0, 1 << 30))
                                        : std::nullopt},
            vtrix::ReadEdidRow{output, offset},
            vtrix::EdidRow{output, offset, anyBytes(16, 16)},
            vtrix::EdidReadFailed{output, offset},
            vtrix::WriteEdidRow{input, offset, anyBytes(16, 16)},
            vtrix::FactoryReset{}};
        return messages.at(anyNumber(0, 9));
    }

    static sony::Command anyDisplayCommand()
    {
        return {static_cast<sony::Function>(anyNumber(0, 0xFFFF)),
                anyFlag() ? std::optional<quint8>(anyNumber(0, 255)) : std::nullopt};
    }

    static sony::Answer anyDisplayAnswer()
    {
        const auto status = static_cast<sony::Answer::Status>(anyNumber(0, 6));
        const int size = std::array{0, 1, 4, 11}.at(anyNumber(0, 3));
        return {status, status == sony::Answer::Status::Done ? anyBytes(size, size) : QByteArray()};
    }

    // Frames with noise between them give the same frames whether fed whole or cut anywhere; and
    // without the noise, exactly those that were sent.
    static bool cutsAlike(const FrameScanner &scanner, const std::function<QByteArray()> &anyFrame)
    {
        return holdsAlways([&] {
            const bool isNoisy = anyFlag();
            QByteArrayList sent;
            QByteArray stream;
            for (int count = anyNumber(1, 4); count > 0; --count) {
                sent.append(anyFrame());
                stream += anyBytes(0, isNoisy ? 8 : 0) + sent.last();
            }
            const auto framesWhenCut = [&](int longestPiece) {
                FrameCutter cutter(scanner);
                QList<FrameCutter::Piece> pieces;
                for (qsizetype at = 0, size = 0; at < stream.size(); at += size) {
                    size = longestPiece > 0 ? anyNumber(1, longestPiece) : stream.size();
                    pieces += cutter.feed(stream.mid(at, size));
                }
                QByteArrayList frames;
                for (const FrameCutter::Piece &piece : pieces + cutter.flush()) {
                    if (piece.isFrame)
                        frames.append(piece.bytes);
                }
                return frames;
            };
            const QByteArrayList whole = framesWhenCut(0);
            const bool alike = framesWhenCut(1) == whole && framesWhenCut(24) == whole
                               && (isNoisy || whole == sent);
            RC_ASSERT(alike);
        });
    }

    static bool roundTrips(const std::function<bool()> &once)
    {
        return holdsAlways([&once] { RC_ASSERT(once()); });
    }

private Q_SLOTS:
    void wallFramesRoundTrip()
    {
        QVERIFY(roundTrips([] {
            const mctrl::Frame frame = anyWallFrame(anyFlag());
            return mctrl::decode(mctrl::encode(frame)) == frame;
        }));
    }

    void matrixMessagesRoundTrip()
    {
        QVERIFY(roundTrips([] {
            const vtrix::Message message = anyMatrixMessage();
            const std::optional<vtrix::Message> back = vtrix::decode(vtrix::encode(message));
            return back && back->index() == message.index()
                   && vtrix::encode(*back) == vtrix::encode(message);
        }));
    }

    void displayCommandsAndAnswersRoundTrip()
    {
        QVERIFY(roundTrips([] {
            const sony::Command command = anyDisplayCommand();
            const std::optional<sony::Command> heard = sony::decodeCommand(sony::encode(command));
            const sony::Answer answer = anyDisplayAnswer();
            const sony::Answer back = sony::decodeAnswer(sony::encode(answer));
            return heard && heard->function == command.function && heard->value == command.value
                   && back.status == answer.status && back.data == answer.data;
        }));
    }

    void lcdTextsAndBlocksRoundTrip()
    {
        QVERIFY(roundTrips([] {
            const auto id = anyFlag() ? haf700::ReportId::Command : haf700::ReportId::Reply;
            const QByteArray text = anyBytes(0, 120);
            const QByteArray file = anyBytes(1, 60).repeated(anyNumber(1, 80));
            QByteArray joined;
            for (int index = 0; index < haf700::Block::countFor(file.size()); ++index) {
                const QByteArray report =
                    haf700::Block::of(file, 7, index, haf700::BlockType::Jpeg).encode();
                joined += haf700::Block::decode(report)->payload;
            }
            return haf700::unwrapText(id, *haf700::wrapText(id, text)) == text && joined == file;
        }));
    }

    void extenderMessagesRoundTrip()
    {
        QList<const tfvep::OpcodeInfo *> opcodes;
        for (int code = 0; code <= 0xFFFF; ++code) {
            if (const tfvep::OpcodeInfo *info = tfvep::findOpcode(static_cast<tfvep::Opcode>(code)))
                opcodes.append(info);
        }
        QVERIFY(roundTrips([&opcodes] {
            const tfvep::OpcodeInfo &info =
                *opcodes[anyNumber(0, static_cast<int>(opcodes.size()) - 1)];
            tfvep::Message message = tfvep::Message::make(info.opcode);
            message.sequence = static_cast<quint16>(anyNumber(0, 0xFFFF));
            for (const tfvep::Field &field : tfvep::layoutOf(info.command))
                message.body.setBytes(field.name, anyBytes(0, std::min(field.size, 12)));
            const std::optional<tfvep::Message> back = tfvep::Message::decode(message.encode());
            return back && back->opcode == message.opcode && back->sequence == message.sequence
                   && back->kind() == message.kind() && back->body.raw() == message.body.raw();
        }));
    }

    void edidsRoundTripAsHexText()
    {
        QVERIFY(roundTrips([] {
            QList<QByteArray> blocks{edid::header.toByteArray() + anyBytes(120, 120)};
            if (anyFlag())
                blocks.append(hex("70") + anyBytes(127, 127));
            const edid::Edid made = edid::Edid::assemble(blocks);
            const auto found = edid::findEdids(made.hexText().toLatin1(), "text");
            return found && *found == QList{made};
        }));
    }

    void sitesRoundTrip()
    {
        QVERIFY(roundTrips([] {
            const auto anyText = [] { return QString::fromLatin1(anyBytes(0, 12)); };
            SiteData site{anyText(), anyText(), {}, {}, {{'x' + anyText(), anyText()}}};
            for (int count = anyNumber(0, 3); count > 0; --count) {
                site.devices.append({QString::number(count) + anyText(),
                                     allKinds().at(anyNumber(0, 4))->key(),
                                     "Ä \"名\"",
                                     "/dev/x",
                                     {anyText(), anyText(), anyFlag()},
                                     {},
                                     anyFlag(),
                                     {{anyText(), count}}});
            }
            const Result<ParsedSite> back = parseSite(serializeSite(site));
            return back && back->data == site;
        }));
    }

    void streamParsersDoNotCareHowTheBytesAreCut()
    {
        QVERIFY(cutsAlike(mctrl::scanReply, [] { return mctrl::encode(anyWallFrame(true)); }));
        QVERIFY(cutsAlike(mctrl::scanRequest, [] { return mctrl::encode(anyWallFrame(false)); }));
        QVERIFY(cutsAlike(vtrix::scanFrame, [] { return vtrix::encode(anyMatrixMessage()); }));
        QVERIFY(cutsAlike(sony::scanAnswer, [] { return sony::encode(anyDisplayAnswer()); }));
        QVERIFY(cutsAlike(sony::scanCommand, [] { return sony::encode(anyDisplayCommand()); }));
    }

    void aVideoFrameComesOutWholeFromAnyChunksInAnyOrder()
    {
        QImage picture(48, 32, QImage::Format_RGB32);
        picture.fill(Qt::darkCyan);
        QBuffer jpeg;
        QVERIFY(picture.save(&jpeg, "jpeg"));
        QVERIFY(roundTrips([whole = jpeg.data()] {
            const int size = anyNumber(16, 700);
            const auto number = static_cast<quint16>(anyNumber(0, 0xFFFF));
            std::vector<tfvep::Chunk> chunks;
            for (qsizetype at = 0; at < whole.size(); at += size) {
                const QByteArrayView rest = QByteArrayView(whole).sliced(at);
                chunks.insert(chunks.end(), anyNumber(1, 2),
                              {number, static_cast<quint16>(at / size), rest.size() <= size,
                               rest.first(std::min<qsizetype>(size, rest.size()))});
            }
            std::ranges::shuffle(chunks, std::mt19937(anyNumber(0, 1 << 20)));
            tfvep::FrameAssembler assembler;
            QByteArrayList frames;
            for (const tfvep::Chunk &chunk : chunks) {
                if (const std::optional<QByteArray> frame = assembler.add(chunk))
                    frames.append(*frame);
            }
            return frames == QByteArrayList{whole};
        }));
    }
};

RACKSIDE_TEST(CodecPropertiesTest)

} // namespace rackside::test

#include "codecs_test.moc"
