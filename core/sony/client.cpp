#include "core/sony/client.h"

#include "core/base/bytes.h"

namespace rackside::sony {
namespace {

// Lets a stray answer pass before the next question, which it would otherwise seem to answer.
constexpr Milliseconds gapAfterEnquiry = 10ms;
// For ten seconds after a change of power, some models answer wrongly or not at all.
constexpr int controlGapsToSettle = 20;

bool isDeclined(const Result<> &result)
{
    return result.failedWith(ErrorCode::Refused) || result.failedWith(ErrorCode::Unsupported);
}

ErrorCode errorCodeOf(Answer::Status status)
{
    switch (status) {
    case Answer::Status::NoSuchFunction: return ErrorCode::Unsupported;
    case Answer::Status::BadChecksum:
    case Answer::Status::BadLength: return ErrorCode::BadReply;
    default: return ErrorCode::Refused;
    }
}

} // namespace

Client::Client(QString name, std::unique_ptr<Link> link)
    : LinkedDevice(std::move(name), std::move(link), scanAnswer)
{}

Client::~Client()
{
    shutDown();
}

LinkDefaults Client::linkDefaults()
{
    return {{9600}};
}

QString Client::warning() const
{
    return m_hasSignal.confirmed() == false ? tr("No signal on the selected input.") : QString();
}

void Client::applySettings(const QJsonObject &settings)
{
    m_settings = Settings::fromJson(settings);
    Q_EMIT stateChanged();
}

Task<Result<>> Client::setPower(bool on)
{
    return change(&m_power, Function::Power, on);
}

Task<Result<>> Client::setInput(Input input)
{
    return change(&m_input, Function::Input, input);
}

Task<Result<>> Client::setMuted(bool muted)
{
    return change(&m_muted, Function::AudioMute, muted);
}

Task<Result<>> Client::setVolume(int volume)
{
    if (volume < 0 || volume > fullVolume)
        co_return error(ErrorCode::BadInput, tr("The volume goes from 0 to 100."));
    co_return co_await change(&m_volume, Function::Volume, volume);
}

Task<Result<>> Client::detectInputs(Priority priority)
{
    return read(Function::AutoInputDetect, priority);
}

template<typename T>
Task<Result<>> Client::change(Known<T> *known, Function function, T value)
{
    if (!isConnected())
        co_return notConnected();
    known->begin(value);
    Q_EMIT stateChanged();
    const Command command{function, quint8(value)};
    const Result<QByteArray> accepted = co_await exchange(command, Priority::User);
    Result<> done = accepted.outcome();
    if (done && function == Function::Power)
        m_settlesAt = Clock::now() + controlGapsToSettle * m_controlGap;

    // A newer change will read the value back itself.
    for (bool again = bool(done); again && known->wanted() == value;) {
        done = co_await read(function, Priority::User);
        if (done && known->last() != value && known->wanted() == value)
            done = error(ErrorCode::Refused,
                         tr("It accepted the new %1 but has not taken it on. Try again.")
                             .arg(functionName(function)));
        again = function == Function::Power && Clock::now() < m_settlesAt
                && (isDeclined(done) || (done.wentUnanswered() && isConnected()));
        if (again) {
            done = co_await flows().sleep(m_controlGap);
            again = bool(done);
        }
    }
    known->settle(done);
    Q_EMIT stateChanged();
    co_return done;
}

Request Client::requestFor(Command command, Priority priority) const
{
    const bool isControl = command.value.has_value();
    return {
        .frame = encode(command),
        .isReply =
            [command](const QByteArray &frame) { return canAnswer(command, decodeAnswer(frame)); },
        .priority = priority,
        .silenceIsNormal = Clock::now() < m_settlesAt,
        .gapAfter = isControl ? m_controlGap : gapAfterEnquiry,
        .mergeKey = isControl && command.function == Function::Volume ? "volume" : ""};
}

Task<Result<QByteArray>> Client::exchange(Command command, Priority priority)
{
    const Request request = requestFor(command, priority);
    Result<QByteArray> frame = co_await ask(request);
    if (frame.wentUnanswered()) {
        // A late answer would pass for the next one. The serial number's has a length of its own,
        // so once it has come, nothing older is on its way.
        Request marker =
            requestFor({Function::SerialNumber}, isConnected() ? Priority::Urgent : Priority::Poll);
        marker.attempts = isConnected() ? 2 : 1;
        const Result<QByteArray> inStep = co_await ask(marker);
        if (inStep)
            frame = co_await ask(request);
        else if (!inStep.failedWith(ErrorCode::Disconnected))
            frame = inStep;
    }
    if (!frame)
        co_return frame;

    const Answer answer = decodeAnswer(*frame);
    if (answer.status == Answer::Status::Done)
        co_return QByteArray(answer.data);
    const QString sentence =
        command.value ? tr("Cannot set the %1. %2") : tr("Cannot read the %1. %2");
    co_return error(errorCodeOf(answer.status),
                    sentence.arg(functionName(command.function), statusText(answer.status)));
}

Task<Result<>> Client::read(Function function, Priority priority)
{
    const Command enquiry{function};
    const Result<QByteArray> data = co_await exchange(enquiry, priority);
    if (data)
        record(function, *data);
    else if (isDeclined(data.outcome()))
        record(function, {});
    co_return data.outcome();
}

// What a model cannot tell, or cannot tell now, stays unknown.
Task<Result<>> Client::readAll(QList<Function> functions)
{
    for (const Function function : functions) {
        const Result<> done = co_await read(function, Priority::Poll);
        if (!done && !isDeclined(done))
            co_return done;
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
    case Function::Power: note(m_power, byte != 0, told); break;
    case Function::Input: note(m_input, Input(byte), told); break;
    case Function::AudioMute: note(m_muted, byte != 0, told); break;
    case Function::SignalStatus: note(m_hasSignal, byte == 0, told); break;
    case Function::Volume: note(m_volume, int(byte), told); break;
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
    }
    if (news)
        Q_EMIT stateChanged();
}

Task<Result<>> Client::identify()
{
    const QList<Function> constants{Function::Model, Function::SerialNumber,
                                    Function::AutoInputDetect};
    const Result<> identified = co_await readAll(constants);
    if (!identified)
        co_return identified;
    co_return co_await poll();
}

Task<Result<>> Client::poll()
{
    const QList<Function> power{Function::Power};
    const Result<> answered = co_await readAll(power);
    if (!answered || m_power.last() != true)
        co_return answered;
    QList<Function> functions{Function::Input, Function::SignalStatus, Function::AudioMute,
                              Function::Volume};
    if (!m_fittings.last())
        functions.append(Function::AutoInputDetect);
    co_return co_await readAll(functions);
}

void Client::markStale()
{
    const auto mark = [](auto &...known) { (known.markStale(), ...); };
    mark(m_model, m_serialNumber, m_fittings, m_power, m_input, m_hasSignal, m_muted, m_volume);
}

QString Client::describe(const QByteArray &frame, Direction direction) const
{
    if (direction == Direction::Sent) {
        const Command command = decodeCommand(frame).value_or(Command{});
        const QString name = functionName(command.function);
        return command.value ? tr("Set the %1 to %2").arg(name).arg(*command.value)
                             : tr("Ask for the %1").arg(name);
    }
    const Answer answer = decodeAnswer(frame);
    return answer.data.isEmpty() ? statusText(answer.status)
                                 : tr("Answer: %1").arg(spacedHex(answer.data));
}

QString Client::silenceAdvice() const
{
    return tr("Check the display's mains power, and that the serial cable is a straight one.");
}

} // namespace rackside::sony
