#include "core/vtrix/client.h"

#include "core/base/side_by_side.h"
#include "core/base/tr.h"

#include <QHostAddress>

#include <algorithm>

namespace rackside::vtrix {
namespace {

constexpr int attemptsPerRoute = 2;
// Reading an EDID may disturb the display, so a unit that answers nothing else is seldom polled.
constexpr int pollsPerProbe = 60;
constexpr int deepestUndo = 50;
// The unit is writing to its memory. No document gives a figure.
constexpr Milliseconds pauseAfterStore = 150ms;

bool isReport(const QByteArray &frame)
{
    return decodeAs<RoutingReport>(frame).has_value();
}

// Vtrix firmware echoes a route, and Infobit's sends a report. A report that does not show the
// route was sent for some other reason.
Request routeRequest(const Route &route)
{
    const auto isReply = [route](const QByteArray &frame) {
        const std::optional<RoutingReport> report = decodeAs<RoutingReport>(frame);
        if (!report)
            return frame == encode(route);
        return std::ranges::all_of(route.outputs, [&](Output output) {
            return report->inputs.value(output.index(), route.input) == route.input;
        });
    };
    return {.frame = encode(route), .isReply = isReply, .attempts = attemptsPerRoute};
}

} // namespace

Result<quint32> parseFixedAddress(const QString &text)
{
    if (const Result<> spelt = checkHostSpelling(text); !spelt)
        return spelt.error();
    const QHostAddress address(text.trimmed());
    const quint32 number = address.toIPv4Address();
    // Compared as text, since Qt also takes "10.1" and reads "010" as octal.
    if (QHostAddress(number).toString() != text.trimmed() || address.isLoopback()
        || number >> 24 == 0 || number >> 24 >= 224)
        return badInput(
            Tr::tr("\"%1\" is no address for a matrix. Give one such as 192.168.1.50.").arg(text));
    return number;
}

Client::Client(QString name, std::unique_ptr<Link> link)
    : LinkedDevice(std::move(name), std::move(link), scanFrame)
{}

Phrase Client::identity() const
{
    return m_reportedOutputs ? Tr::tr("%1x%2 matrix").arg(inputs().size()).arg(outputs().size())
                             : Phrase();
}

Phrase Client::warning() const
{
    if (m_partlyWritten.empty())
        return {};
    return Tr::tr("The EDID of %1 is only partly written.")
        .arg(m_settings.mention(*m_partlyWritten.begin()));
}

void Client::applySettings(const QJsonObject &settings)
{
    m_settings = Settings::fromJson(settings);
    Q_EMIT stateChanged();
}

QList<Output> Client::outputs() const
{
    return firstPorts<Output>(m_reportedOutputs.value_or(m_settings.size.value_or(mostPorts)));
}

QList<Input> Client::inputs() const
{
    return firstPorts<Input>(std::max(int(outputs().size()), m_inputsSeen));
}

Patch Client::confirmedRouting() const
{
    Patch routing;
    for (const Output output : outputs()) {
        if (const std::optional<Input> input = source(output).confirmed())
            routing[output] = *input;
    }
    return routing;
}

void Client::remind(Output output, Input input, const QDateTime &time)
{
    Known<Input> &known = m_sources[output.index()];
    if (known.certainty() != Certainty::Unknown)
        return;
    known.confirm(input);
    known.markStale();
    m_remembered[output] = time;
    Q_EMIT stateChanged();
}

std::optional<QDateTime> Client::rememberedAt(Output output) const
{
    const bool isRemembered =
        m_remembered.contains(output) && source(output).certainty() == Certainty::Stale;
    return isRemembered ? std::optional(m_remembered.at(output)) : std::nullopt;
}

Result<> Client::check(const Patch &patch) const
{
    for (const auto &[output, input] : patch) {
        if (!outputs().contains(output))
            return error(ErrorCode::BadInput, Tr::tr("It has no output %1.").arg(output.number()));
        if (!inputs().contains(input))
            return error(ErrorCode::BadInput, Tr::tr("It has no input %1.").arg(input.number()));
    }
    if (!isConnected())
        return notConnected();
    if (m_readingRouting)
        return error(ErrorCode::Busy, Tr::tr("It is reading its routing. Try again in a moment."));
    return Done{};
}

Task<Result<>> Client::take(Patch patch, Claim claim)
{
    const Result<> allowed = check(patch);
    if (!allowed)
        co_return allowed;
    // Noted now, since a quick second take would otherwise find this one's outputs pending.
    Patch before;
    for (const auto &[output, input] : patch) {
        const Known<Input> &known = source(output);
        const std::optional<Input> earlier =
            known.certainty() == Certainty::Pending ? known.wanted() : known.confirmed();
        if (earlier && earlier != input)
            before[output] = *earlier;
        else if (!earlier)
            m_history.clear(); // Or Undo would skip this change and revert an older one.
    }
    remember(before);
    co_return co_await apply(patch, claim);
}

Task<Result<>> Client::route(Input input, const QList<Output> &outputs, Claim claim)
{
    Patch patch;
    for (const Output output : outputs)
        patch[output] = input;
    return take(patch, std::move(claim));
}

Task<Result<>> Client::undo(Claim claim)
{
    if (m_history.isEmpty())
        co_return error(ErrorCode::BadInput, Tr::tr("There is no route to undo."));
    const Result<> allowed = check(m_history.last());
    if (!allowed)
        co_return allowed;
    const Patch patch = m_history.takeLast();
    const Result<> applied = co_await apply(patch, claim);
    if (!applied && !applied.failedWith(ErrorCode::Overtaken) && isConnected())
        remember(patch);
    co_return applied;
}

void Client::remember(const Patch &before)
{
    if (!before.empty())
        m_history.append(before);
    if (m_history.size() > deepestUndo)
        m_history.removeFirst();
    Q_EMIT stateChanged();
}

Task<Result<>> Client::apply(Patch patch, Claim claim)
{
    std::map<Input, QList<Output>> routes;
    for (const auto &[output, input] : patch) {
        routes[input].append(output);
        m_sources[output.index()].begin(input);
    }
    ++m_changesUnderWay;
    Q_EMIT stateChanged();

    std::vector<Task<Result<>>> tasks;
    tasks.reserve(routes.size());
    for (const auto &[input, outputs] : routes)
        tasks.push_back(sendRoute({input, outputs}, claim));
    const QPointer<Client> self(this);
    const Result<> outcome = co_await sideBySide(std::move(tasks));
    if (self)
        --m_changesUnderWay;
    co_return outcome;
}

Task<Result<>> Client::sendRoute(Route route, Claim claim)
{
    const int reportsBefore = m_reportsHeard;
    Result<QByteArray> reply = Claim::overtaken();
    // A frame that is overtaken on some of its outputs goes again without them.
    while (reply.failedWith(ErrorCode::Overtaken)) {
        QStringList keys;
        for (const Output output : std::exchange(route.outputs, {})) {
            if (claim.on({outputKey(output)}).isOvertaken()) {
                m_sources[output.index()].settle(reply.outcome());
            } else {
                route.outputs.append(output);
                keys.append(outputKey(output));
            }
        }
        if (keys.isEmpty())
            break;
        Request request = routeRequest(route);
        request.claim = claim.on(keys);
        reply = co_await ask(request);
    }
    if (reply)
        learn(*reply);
    for (const Output output : route.outputs) {
        Known<Input> &known = m_sources[output.index()];
        reply ? known.finish() : known.fail();
    }
    Q_EMIT stateChanged();

    if (reply.wentUnanswered() && m_reportsHeard > reportsBefore)
        co_return error(ErrorCode::Refused,
                        Tr::tr("It reports other routing than was asked for. Check that it has %1.")
                            .arg(m_settings.mention(route.input)));
    if (reply && route.outputs.size() < mostPorts && !outputs().contains(route.outputs.last()))
        co_return error(ErrorCode::Refused,
                        Tr::tr("It has no output %1.").arg(route.outputs.last().number()));
    if (reply.failedWith(ErrorCode::Timeout))
        co_return co_await explainSilence(reply.error());
    co_return reply.outcome();
}

Task<Result<>> Client::savePreset(Preset preset)
{
    return sendUnacknowledged(encode(StorePreset{preset}));
}

Result<> Client::checkRecall(Locks locks) const
{
    if (locks == Locks::Override || m_settings.lockedOutputs.empty())
        return Done{};
    return error(ErrorCode::BadInput,
                 Tr::tr("The preset was not recalled, because it could change %1, which is locked.")
                     .arg(m_settings.mention(*m_settings.lockedOutputs.begin())));
}

// A preset cannot leave an output out. Newer routes queue behind it, so only a newer preset stops
// it once it is in the queue.
Task<Result<>> Client::recallPreset(Preset preset, Locks locks, Claim claim)
{
    if (const Result<> allowed = worstOf({checkRecall(locks), check({})}); !allowed)
        co_return allowed;
    if (const Result<> wanted = claim.check(); !wanted)
        co_return wanted;
    Patch before = confirmedRouting();
    const Request request{.frame = encode(RecallPreset{preset}),
                          .attempts = attemptsPerRoute,
                          .claim = claim.on({recallKey})};
    const Result<> recalled = co_await askForReport(request);
    if (!recalled)
        co_return recalled;
    if (std::ssize(before) < outputs().size())
        m_history.clear();
    std::erase_if(before,
                  [this](const auto &entry) { return source(entry.first).last() == entry.second; });
    remember(before);
    co_return Done{};
}

Task<Result<>> Client::readRoutingThrough(Preset spare)
{
    // A route between the save and the recall would be taken back by the recall.
    if (m_changesUnderWay > 0 || m_readingRouting)
        co_return error(ErrorCode::Busy, Tr::tr("The routing is changing. Try again in a moment."));
    m_readingRouting = true;
    Result<> done = co_await savePreset(spare);
    if (done) // Twice, since only a lost save is dangerous.
        done = co_await savePreset(spare);
    const Request request{.frame = encode(RecallPreset{spare}), .attempts = attemptsPerRoute};
    if (done)
        done = co_await askForReport(request);
    m_readingRouting = false;
    co_return done;
}

Task<Result<>> Client::askForReport(Request request)
{
    request.isReply = isReport;
    ++m_changesUnderWay;
    const Result<QByteArray> reply = co_await ask(request);
    --m_changesUnderWay;
    if (reply)
        learn(*reply);
    else
        doubtRoutes(); // It may have switched all the same.
    if (reply.failedWith(ErrorCode::Timeout))
        co_return co_await explainSilence(reply.error());
    co_return reply.outcome();
}

// A unit that answers something else has power and a cable, and may well have obeyed.
Task<Error> Client::explainSilence(Error silence)
{
    doubtRoutes(); // Or it has just restarted.
    if (const Result<> alive = co_await askForSignOfLife(Priority::User); !alive)
        co_return silence;
    co_return unconfirmed(
        error(silence.code, Tr::tr("It is there, but did not answer this command.")));
}

Task<Result<>> Client::sendUnacknowledged(QByteArray frame)
{
    const Request request{.frame = frame, .gapAfter = pauseAfterStore};
    const Result<QByteArray> sent = co_await ask(request);
    if (!sent)
        co_return sent.error();
    co_return co_await askForSignOfLife(Priority::User);
}

Task<Result<>> Client::setNetwork(std::optional<quint32> fixedAddress)
{
    // No sign of life is asked for afterwards: over the network the unit has just moved away.
    const Request request{.frame = encode(SetNetwork{fixedAddress}), .gapAfter = pauseAfterStore};
    const Result<QByteArray> sent = co_await ask(request);
    if (!sent)
        co_return sent.error();
    // Lets the frame leave the port before a caller closes it.
    std::ignore = co_await flows().sleep(pauseAfterStore);
    co_return Done{};
}

Task<Result<>> Client::factoryReset()
{
    m_history.clear();
    m_edidsWritten.clear();
    return askForReport({.frame = encode(FactoryReset{}), .timeout = 5 * timing().replyTimeout});
}

Task<Result<>> Client::identify()
{
    // The address may lead to another unit now.
    m_edidsRead.clear();
    m_edidsWritten.clear();
    // Neither request is documented as a sign of life, so any answer at all will do.
    m_hasSpoken = false;
    Result<> pinged = co_await ping(Priority::Poll);
    if (!pinged && !pinged.wentUnanswered())
        co_return pinged;
    // After an answer this only looks for an echo, which comes at once.
    const Milliseconds patience = pinged ? timing().replyTimeout : edidTimeout();
    const Result<> probed = co_await probe(Priority::Poll, patience);
    if (!probed && !(probed.wentUnanswered() && (pinged || m_hasSpoken)))
        co_return probed;
    if (!pinged)
        pinged = co_await ping(Priority::Poll);
    m_answersPings = bool(pinged);
    co_return pinged.wentUnanswered() ? Result<>(Done{}) : pinged;
}

Milliseconds Client::pollPause() const
{
    return timing().pollInterval * (m_answersPings ? 1 : pollsPerProbe);
}

// A unit that misses even one may be restarting, and come back with other routes.
Task<Result<>> Client::askForSignOfLife(Priority priority)
{
    for (int attempts = priority == Priority::Poll ? 1 : attemptsPerRoute;;) {
        Task<Result<>> asking = m_answersPings ? ping(priority) : probe(priority, edidTimeout());
        const Result<> alive = co_await asking;
        if (!alive.wentUnanswered())
            co_return alive;
        doubtRoutes();
        if (--attempts == 0 || !isConnected())
            co_return alive;
    }
}

Task<Result<>> Client::ping(Priority priority)
{
    Request request = routeRequest({});
    request.priority = priority;
    request.attempts = 1;
    const Result<QByteArray> reply = co_await ask(request);
    if (reply)
        learn(*reply);
    co_return reply.outcome();
}

void Client::learn(const QByteArray &frame)
{
    bool news = false;
    if (const std::optional<Route> echo = decodeAs<Route>(frame)) {
        for (const Output output : echo->outputs)
            news |= m_sources[output.index()].confirm(echo->input);
    } else if (const std::optional<RoutingReport> report = decodeAs<RoutingReport>(frame)) {
        ++m_reportsHeard;
        const int size = int(report->inputs.size());
        news = std::exchange(m_reportedOutputs, size) != size;
        for (int index = 0; index < size; ++index) {
            news |= m_sources[index].confirm(report->inputs[index]);
            m_inputsSeen = std::max(m_inputsSeen, report->inputs[index].number());
        }
    }
    if (news)
        Q_EMIT stateChanged();
}

void Client::onUnsolicited(const QByteArray &frame)
{
    m_hasSpoken |= understands(frame);
    learn(frame);
}

void Client::markStale()
{
    std::erase_if(m_remembered, [this](const auto &entry) { return !rememberedAt(entry.first); });
    for (Known<Input> &known : m_sources)
        known.markStale();
    m_history.clear();
}

void Client::doubtRoutes()
{
    markStale();
    Q_EMIT stateChanged();
}

Phrase Client::describe(const QByteArray &frame, Direction /*direction*/) const
{
    return describeFrame(frame);
}

Phrase Client::silenceAdvice() const
{
    return Tr::tr(
        "Check the matrix's power and cable, and try a crossed cable in place of a straight one.");
}

} // namespace rackside::vtrix
