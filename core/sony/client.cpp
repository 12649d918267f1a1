#include "core/sony/client.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/tcp_link.h"
#include "core/sony/simple_ip.h"

namespace rackside::sony {
namespace {

// Lets a stray answer pass before the next question, which it would otherwise seem to answer.
constexpr Milliseconds gapAfterEnquiry = 10ms;
constexpr int silencesUntilUntold = 2;
constexpr int pollsPerProbing = 16; // Once two polls have not told the dialect.

bool isDeclined(const Result<> &result)
{
    return result.failedWith(ErrorCode::Refused) || result.failedWith(ErrorCode::Unsupported);
}

ErrorCode errorCodeOf(Answer::Status status)
{
    switch (status) {
    case Answer::Status::NoSuchFunction: return ErrorCode::Unsupported;
    case Answer::Status::Garbled:
    case Answer::Status::BadChecksum:
    case Answer::Status::BadLength: return ErrorCode::BadReply;
    default: return ErrorCode::Refused;
    }
}

bool skipsProbing(int polls)
{
    return polls > 2 && polls % pollsPerProbing != 0;
}

template<typename T>
QList<Function> unlessKnown(const Known<T> &known, Function enquiry)
{
    return known.confirmed() ? QList<Function>() : QList{enquiry};
}

} // namespace

Client::Client(QString name, std::unique_ptr<Link> link)
    : LinkedDevice(std::move(name), std::move(link),
                   [this](QByteArrayView bytes) { return spoken().scan(bytes); })
{
    const auto *network = qobject_cast<TcpLink *>(&this->link());
    if (network && network->port() == simple_ip::tcpPort)
        m_dialect.confirm(&Dialect::simpleIp());
}

Client::~Client()
{
    shutDown();
}

LinkDefaults Client::linkDefaults()
{
    return {{9600}, simple_ip::tcpPort};
}

Phrase Client::warning() const
{
    return m_hasSignal.confirmed() == false ? Tr::tr("No signal on the selected input.") : Phrase();
}

QList<Input> Client::selectableInputs() const
{
    if (m_fittings.last())
        return m_fittings.last()->selectable;
    return dialect() ? dialect()->inputs : allInputs();
}

bool Client::hasMarker() const
{
    return m_dialect.confirmed()
           && (spoken().marker != Function::SerialNumber || m_serialNumber.confirmed());
}

Request Client::requestFor(const Dialect *in, Command command, Priority priority) const
{
    const bool isControl = command.value.has_value();
    // One that has not answered as an FWD may well be a BRAVIA.
    const bool rests = isControl || in->restsAfterEnquiries || m_hasFailedProbe;
    return {.frame = in->encode(command),
            .isReply =
                [in, command](const QByteArray &frame) {
                    return in->answerTo(command, frame).has_value();
                },
            .priority = priority,
            .silenceIsNormal = isSettling() || isControl || command.function != m_signOfLife,
            .gapAfter = rests ? m_controlGap : gapAfterEnquiry,
            .gapAfterSilence = hasMarker() ? 0ms : timing().replyTimeout};
}

// A late answer would pass for the next one. The marker's is unlike any other, so once it has come,
// nothing older is on its way. A display without one gets a pause instead.
Task<Result<>> Client::getInStep()
{
    if (!hasMarker())
        co_return Done{};
    Request marker =
        requestFor(&spoken(), {spoken().marker}, isConnected() ? Priority::Urgent : Priority::Poll);
    marker.silenceIsNormal = isSettling();
    marker.attempts = 2;
    const Result<QByteArray> answer = co_await ask(marker);
    co_return answer.outcome();
}

Task<Result<QByteArray>> Client::exchange(Command command, Priority priority, Claim claim,
                                          const Dialect *in)
{
    const quint64 mine = session();
    in = in ? in : &spoken();
    Request request = requestFor(in, command, priority);
    request.claim = claim;
    Result<QByteArray> frame = co_await ask(request);
    // A sleeping BRAVIA loses the first bytes.
    if (frame && in->answerTo(command, *frame)->status == Answer::Status::Garbled)
        frame = co_await ask(request);
    if (frame.wentUnanswered() && mine == session()) {
        const Result<> inStep = co_await getInStep();
        // Polls come round again by themselves.
        if (mine == session() && priority < Priority::Poll)
            frame = co_await ask(request);
        else if (mine != session() && !inStep)
            frame = inStep.error();
    }
    if (!frame)
        co_return frame;

    const Answer answer = *in->answerTo(command, *frame);
    if (answer.status == Answer::Status::Done)
        co_return QByteArray(answer.data);
    const Phrase sentence =
        command.value ? Tr::tr("Cannot set the %1. %2") : Tr::tr("Cannot read the %1. %2");
    co_return error(errorCodeOf(answer.status),
                    sentence.arg(functionName(command.function), statusText(answer.status)));
}

Task<Result<>> Client::read(Function function, Priority priority)
{
    if (!spoken().tells(function)) {
        co_return error(
            ErrorCode::Unsupported,
            Tr::tr("A %1 does not tell its %2.").arg(spoken().family, functionName(function)));
    }
    const Command enquiry{function};
    Result<QByteArray> data = co_await exchange(enquiry, priority);
    // The model is read only once, and after a stall any late answer of one byte would pass for it.
    // So it must be the same twice running, and not the 0 or 1 that most other questions get.
    if (function == Function::Model && data && data->size() == 1 && !m_model.confirmed()) {
        const QByteArray first = *data;
        data = co_await exchange(enquiry, priority);
        if (data && (*data != first || byteAt(first, 0) <= 1))
            co_return Done{};
    }
    if (data && data->size() != answerSize(function)) {
        m_silences[function] = silencesUntilUntold;
        record(function, {});
        co_return error(ErrorCode::NotUnderstood,
                        Tr::tr("Its answer on the %1 is not understood: %2.")
                            .arg(functionName(function), spacedHex(*data)));
    }
    if (data || isDeclined(data.outcome())) {
        m_silences.erase(function);
        record(function, data ? *data : QByteArray());
    } else if (data.wentUnanswered() && function != m_signOfLife && !isSettling()
               && ++m_silences[function] >= silencesUntilUntold && isConnected()) {
        record(function, {});
    }
    if (data.failedWith(ErrorCode::Timeout) && function != m_signOfLife && isConnected()) {
        co_return error(
            ErrorCode::Timeout,
            Tr::tr("It does not answer a question on the %1.").arg(functionName(function)));
    }
    co_return data.outcome();
}

Task<Result<>> Client::detectInputs()
{
    if (const Result<> told = co_await tellDialect(false); !told)
        co_return told;
    co_return co_await read(Function::AutoInputDetect, Priority::User);
}

// What a model cannot tell, or cannot tell now, stays unknown. Fails only with the link.
Task<Result<>> Client::readAll(bool stopsAtSilence)
{
    using enum Function;
    const quint64 mine = session();
    if (!m_dialect.confirmed()) {
        if (!isSettling() && skipsProbing(m_pollsWithoutDialect++))
            co_return Done{};
        const Result<> told = co_await tellDialect(stopsAtSilence);
        if (!told || !m_dialect.confirmed())
            co_return told;
    }
    if (stopsAtSilence && spoken().restsAfterEnquiries)
        co_return Done{};
    QList<Function> functions =
        unlessKnown(m_serialNumber, SerialNumber) + unlessKnown(m_model, Model);
    if (m_power.last() != false)
        functions.append(dueOf<Function>({Input, SignalStatus, AudioMute, Volume, PictureMute}));
    functions += unlessKnown(m_fittings, AutoInputDetect);
    for (const Function function : std::as_const(functions)) {
        if (!spoken().tells(function) || m_silences[function] >= silencesUntilUntold)
            continue;
        const Result<> done = co_await read(function, Priority::Poll);
        if (mine != session())
            co_return done;
        if (!done.wentUnanswered())
            continue;
        if (stopsAtSilence)
            break;
        if (const Result<> alive = co_await read(m_signOfLife, Priority::Poll);
            mine != session() || alive.wentUnanswered())
            co_return alive;
    }
    co_return Done{};
}

// No data means that the display would not say.
void Client::record(Function function, const QByteArray &data)
{
    bool news = false;
    const auto note = [&news](auto &known, const auto &value, bool told) {
        news |= told ? known.confirm(value) : known.last().has_value();
        if (!told)
            known.forget();
    };
    const quint8 byte = byteAt(data, 0);
    const bool told = !data.isEmpty();
    switch (function) {
    case Function::Power:
        // Such as by its remote control.
        if (told && !isSettling() && m_power.confirmed() == (byte == 0))
            startSettling(byte != 0);
        note(m_power, byte != 0, told);
        break;
    case Function::Input: note(m_input, Input(byte), told); break;
    case Function::AudioMute: note(m_muted, byte != 0, told); break;
    case Function::SignalStatus: note(m_hasSignal, byte == 0, told); break;
    case Function::Volume: note(m_volume, int(byte), told); break;
    case Function::PictureMute: note(m_pictureMuted, byte != 0, told); break;
    case Function::AllowWaking: break;
    case Function::Model: note(m_model, modelName(byte), told); break;
    case Function::SerialNumber:
        note(m_serialNumber, ByteReader(data, ByteOrder::Big).u32(), told);
        break;
    case Function::AutoInputDetect: note(m_fittings, Fittings::fromAnswer(data), told); break;
    }
    if (m_power.last() == false) {
        note(m_input, Input(), false);
        note(m_muted, false, false);
        note(m_hasSignal, false, false);
        note(m_volume, 0, false);
        note(m_pictureMuted, false, false);
    }
    if (news)
        Q_EMIT stateChanged();
}

Task<Result<>> Client::identify()
{
    const quint64 mine = session();
    m_silences.clear();
    m_hasFailedProbe = false;
    m_pollsWithoutDialect = 0;
    Result<> answered = Done{};
    for (const Function function : {Function::Power, Function::Model}) {
        if (!spoken().tells(function))
            continue;
        m_signOfLife = function;
        answered = co_await read(function, Priority::Poll);
        if (mine != session() || !answered.wentUnanswered())
            break;
    }
    if (mine != session() || answered.wentUnanswered())
        co_return answered;
    if (!spoken().isSerial)
        learnDialect(dialect());
    // The rest is a poll's work as soon as it would hold a command up.
    co_return co_await readAll(true);
}

Task<Result<>> Client::poll()
{
    const quint64 mine = session();
    const Result<> answered = co_await read(m_signOfLife, Priority::Poll);
    if (mine != session() || answered.wentUnanswered())
        co_return answered;
    co_return co_await readAll(false);
}

// Late answers make sense, and on a serial port those have up to two bytes or are a serial number.
bool Client::understands(const QByteArray &frame) const
{
    const qsizetype size = decodeAnswer(frame).data.size();
    return !spoken().isSerial || size <= 2 || size == answerSize(Function::SerialNumber);
}

void Client::onUnsolicited(const QByteArray &frame)
{
    if (const auto notice = spoken().decodeNotice ? spoken().decodeNotice(frame) : std::nullopt)
        record(notice->function, QByteArray(1, char(*notice->value)));
}

void Client::markStale()
{
    const auto mark = [](auto &...known) { (known.markStale(), ...); };
    mark(m_model, m_serialNumber, m_fittings, m_power, m_input, m_hasSignal, m_muted, m_volume,
         m_pictureMuted, m_dialect);
}

Phrase Client::describe(const QByteArray &frame, Direction direction) const
{
    if (!spoken().isSerial)
        return printable(QString::fromLatin1(frame.trimmed()));
    if (direction == Direction::Sent) {
        const Command command =
            spoken().decodeCommand(frame).value_or(decodeCommand(frame).value_or(Command{}));
        const Phrase name = functionName(command.function);
        return command.value ? Tr::tr("Set the %1 to %2").arg(name).arg(*command.value)
                             : Tr::tr("Ask for the %1").arg(name);
    }
    const Answer answer = decodeAnswer(frame);
    return answer.data.isEmpty() ? statusText(answer.status)
                                 : Tr::tr("Answer: %1").arg(spacedHex(answer.data));
}

Phrase Client::silenceAdvice() const
{
    if (dialect())
        return dialect()->silenceAdvice;
    return Tr::tr("Check the display's mains power, and the serial cable: a straight one for an "
                  "FWD or GXD, and a crossed one for a BRAVIA. A BRAVIA also needs RS-232C control "
                  "set to the serial socket in its menu.");
}

} // namespace rackside::sony
