// What a controller may or may not tell, read behind all other requests.
#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/mctrl/cabinets.h"

#include <algorithm>

namespace rackside::mctrl {

Task<Result<QByteArray>> Cabinets::readSpan(RecordSpan span, Priority priority)
{
    QByteArray bytes;
    while (bytes.size() < span.size) {
        const Register part{Target::SendingCard,
                            static_cast<quint32>(layoutAddress + span.offset + bytes.size()),
                            static_cast<quint16>(std::min(span.size - bytes.size(), maxDataSize))};
        const Milliseconds timeout = m_wall.timing().replyTimeout / 3;
        const Result<Controller::Reading> reading =
            co_await m_wall.read(part, priority, {}, timeout);
        m_wall.askAgainFor(part); // The next reading of the layout asks again.
        if (!reading)
            co_return reading.error();
        bytes += reading->bytes;
    }
    co_return bytes;
}

Task<Result<Layout>> Cabinets::fetchLayout(Priority priority)
{
    for (QByteArrayList spans;;) {
        const Pending<RecordStep> decoding =
            m_wall.flows().inBackground([spans] { return decodeRecord(spans); });
        const Result<RecordStep> step = co_await decoding;
        if (!step)
            co_return m_wall.endsFlow(step) ? step.error()
                                            : m_wall.error(step.error().code, step.error().message);
        if (const auto *layout = std::get_if<Layout>(&*step))
            co_return Layout(*layout);
        const Result<QByteArray> bytes = co_await readSpan(std::get<RecordSpan>(*step), priority);
        if (!bytes)
            co_return bytes.error();
        spans.append(*bytes);
    }
}

Task<Result<Layout>> Cabinets::readLayout(Priority priority)
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Result<Layout> layout = co_await fetchLayout(priority);
    if (m_wall.endsFlow(layout))
        co_return layout;
    if (!layout.wentUnanswered())
        m_state.layout = layout ? *layout : Layout();
    m_state.wasLayoutAsked = true;
    m_state.layoutFailure = layout ? Phrase() : layout.error().message;
    Q_EMIT m_wall.stateChanged();
    if (layout && layout->isEmpty()) {
        co_return m_wall.error(
            ErrorCode::Unsupported,
            Tr::tr("No layout is stored. Save it to the controller in NovaLCT."));
    }
    co_return layout;
}

Task<bool> Cabinets::isCascade()
{
    if (!m_state.wasLayoutAsked && !m_state.isCascade(m_wall.settings()))
        std::ignore = co_await readLayout(Priority::User);
    co_return m_state.isCascade(m_wall.settings());
}

Task<Result<>> Cabinets::readFeed()
{
    const std::optional<quint8> input = m_state.inputCode.confirmed();
    const Result<QByteArray> size =
        co_await m_wall.readOptional(reg::inputSize, Priority::Background);
    if (!size)
        co_return m_wall.doubt(m_state.lastFeed, size.error());
    const Result<QByteArray> period =
        co_await m_wall.readOptional(reg::framePeriod, Priority::Background);
    if (m_wall.endsFlow(period))
        co_return period.error();
    m_wall.learn(m_state.lastFeed, {input, Feed::decode(*size, period ? *period : QByteArray())});
    co_return Done{};
}

Task<Result<>> Cabinets::readLinks()
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    if (!m_state.model->isMctrl())
        co_return Done{};
    if (const Result<> done = co_await readFeed(); m_wall.endsFlow(done))
        co_return done;

    QList<Port> backups;
    for (int group = 0; group < std::ssize(reg::backups) && 4 * group < m_state.model->ports;
         ++group) {
        const Result<QByteArray> bits =
            co_await m_wall.readOptional(reg::backups[group], Priority::Background);
        if (m_wall.endsFlow(bits))
            co_return bits.error();
        // What cannot be read now is not over for that.
        QList<Port> ports = portsOfModel().mid(4LL * group, 4);
        const QList<Port> before = m_state.backupPorts.last().value_or(QList<Port>());
        if (!bits)
            ports.removeIf([&before](Port port) { return !before.contains(port); });
        backups += bits ? decodeBackups(byteAt(*bits, 0), ports) : ports;
    }
    m_wall.learn(m_state.backupPorts, backups);
    co_return Done{};
}

Task<Result<CabinetDetails>> Cabinets::readDetails(CabinetPlace place)
{
    const Destination card = place.destination();
    constexpr std::array wanted{reg::cardFpga, reg::cardMcu, reg::bitErrors};
    QByteArrayList values;
    QByteArray model;
    for (const Register each : wanted) {
        // With the model read before it, a register that the card lacks gives itself away.
        const Result<Controller::Reading> before =
            co_await m_wall.read(reg::cardModel, Priority::Background, card);
        if (!before)
            co_return before.error();
        model = before->bytes;
        const Milliseconds timeout = m_wall.timing().replyTimeout / 3;
        const Result<Controller::Reading> value =
            co_await m_wall.read(each, Priority::Background, card, timeout);
        m_wall.askAgainFor(each);
        if (m_wall.endsFlow(value))
            co_return value.error();
        const bool tells = value && !value->repeatsTheLast && !isBlank(value->bytes);
        values.append(tells ? value->bytes : QByteArray());
    }
    co_return CabinetDetails::decode(model, values[0], values[1], values[2]);
}

} // namespace rackside::mctrl
