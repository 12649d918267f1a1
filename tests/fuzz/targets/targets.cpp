#include "tests/fuzz/targets/targets.h"

#include "app/kinds/kinds.h"
#include "core/base/bytes.h"
#include "core/edid/common.h"
#include "core/edid/edit.h"
#include "core/edid/import.h"
#include "core/edid/library.h"
#include "core/edid/wording.h"
#include "core/haf700/commands.h"
#include "core/mctrl/layout_record.h"
#include "core/mctrl/registers.h"
#include "core/mctrl/settings.h"
#include "core/media/filters.h"
#include "core/media/picture_facts.h"
#include "core/media/probe.h"
#include "core/media/readers.h"
#include "core/remote/framing.h"
#include "core/remote/http_message.h"
#include "core/remote/osc_message.h"
#include "core/remote/videohub_block.h"
#include "core/scenes/scene_runner.h"
#include "core/scenes/site_rules.h"
#include "core/sim/mctrl_records.h"
#include "core/site/site_format.h"
#include "core/sony/dialect.h"
#include "core/tfvep/commands.h"
#include "core/tfvep/unit.h"
#include "core/tfvep/video/frame_assembler.h"
#include "core/vtrix/codec.h"

namespace rackside::test {
namespace {

void promise(bool kept, const char *what)
{
    if (!kept)
        qFatal("Broken promise: %s", what);
}

QByteArrayList framesIn(const QByteArray &input, const FrameScanner &scanner)
{
    FrameCutter cutter(scanner);
    QByteArray joined;
    QByteArrayList frames;
    const QList<FrameCutter::Piece> pieces = cutter.feed(input);
    for (const FrameCutter::Piece &piece : pieces + cutter.flush()) {
        joined += piece.bytes;
        if (piece.isFrame)
            frames.append(piece.bytes);
    }
    promise(joined == input, "every byte is in a frame or is noise");
    return frames;
}

void fuzzMctrl(const QByteArray &input)
{
    for (const QByteArray &bytes :
         framesIn(input, mctrl::scanReply) + framesIn(input, mctrl::scanRequest)) {
        const std::optional<mctrl::Frame> frame = mctrl::decodeUnchecked(bytes);
        promise(frame && mctrl::decode(mctrl::encode(*frame)) == frame,
                "a frame that was cut decodes and encodes");
        mctrl::describe(*frame);
        mctrl::Health::decode(frame->data);
    }
    mctrl::decode(input);
}

// Also inside records with the right sums, which no mutation would find.
void fuzzLayout(const QByteArray &input)
{
    const QRect canvas(0, 0, mctrl::Layout::longestSide, mctrl::Layout::longestSide);
    for (const QByteArray &record : {input, sim::nssdRecordOf(input), sim::dsciRecordOf(input)}) {
        const Result<mctrl::Layout> layout = mctrl::decodeWholeRecord(record);
        promise(!layout || layout->isEmpty() || canvas.contains(layout->bounds()),
                "a layout stays within its limits");
    }
}

QByteArrayList layoutSeeds()
{
    mctrl::Layout layout;
    sim::addChain(layout, 0, {0, 0, 2, 2}, {64, 64});
    return {
        sim::nssdRecord(layout), sim::dsciRecord(layout),
        QByteArray::fromHex("0100 0000 0000 0100 0100 0000 0000 0000 0000 00000000 4000 4000 00"),
        R"({"ScreenDataInSoftSpace":[{"ScrType":1,"CabinetInDevice":[{"DevID":0,"NetPort":0,
            "ConnectID":0,"XPos":0,"YPos":0,"Width":8,"Height":8}]}]})"};
}

void fuzzVtrix(const QByteArray &input)
{
    for (const QByteArray &frame : framesIn(input, vtrix::scanFrame)) {
        vtrix::describeFrame(frame);
        const std::optional<vtrix::Message> message = vtrix::decode(frame);
        promise(!message || vtrix::decode(vtrix::encode(*message)),
                "a message encodes to one that decodes");
    }
}

void fuzzSony(const QByteArray &input)
{
    for (const QByteArray &frame : framesIn(input, sony::scanAnswer)) {
        const sony::Answer answer = sony::decodeAnswer(frame);
        sony::statusText(answer.status);
        sony::Fittings::fromAnswer(answer.data);
        sony::Dialect::bravia().answerTo({sony::Function::Input}, frame);
    }
    for (const QByteArray &frame : framesIn(input, sony::scanCommand)) {
        sony::decodeCommand(frame);
        sony::Dialect::bravia().decodeCommand(frame);
    }
    const sony::Dialect &lines = sony::Dialect::simpleIp();
    for (const QByteArray &frame : framesIn(input, lines.scan)) {
        lines.decodeNotice(frame);
        lines.answerTo({sony::Function::Volume}, frame);
    }
}

void fuzzHaf700(const QByteArray &input)
{
    haf700::describeReport(input);
    haf700::Versions::decode(input);
    if (const std::optional<haf700::Capabilities> found = haf700::Capabilities::decode(input))
        promise(!found->limits.size.isEmpty() && found->limits.framesPerSecond > 0,
                "limits are usable");
    if (const std::optional<haf700::Block> block = haf700::Block::decode(input))
        promise(block->encode().size() == haf700::reportSize, "a block fills a report");
    // Also as a reply's text, since few inputs would get the frame's length right.
    for (const QByteArray &report :
         {input, haf700::wrapText(haf700::ReportId::Reply, input).value_or(input)}) {
        if (const std::optional<haf700::Reply> reply = haf700::Reply::decode(report))
            haf700::Parameters::fromJson(reply->body);
    }
}

void fuzzTfvep(const QByteArray &input)
{
    tfvep::isLaterDialect(input);
    const std::optional<tfvep::Message> message = tfvep::Message::decode(input);
    if (!message)
        return;
    promise(tfvep::Message::decode(message->encode()).has_value(),
            "a message encodes to one that decodes");
    message->describe();
    message->masked();
    tfvep::Unit{"lo", {}}.learnFrom(*message);
}

// The input is datagrams, each after a byte that gives its length.
void fuzzVideo(const QByteArray &input)
{
    tfvep::CapturedDatagram::read(input);
    tfvep::readAudioPeaks(input);
    tfvep::JpegOutline::read(input);
    tfvep::FrameAssembler assembler;
    for (ByteReader reader(input, ByteOrder::Big); reader.remaining() > 0;) {
        const QByteArrayView datagram = reader.bytes(reader.u8());
        const std::optional<tfvep::Chunk> chunk = tfvep::Chunk::read(datagram);
        const std::optional<QByteArray> frame = chunk ? assembler.add(*chunk) : std::nullopt;
        promise(!frame || tfvep::JpegOutline::read(*frame).isWhole(), "only whole frames come out");
    }
}

void fuzzEdid(const QByteArray &input)
{
    const Result<edid::Edid> parsed = edid::Edid::parse(input);
    if (!parsed)
        return;
    promise(parsed->bytes() == input, "parsing keeps every byte");
    edid::facts(*parsed);
    edid::summary(edid::describe(*parsed));
    const edid::Edid fitted = edid::fitted(*parsed);
    promise(fitted.bytes().size() <= 256 && fitted.badChecksums().isEmpty(),
            "a fitted EDID is whole");
    edid::losses(*parsed, fitted);
    const Result<edid::Edid> edited =
        edid::edited(*parsed, {"Name", QSize(1920, 1080), {}, edid::AudioChoice::Stereo});
    promise(!edited || edited->badChecksums().isEmpty(), "an edited EDID has right checksums");
    std::ignore = edid::commonEdid({{"Fuzzed", *parsed}, edid::standardEdids().last()});
}

void fuzzEdidFile(const QByteArray &input)
{
    const Result<QList<edid::Edid>> found = edid::findEdids(input, "file");
    promise(!found || (!found->isEmpty() && found->size() <= edid::mostEdidsInAFile),
            "success means an EDID");
}

void fuzzIrFile(const QByteArray &input)
{
    const Result<tfvep::IrPulses> code = tfvep::IrPulses::parse(input);
    promise(!code || (!code->durations.isEmpty() && !code->durations.contains(0)),
            "success means durations");
}

// As a picture, and as ffprobe's answers: a line of JSON, then the packets.
void fuzzMedia(const QByteArray &input)
{
    media::heifFormat(input);
    media::loneHeifTurn(input);
    media::PictureFacts::read(input, media::rasterFormat(input.left(16)));
    promise(media::withInksAsRgba(input).size() == input.size(), "relabelling moves nothing");
    const qsizetype cut = input.indexOf('\n');
    const std::optional<media::VideoInfo> header = media::parseProbe(input.left(cut));
    if (!header)
        return;
    const media::Source source{.path = {},
                               .video = media::withScan(*header, {}, input.mid(cut), {})};
    const Result<media::VideoPlan> plan = media::VideoPlan::make(*source.video, {}, {});
    if (!plan || source.video->frames == 0)
        return;
    promise(plan->isUntouched || plan->frames() <= media::Limits().frames,
            "a plan keeps the limit");
    media::convertArguments(source, {}, {}, *plan, {});
}

QByteArrayList mediaSeeds()
{
    return {
        QByteArray::fromHex(
            "FFD8 FFE2 0012 4943435F50524F46494C4500 0101 0000 FFC0 0008 080001000104 FFDA FFD9"),
        QByteArray::fromHex(
            "49492A00 08000000 0200 0601 0300 01000000 05000000 7387 0700 04000000 00000000"),
        QByteArray::fromHex(
            "474946383961 0100 0100 000000 21F9 01 00 00 2C 0000000001000100 00 02 00 3B"),
        R"({"format":{"format_name":"mov,mp4","duration":"1"},"streams":[{"codec_type":"video","width":4,)"
        R"("height":4,"sample_aspect_ratio":"1:1","avg_frame_rate":"2/1","side_data_list":[{"rotation":90}]}]})"
        "\n0,0.5,900,K_\n0.5,0.5,90,__\n"};
}

void fuzzSite(const QByteArray &input)
{
    const Kinds kinds = allKinds();
    const Result<ParsedSite> parsed = parseSite(input, siteRules(kinds));
    if (!parsed)
        return;
    const QByteArray saved = serializeSite(parsed->data);
    const Result<ParsedSite> again = parseSite(saved, siteRules(kinds));
    promise(again && serializeSite(again->data) == saved,
            "a site that opens can be saved and opened again");
    // These clients never connect, so no address in the input is reached.
    Site site(parsed->data);
    Rack rack(site, kinds, {.keepsConnected = false});
    Desk desk(rack);
    edid::Library::fromJson(site.section(edid::Library::siteSection).toObject());
    for (const Scene &scene : scenesOf(site))
        SceneRunner(desk, scene).plan();
}

void fuzzRemote(const QByteArray &input)
{
    if (const Result<QList<remote::OscMessage>> messages = remote::OscMessage::decode(input)) {
        for (const remote::OscMessage &message : *messages)
            promise(message.toLine().count('\n') == 1, "no argument adds a line");
    }
    std::ignore = remote::OscMessage::fromText(input);
    remote::MessageCutter asItComes(remote::framingOf(input));
    for (const char byte : input)
        asItComes.feed(byte);
    for (const remote::Framing framing : {remote::Framing::Slip, remote::Framing::SizeFirst}) {
        remote::MessageCutter cutter(framing);
        std::optional<QByteArray> message;
        for (const char byte : remote::framed(input, framing))
            message = cutter.feed(byte);
        promise(message.value_or(QByteArray()) == input, "a packet comes out of its frame");
    }
    remote::VideohubReader reader;
    for (const QString &line : QString::fromUtf8(input).split('\n')) {
        promise(remote::OscMessage::fromLine(line).toLine().count('\n') == 1, "a line stays one");
        if (const std::optional<remote::VideohubBlock> block = reader.feed(line)) {
            promise(block->encode().count('\n') == block->lines.size() + 2, "no name adds a line");
            const QList<int> ports = block->entries(8).value_or(QMap<int, QString>()).keys();
            promise(ports.isEmpty() || (ports.first() >= 0 && ports.last() < 8),
                    "ports are in range");
        }
    }
    const auto parsed = remote::parseHttpRequest(input);
    if (const auto *request = std::get_if<remote::HttpRequest>(&parsed))
        promise(request->size > 0 && request->size <= input.size(),
                "a request takes its own bytes");
}

QByteArrayList edidSeeds()
{
    QByteArrayList seeds;
    for (const edid::NamedEdid &standard : edid::standardEdids())
        seeds.append(standard.edid.bytes());
    return seeds;
}

QByteArrayList tfvepSeeds()
{
    QByteArrayList seeds;
    for (int code = 0; code <= 0x0FFF; ++code) {
        if (const auto opcode = static_cast<tfvep::Opcode>(code); tfvep::findOpcode(opcode))
            seeds.append(tfvep::Message::make(opcode).encode().left(128));
    }
    return seeds;
}

QByteArrayList fromHex(const QByteArray &seeds)
{
    QByteArrayList list = seeds.split(',');
    for (QByteArray &seed : list)
        seed = QByteArray::fromHex(seed);
    return list;
}

} // namespace

const QList<FuzzTarget> &fuzzTargets()
{
    static const QList<FuzzTarget> targets{
        {"mctrl", fuzzMctrl,
         [] {
             return fromHex("55AA0000FE000000000000000200000002005756, "
                            "AA55000000FE00000000000002000000020007116F56");
         }},
        {"vtrix", fuzzVtrix,
         [] {
             return fromHex("7B7B01020101F57D7D, 7B7B1104000102030B7D7D, 7B7B130500C0A80101727D7D");
         }},
        {"sony", fuzzSony,
         [] {
             return fromHex("70000C0201060700040E000000009E, 700373, 8C000002018F, 833030FFFFE1");
         }},
        {"haf700", fuzzHaf700,
         [] {
             return fromHex("14010200010302E00106011E0904000040010B020103, 1F5C00161B0055005401")
                    << "1 200\r\nAckNumber=1\r\n\r\n{\"brightness\": 0,\"degree\": "
                       "0,\"suspendMediaActive\": [1,0]}";
         }},
        {"layout", fuzzLayout, layoutSeeds},
        {"tfvep", fuzzTfvep, tfvepSeeds},
        {"video", fuzzVideo,
         [] {
             return fromHex("13 00010000 FFD8 FFC0000B0800100010011100 00, 12 00018001 "
                            "FFDA0008010100003F00 1234 FFD9");
         }},
        {"edid", fuzzEdid, edidSeeds},
        {"edid_file", fuzzEdidFile,
         [] {
             return edidSeeds().mid(0, 1)
                    << "EDID:\n" + edid::standardEdids().first().edid.hexText().toLatin1();
         }},
        {"ir_file", fuzzIrFile,
         [] {
             return QByteArrayList{"# A remote\n900 450, 56 169\n", "space 9\npulse 8\ntimeout 7",
                                   "int a[2] = {9, 8};", "type: raw\ndata: 9 8",
                                   "pulse;space\n9;8"};
         }},
        {"media", fuzzMedia, mediaSeeds},
        {"remote", fuzzRemote,
         [] {
             return fromHex("2362756E646C6500 0000000000000001 00000014 2F610000 2C667300 3F000000 "
                            "78000000 00000000")
                    << "/rackside/scene \"Close of day\"\nVIDEO OUTPUT ROUTING:\n0 1\n\n"
                    << "POST /api/v1/a%2Fb?token=1 HTTP/1.1\r\nHost: x\r\nContent-Length: "
                       "2\r\n\r\n{}";
         }},
        {"site", fuzzSite,
         [] {
             return QByteArrayList{
                 R"({"format":1,"devices":[{"id":"w","kind":"wall","settings":{"ceiling":9,"gang":"g"}},
                 {"id":"m","kind":"matrix","settings":{"size":4,"locked":[1],"inputs":["a"]}}],"edids":{"files":[]},
                 "scenes":[{"name":"A","function_key":1,"devices":{"w":{"brightness":"40%"},"m":{"output_1":2}}}]})"};
         }},
    };
    return targets;
}

} // namespace rackside::test
