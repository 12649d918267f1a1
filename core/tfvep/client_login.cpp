// How the client gets in. No capture shows a login, but real senders stream on alive reports.
#include "core/base/tr.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"

namespace rackside::tfvep {
namespace {

constexpr int reportsUntilNoVideo = 3;
constexpr Milliseconds lookForVideoEvery = 20ms;

} // namespace

Task<Result<Access>> Client::logIn()
{
    const QList<Opcode> replies{Opcode::Connecting, Opcode::ListenOnlyAllow};
    for (;;) {
        Message request = command(Opcode::Connecting);
        request.body.set("my_ip", m_network.ownAddress(m_adapter).toIPv4Address());
        request.body.set("my_cmd_port", controlPort);
        const Result<Message> reply = co_await ask(request, replies);
        if (reply.failedWith(ErrorCode::Timeout) || (reply && reply->kind() == Kind::Unsupported))
            co_return co_await awaitAnnouncement();
        if (!reply)
            co_return reply.error();
        if (reply->opcode == Opcode::ListenOnlyAllow)
            co_return Access::ListenOnly;
        if (reply->kind() == Kind::Accepted)
            co_return co_await sendPassword();
        if (reply->kind() == Kind::Rejected)
            co_return co_await fallBack(Refusal::TableFull);
        if (Clock::now() - m_triedAt > timing().connectTimeout)
            co_return refuse(Refusal::WaitAndRetry);
        const Result<bool> streams = co_await wakeWithoutLogin(timing().firstRetry);
        if (!streams)
            co_return streams.error();
        if (*streams)
            co_return Access::Open;
    }
}

Task<Result<Access>> Client::sendPassword()
{
    // The vendor's scrambling by the random code is unpublished, so that code stays 0.
    Message request = command(Opcode::Password);
    request.body.setBytes("password", credentials().password).set("cmd_port", controlPort);
    request.body.set("audio_port", audioPort).set("video_port", videoPort);
    request.body.setBytes("support_list", QByteArrayView("\0\3\0\3", 4));
    const QList<Opcode> replies{Opcode::Password};
    const Result<Message> reply = co_await ask(request, replies);
    if (reply.failedWith(ErrorCode::Timeout))
        co_return co_await fallBack(Refusal::None);
    if (!reply)
        co_return reply.error();
    switch (reply->kind()) {
    case Kind::Accepted: co_return Access::LoggedIn;
    case Kind::Unsupported: co_return co_await awaitAnnouncement();
    case Kind::WaitAndRetry: co_return co_await fallBack(Refusal::WaitAndRetry);
    default: co_return refusePassword();
    }
}

Task<Result<Access>> Client::fallBack(Refusal refusal)
{
    const Milliseconds limit = reportsUntilNoVideo * timing().pollInterval;
    const Result<bool> streams = co_await wakeWithoutLogin(limit);
    if (!streams)
        co_return streams.error();
    if (*streams)
        co_return Access::Open;
    if (m_source && !m_adapter.sharesSubnetWith(m_address))
        co_return error(ErrorCode::Disconnected, subnetRemedy(m_adapter, m_address));
    co_return refuse(refusal);
}

// Sends alive reports to a unit that announces itself. Returns whether video came in that time.
Task<Result<bool>> Client::wakeWithoutLogin(Milliseconds limit)
{
    const Clock::time_point end = Clock::now() + limit;
    for (;;) {
        if (m_passwordWasRefused)
            co_return refusePassword();
        m_fellBack = m_trial && m_trial->totals().packets > 0;
        if (m_fellBack || Clock::now() >= end)
            co_return bool(m_fellBack);
        if (m_source && m_adapter.sharesSubnetWith(m_address) && Clock::now() >= m_wakesAt) {
            if (!m_trial)
                m_trial = m_network.watch(m_adapter, m_address, m_destination);
            m_wakesAt = Clock::now() + timing().pollInterval;
            reportAlive({});
        }
        if (const Result<> rested = co_await flows().sleep(lookForVideoEvery); !rested)
            co_return rested.error();
    }
}

Error Client::refusePassword()
{
    const bool gaveNone = credentials().password.isEmpty();
    credentials().password.clear();
    return refuse(gaveNone ? Refusal::PasswordNeeded : Refusal::WrongPassword);
}

// A unit that ignores the login shows that it is there by its status, once a second.
Task<Result<Access>> Client::awaitAnnouncement()
{
    // One from before the last try may be from a unit that has gone since.
    if (!m_source || Clock::now() - m_announcedAt > timing().replyTimeout) {
        const auto spent = std::chrono::duration_cast<Milliseconds>(Clock::now() - m_triedAt);
        const Milliseconds nextOne = m_source ? timing().pollInterval * 3 / 2 : 0ms;
        const Pending<> announcement =
            flows().expect(std::max(timing().connectTimeout - spent, nextOne), silence());
        m_announcement = announcement;
        const Result<> heard = co_await announcement;
        if (!heard)
            co_return heard.error();
    }
    if (!m_adapter.sharesSubnetWith(m_address))
        co_return error(ErrorCode::Disconnected, subnetRemedy(m_adapter, m_address));
    co_return Access::Open;
}

Error Client::refuse(Refusal refusal)
{
    m_refusal = refusal;
    switch (refusal) {
    case Refusal::None:
        return error(
            ErrorCode::Timeout,
            Tr::tr("It began the login but did not answer the password, and sends no video. "
                   "Check its HDMI signal."));
    case Refusal::WaitAndRetry:
        return error(ErrorCode::Busy,
                     Tr::tr("It is busy with another viewer and asks to wait and retry."));
    case Refusal::TableFull:
        return error(
            ErrorCode::Refused,
            Tr::tr("Its connection table is full. Disconnect another viewer, then retry."));
    case Refusal::PasswordNeeded:
        return error(ErrorCode::Permission, Tr::tr("It needs a password."));
    default: return error(ErrorCode::Permission, Tr::tr("Wrong password. Check it and try again."));
    }
}

} // namespace rackside::tfvep
