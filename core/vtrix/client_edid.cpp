// The part of the client that moves EDIDs.
#include "core/base/tr.h"
#include "core/vtrix/client.h"

namespace rackside::vtrix {
namespace {

constexpr int attemptsPerRow = 3;

Request readRequest(const ReadEdidRow &read, Milliseconds timeout)
{
    const auto isReply = [read](const QByteArray &frame) {
        if (const std::optional<EdidRow> row = decodeAs<EdidRow>(frame))
            return row->output == read.output && row->offset == read.offset;
        return frame == encode(EdidReadFailed{read.output, read.offset});
    };
    return {
        .frame = encode(read), .isReply = isReply, .timeout = timeout, .attempts = attemptsPerRow};
}

Request writeRequest(const WriteEdidRow &write, Milliseconds timeout)
{
    const QByteArray sent = encode(write);
    return {.frame = sent,
            .isReply = [sent](const QByteArray &frame) { return frame == sent; },
            .timeout = timeout,
            .attempts = attemptsPerRow};
}

} // namespace

// The unit has to talk to a display, or to write to its memory.
Milliseconds Client::edidTimeout() const
{
    return 3 * timing().replyTimeout;
}

Result<> Client::checkWritable(const edid::Edid &content)
{
    if (content.blocks().size() * edid::blockSize > edidSize)
        return badInput(
            Tr::tr("This EDID is longer than the 256 bytes that an input holds. Fit it first."));
    if (content.blocks().size() < content.declaredBlocks())
        return badInput(Tr::tr(
            "This EDID declares more blocks than it holds, which confuses sources. Fit it first."));
    return Done{};
}

Certainty Client::certaintyOf(Output output, const edid::Edid &kept) const
{
    const bool holds = m_edidsRead.contains(output) && m_edidsRead.at(output) == kept;
    return holds && isConnected() ? Certainty::Confirmed : Certainty::Stale;
}

Certainty Client::certaintyOf(Input input, const edid::Edid &kept) const
{
    const bool holds = m_edidsWritten.contains(input) && m_edidsWritten.at(input) == kept;
    return holds && isConnected() ? Certainty::Confirmed : Certainty::Stale;
}

Task<Result<edid::Edid>> Client::readEdid(Output output)
{
    if (!outputs().contains(output))
        co_return error(ErrorCode::BadInput, Tr::tr("It has no output %1.").arg(output.number()));
    QByteArray bytes;
    for (int size = edidSize; bytes.size() < size;) {
        const Request request = readRequest({output, int(bytes.size())}, edidTimeout());
        const Result<QByteArray> reply = co_await ask(request);
        if (!reply)
            co_return reply.error();
        const std::optional<EdidRow> row = decodeAs<EdidRow>(*reply);
        if (row)
            bytes += row->bytes;
        if (!row || !bytes.startsWith(edid::header)) {
            if (m_edidsRead.erase(output) > 0)
                Q_EMIT stateChanged();
            co_return error(
                ErrorCode::Refused,
                Tr::tr("It cannot read an EDID on %1. Check that a display is connected "
                       "there, switched on and showing a picture.")
                    .arg(m_settings.mention(output)));
        }
        // What a unit returns beyond a display's last block is anybody's guess.
        if (bytes.size() == edid::blockSize && bytes[edid::extensionCountAt] == '\0')
            size = edid::blockSize;
        Q_EMIT edidProgress(int(bytes.size()) / edidRowSize, size / edidRowSize);
    }
    const Result<edid::Edid> content = edid::Edid::parse(bytes);
    if (content) {
        m_edidsRead.insert_or_assign(output, *content);
        Q_EMIT stateChanged();
    }
    co_return content;
}

Task<Result<>> Client::writeEdid(Input input, edid::Edid content)
{
    const Result<> fits = checkWritable(content);
    if (!fits)
        co_return fits;
    if (!inputs().contains(input))
        co_return error(ErrorCode::BadInput, Tr::tr("It has no input %1.").arg(input.number()));
    if (!isConnected())
        co_return notConnected();
    if (!m_beingWritten.insert(input).second)
        co_return error(ErrorCode::Busy,
                        Tr::tr("An EDID is being written to that input. Let it finish first."));

    m_edidsWritten.erase(input);
    // Always all rows, so that no half of the old EDID stays behind a short one.
    const QByteArray bytes = content.blocks().join().leftJustified(edidSize, 0);
    Result<QByteArray> echo = QByteArray();
    int rowsDone = 0;
    while (rowsDone < edidRows) {
        const int offset = rowsDone * edidRowSize;
        const Request request =
            writeRequest({input, offset, bytes.mid(offset, edidRowSize)}, edidTimeout());
        echo = co_await ask(request);
        if (!echo)
            break;
        Q_EMIT edidProgress(++rowsDone, edidRows);
    }
    m_beingWritten.erase(input);
    if (echo) {
        m_partlyWritten.erase(input);
        m_edidsWritten.emplace(input, content);
    } else {
        m_partlyWritten.insert(input);
    }
    Q_EMIT stateChanged();
    if (echo)
        co_return Done{};
    co_return Error{echo.error().code, Tr::tr("%1 The EDID of %2 is only partly written (%3 of 16 "
                                              "rows confirmed), and its source may "
                                              "show no picture until it is written again.")
                                           .arg(echo.error().message, m_settings.mention(input),
                                                QString::number(rowsDone))};
}

// Routes and writes are answered with their own bytes, so only a read tells a unit from a cable
// that is looped back.
Task<Result<>> Client::probe(Priority priority, Milliseconds timeout)
{
    Request request = readRequest({Output(), 0}, timeout);
    request.isReply = [sent = request.frame, isRow = request.isReply](const QByteArray &frame) {
        return frame == sent || isRow(frame);
    };
    request.priority = priority;
    request.attempts = 1;
    const Result<QByteArray> reply = co_await ask(request);
    if (reply && *reply == request.frame)
        co_return error(
            ErrorCode::BadReply,
            Tr::tr("The line only echoes what is sent. Check for a loopback plug, or an "
                   "adapter with echo switched on."));
    co_return reply.outcome();
}

} // namespace rackside::vtrix
