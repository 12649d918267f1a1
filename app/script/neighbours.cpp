#include "app/script/neighbours.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside::ctl {
namespace {

constexpr Milliseconds lookInterval = 20ms;
// An older script stops well within this, and one that is frozen must not hold up a blackout.
constexpr Milliseconds timeToConcede = 300ms;
// A step builds on the older script's change, which has to end first.
constexpr Milliseconds longestWaitOfStep = 5s;

} // namespace

Neighbours::Note Neighbours::Note::parse(const QString &text)
{
    const QStringList parts = text.split('.');
    return {parts.value(0),
            parts.value(1),
            {parts.value(2), parts.value(3).toInt(), parts.value(4) == "1", parts.value(5) == "1"}};
}

QString Neighbours::Note::text() const
{
    return QString("%1.%2.%3.%4.%5.%6")
        .arg(tag, time, stake.setting)
        .arg(stake.part)
        .arg(int(stake.isStep))
        .arg(int(stake.isFade));
}

Neighbours::Neighbours(Desk &desk) : m_desk(desk)
{
    desk.setGate([this](const Order &order) { return makeWay(order); });
    connect(&desk, &Desk::ended, this, [this](const Order &order, const QString &key) {
        m_posted.removeIf([&](const Note &note) {
            const bool hasEnded = note.id == order.device && note.key == key;
            if (hasEnded)
                m_board.withdraw(note.text());
            return hasEnded;
        });
        if (m_posted.isEmpty())
            m_lookTimer.stop();
    });
    m_lookTimer.callOnTimeout([this] { concedeTo(m_board.read()); });
}

Task<Result<>> Neighbours::makeWay(Order order)
{
    const Device &device = *m_desk.rack().device(order.device);
    const QString place = m_desk.rack().placeOf(order.device);
    QStringList others = m_board.read();
    if (others.contains(Noticeboard::lockNote(place)))
        co_return Error{ErrorCode::Locked, Tr::tr("The panel is locked, so nothing was changed.")};

    const Clock::time_point start = Clock::now();
    const QString tag = Noticeboard::tagOf(place);
    const QString time = QString::number(start.time_since_epoch() / 1us).rightJustified(20, '0');
    bool hasStep = false;
    for (const auto &[key, stakes] : order.stakes.asKeyValueRange()) {
        for (const Stake &stake : std::as_const(stakes)) {
            m_board.post(m_posted.emplaceBack(Note{tag, time, stake, order.device, key}).text());
            hasStep |= stake.isStep;
            m_lookTimer.start(lookInterval);
        }
    }
    const QStringList settings = order.settingsOf(order.values.keys());
    const auto isInTheWay = [&](const QString &text) {
        const Note note = Note::parse(text);
        return note.tag == tag && note.time < time && settings.contains(note.stake.setting);
    };
    for (others = m_board.read(); std::ranges::any_of(others, isInTheWay);
         others = m_board.read()) {
        if (!hasStep && Clock::now() - start > timeToConcede)
            break;
        if (Clock::now() - start > longestWaitOfStep)
            co_return device.error(ErrorCode::Busy, Tr::tr("Another script is busy with it."));
        if (const Result<> rested = co_await m_flows.sleep(lookInterval); !rested)
            co_return rested;
    }
    concedeTo(others);
    co_return Done{};
}

void Neighbours::concedeTo(const QStringList &notes)
{
    for (const QString &text : notes) {
        const Note theirs = Note::parse(text);
        for (const Note &ours : QList(m_posted)) {
            if (theirs.tag == ours.tag && theirs.time > ours.time
                && theirs.stake.setting == ours.stake.setting)
                m_desk.concede(ours.id, theirs.stake);
        }
    }
}

} // namespace rackside::ctl
