// The client's operations; its connection is in client.cpp and client_login.cpp.
#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"

namespace rackside::tfvep {

Phrase deliveryText(Delivery delivery)
{
    return delivery == Delivery::Acknowledged
               ? Tr::tr("The unit acknowledged it.")
               : Tr::tr("Sent. Units do not confirm this command, so check its effect.");
}

Task<Result<QByteArray>> Client::snapshot(Milliseconds limit)
{
    if (!m_stream)
        co_return checkInControl().error();
    const Pending<QByteArray> frame = flows().expect<QByteArray>(limit, {ErrorCode::Timeout, {}});
    const QObject listener;
    connect(m_stream.get(), &Stream::frameArrived, &listener, [frame, stream = m_stream.get()] {
        const Result<QByteArray> newest = stream->frame();
        frame.finish(newest);
    });
    const Result<QByteArray> arrived = co_await frame;
    if (!arrived.failedWith(ErrorCode::Timeout) || !isConnected())
        co_return arrived;
    co_return explainNoFrame();
}

Error Client::explainNoFrame() const
{
    const Phrase sentence =
        joined({Tr::tr("No whole frame arrived."), firstRemedy(diagnose(*this))}, " ");
    return error(ErrorCode::Timeout, sentence);
}

Task<Result<>> Client::search()
{
    if (const Result<> opened = openAdapter(); !opened)
        co_return opened.error();
    const Message request = command(Opcode::Search);
    const QList<Opcode> replies{Opcode::Search, Opcode::SearchReply};
    const Result<Message> reply = co_await ask(request, replies);
    if (reply.failedWith(ErrorCode::Timeout) && unit() && !unit()->isLost()) {
        co_return error(ErrorCode::Unsupported,
                        Tr::tr("It announces itself but ignores a search, as Lenkeng units may."));
    }
    if (reply && reply->kind() != Kind::Accepted)
        co_return error(ErrorCode::Refused, Tr::tr("It is there, but refused the search."));
    co_return reply.outcome();
}

Task<Result<Delivery>> Client::discoverAndReset()
{
    if (const Result<> opened = openAdapter(); !opened)
        co_return opened.error();
    const quint64 mine = session();
    const Message request = command(Opcode::DiscoverAndReset);
    const QList<Opcode> replies{Opcode::DiscoverAndReset};
    const Result<Message> reply = co_await ask(request, replies, 1);
    // Only a refusal is ever answered.
    if (reply.failedWith(ErrorCode::Timeout) && mine == session())
        co_return Delivery::Sent;
    if (!reply)
        co_return reply.error();
    if (reply->kind() == Kind::Accepted)
        co_return Delivery::Acknowledged;
    co_return error(ErrorCode::Refused,
                    Tr::tr("It refused the reset: this computer is not in its connection table."));
}

Task<Result<Delivery>> Client::sendCec(CecCommand cec)
{
    if (const Result<> allowed = checkInControl(); !allowed)
        co_return allowed.error();
    Message request = command(Opcode::Cec);
    request.body.set("cmd_opcode", cec.opcode).setBytes("para_msg", cec.operands);
    const QList<Opcode> replies{Opcode::Cec};
    // Once only: a repeated key press is another key press.
    const Result<Message> reply = co_await ask(request, replies, 1);
    if (reply.failedWith(ErrorCode::Timeout)) {
        co_return error(
            ErrorCode::Unconfirmed,
            Tr::tr("The CEC command was sent but not acknowledged. The unit may not pass "
                   "CEC on."));
    }
    if (!reply)
        co_return reply.error();
    if (reply->kind() != Kind::Command && reply->kind() != Kind::Accepted)
        co_return error(ErrorCode::Refused, Tr::tr("It refused the CEC command."));
    co_return Delivery::Acknowledged;
}

Task<Result<Delivery>> Client::sendSinkStatus(SinkStatus status)
{
    Message message = command(Opcode::SinkStatus);
    message.body.set("sinkStatus", status.present ? 1 : 0).set("phyAddr", status.physicalAddress);
    co_return deliver(message);
}

Task<Result<Delivery>> Client::sendIr(IrPulses pulses)
{
    ByteWriter durations(ByteOrder::Big);
    for (const quint16 duration : pulses.durations)
        durations.u16(duration);
    Message message = command(Opcode::IrPulses);
    message.body.setBytes("irpulse_data", durations.written());
    co_return deliver(message);
}

Task<Result<Delivery>> Client::sendAdbus(AdbusBytes data)
{
    Message message = command(Opcode::AdbusBytes);
    message.body.set("ADBus_port", data.port)
        .set("ADBus_no", static_cast<quint32>(data.bytes.size()));
    message.body.setBytes("ADBus_data", data.bytes);
    co_return deliver(message);
}

Task<Result<Delivery>> Client::sendAdbusStatus(AdbusStatus status)
{
    Message message = command(Opcode::AdbusGpio5);
    message.body.set("adbus_sm", status.state).set("adbus_status", status.isReady ? 0 : 1);
    co_return deliver(message);
}

Task<Result<Delivery>> Client::sendPs2(Ps2Setting setting)
{
    Message message =
        command(setting.of == Ps2Setting::Of::MouseType ? Opcode::MouseType : Opcode::KeyboardId);
    message.body.setBytes("content", setting.bytes);
    co_return deliver(message);
}

Result<Delivery> Client::deliver(const Message &message)
{
    Result<> sent = checkInControl();
    if (sent)
        sent = tell(message);
    if (!sent)
        return sent.error();
    return Delivery::Sent;
}

Result<> Client::checkInControl() const
{
    if (!isConnected())
        return error(ErrorCode::Disconnected, Tr::tr("Not connected. Connect it first."));
    if (m_access == Access::ListenOnly) {
        return error(ErrorCode::Refused,
                     Tr::tr("This connection is listen-only. Disconnect the other viewer to send "
                            "commands."));
    }
    return Done{};
}

} // namespace rackside::tfvep
