#include "core/tfvep/layout.h"

#include <map>

namespace rackside::tfvep {
namespace {

// Gives the table below the look of the structures that it describes.
struct Fields
{
    Layout layout;

    Fields &add(const char *name, int size, Field::Type type)
    {
        layout.append({name, size, type});
        return *this;
    }
    Fields &u8(const char *name) { return add(name, 1, Field::Type::Number); }
    Fields &u16(const char *name) { return add(name, 2, Field::Type::Number); }
    Fields &u32(const char *name) { return add(name, 4, Field::Type::Number); }
    Fields &code(const char *name, int size) { return add(name, size, Field::Type::Code); }
    Fields &text(const char *name, int size) { return add(name, size, Field::Type::Text); }
    Fields &bytes(const char *name, int size) { return add(name, size, Field::Type::Bytes); }
    Fields &address(const char *name) { return add(name, 4, Field::Type::Address); }

    Fields &ticks() { return u32("my_ticks"); }
    Fields &echo() { return ticks().u32("reply_ticks").u16("reply_sequence_id"); }
    Fields &wideEcho() { return ticks().u32("reply_ticks").u32("reply_sequence_id"); }
    Fields &user() { return text("username", userSize); }
    Fields &password() { return add("password", passwordSize, Field::Type::Secret); }
    // Real units declare three bytes more than the vendor's structure has.
    Fields &extra() { return bytes("extra", 3); }
    Fields &identity()
    {
        code("product_type", 4).code("firmware_protocol_version", 2);
        return text("my_groupname", nameSize).text("machine_name", nameSize);
    }
    Fields &peer()
    {
        return address("my_ip").u16("my_cmd_port").bytes("my_reserved", 4).identity();
    }
    Fields &destination() { return bytes("av_dst_mac", 6).address("av_dst_ip"); }
    Fields &streams()
    {
        u16("cmd_port").u8("cmd_streamtype").u16("ps2_port").u8("ps2_streamtype");
        u16("audio_port").u8("audio_streamtype").u16("video_port").u8("video_streamtype");
        u16("reserve1_port").u8("reserve1_streamtype");
        u16("reserve2_port").u8("reserve2_streamtype");
        return echo().bytes("support_list", 12);
    }
    Fields &sent() { return u16("xmt_width").u16("xmt_height").u16("xmt_audiorate"); }
    Fields &source()
    {
        code("input_source", 2).u16("source_width").u16("source_height");
        return u16("source_framerate").sent();
    }
    Fields &switches()
    {
        return u8("remote_onoff").u8("compress_highlow").u8("hdcp_onoff").u8("macrovision_onoff");
    }
};

std::map<Structure, Fields> allLayouts()
{
    using enum Structure;
    std::map<Structure, Fields> of{{None, {}}};
    of[DiscoverAnnounce].identity();
    of[DiscoverRequest].identity().code("ask_type", 4);
    of[DiscoverReply].identity().u16("reply_sequence_id");
    of[ConnectingRequest].peer().user().ticks();
    of[ConnectingReply].peer().echo();
    of[PasswordRequest].user().password().streams();
    of[PasswordReply].destination().streams();
    of[Reply].u16("status").echo();
    of[ListenOnlyAllow].peer().destination().streams();
    of[DisconnectingRequest].user().ticks();
    of[DisconnectingReply].user().echo();
    of[AliveReport].u8("frame_counter").u8("success_frames").u8("fail_frames").ticks();
    of[AliveReport].u16("display_width").u16("display_height").u8("kb_push_flag").u8("kb_push_no");
    of[AliveReport].bytes("kb_scan_code", 20).u8("audio_status").u8("next_flag").extra();
    of[StatusOkReply].echo();
    of[DataLostReport].ticks();
    of[DataLostReply].echo();
    of[SourceStatusAnnounce].destination().source().ticks().switches().u8("avi_info_db2").extra();
    of[SourceChangeRequest].code("input_source", 2).sent().ticks();
    of[SourceChangeReply].source().wideEcho().switches();
    of[EdidData].ticks().bytes("edid_data", 512);
    of[IrpulseData].ticks().bytes("irpulse_data", 2 * maxIrPulses);
    of[AvData].u16("picture_status").ticks();
    of[VgaPositionRequest].code("stepx", 2).code("stepy", 2).ticks();
    of[PictureQualityRequest].u8("rule").u8("quality").ticks();
    of[ControlRequest].u8("method").ticks();
    of[ControlMessage].code("op_code", 2).u8("message_id").u16("status").ticks();
    of[Adbus64Bytes].ticks().u8("ADBus_port").u8("ADBus_no").bytes("ADBus_data", maxAdbusBytes);
    of[Adbus64BytesAg].ticks().u32("ADBus_port").u16("ADBus_no").bytes("ADBus_data", maxAdbusBytes);
    of[DetectingResult].u32("start_packet_ticks").u32("last_packet_ticks");
    of[DetectingResult].u16("start_packet_sequence").u16("last_packet_sequence");
    of[DetectingResult].u16("total_packets").u16("total_error_packets").ticks();
    of[Ps2Report].bytes("content", 8);
    of[AdbusReport].u8("adbus_sm").u8("adbus_status");
    of[DetectingResultReply].wideEcho();
    of[DetectingResultAck].u16("status").u16("reply_sequence_id");
    of[HdmiSinkStatus].u8("ack").u8("sinkStatus").code("phyAddr", 2);
    of[HdmiCecCmd].u8("ack").code("cmd_opcode", 2).bytes("para_msg", 2);
    return of;
}

} // namespace

const Layout &layoutOf(Structure structure)
{
    static const std::map<Structure, Fields> layouts = allLayouts();
    return layouts.at(structure).layout;
}

} // namespace rackside::tfvep
