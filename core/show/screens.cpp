#include "core/show/screens.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

// Behind a command's own frames and the feedback to remotes, and well within a frame of the screen.
constexpr Milliseconds judgedAfter = 2ms;
constexpr Milliseconds orderShowsWithin = 2s;

Phrase byWhom(const Origin &origin)
{
    if (!origin.scene.isEmpty())
        return Tr::tr("by scene \"%1\"").arg(origin.scene);
    if (origin.way == Origin::Way::Timetable)
        return Tr::tr("put back as it was before");
    if (origin.way == Origin::Way::Window)
        return Tr::tr("from this window");
    return origin.way == Origin::Way::Script ? Tr::tr("by a script")
                                             : Tr::tr("by the remote %1").arg(origin.address);
}

} // namespace

Screens::Screens(Desk &desk) : m_desk(desk)
{
    const Rack &rack = desk.rack();
    const auto rearrangeSoon = [this] {
        m_isArranged = false;
        m_timer.startIfIdle(judgedAfter);
    };
    for (const auto signal : {&Rack::clientAdded, &Rack::clientAboutToGo})
        connect(&rack, signal, this, rearrangeSoon);
    connect(&rack.site(), &Site::deviceChanged, this, rearrangeSoon);
    connect(&rack.site(), &Site::replaced, this, [this] {
        m_places.clear(); // Another site's devices may have the same ids.
        m_ordered.clear();
    });
    for (const auto signal : {&Rack::clientStateChanged, &Rack::clientStatusChanged})
        connect(&rack, signal, this, &Screens::noteChange);
    connect(&desk, &Desk::began, this, [this](const Order &order) {
        noteOrder(order, order.values.keys(), Clock::time_point::max());
    });
    connect(&desk, &Desk::ended, this,
            [this](const Order &order, const QString &key, const Result<> &outcome) {
                if (!outcome.failedWith(ErrorCode::Overtaken))
                    noteOrder(order, {key}, Clock::now());
            });
    rearrangeSoon();
}

// One that was turned away has no stakes.
void Screens::noteOrder(const Order &order, const QStringList &keys, Clock::time_point endedAt)
{
    for (const QString &setting : order.settingsOf(keys))
        m_ordered.insert({order.device, setting}, {order.caller.origin, endedAt});
}

void Screens::noteChange(const QString &id)
{
    if (m_counts.value(id) > 0 || m_wiring.byMatrix.contains(id))
        m_changed.insert(id);
    for (const QString &fed : m_wiring.byMatrix.value(id))
        m_changed.insert(fed);
    if (!m_changed.isEmpty())
        m_timer.startIfIdle(judgedAfter);
}

const Screen *Screens::find(const QString &id) const
{
    return m_places.contains(id) ? &m_screens[m_places[id]] : nullptr;
}

QJsonArray Screens::toJson(const Voice &voice) const
{
    QJsonArray json;
    for (const Screen &screen : m_screens)
        json.append(screen.toJson(voice));
    return json;
}

void Screens::catchUp()
{
    for (const QString &id : std::exchange(m_changed, {})) {
        QList<Screen> screens =
            m_isArranged ? screensOf(m_desk.rack(), m_wiring, id) : QList<Screen>();
        m_isArranged =
            m_isArranged && screens.size() == m_counts.value(id); // A matrix tells its size.
        for (Screen &screen : screens) {
            if (!m_isArranged || !m_places.contains(screen.id))
                break;
            const int place = m_places.value(screen.id);
            tellHistory(screen, m_screens[place]);
            if (std::exchange(m_screens[place], screen) != screen)
                Q_EMIT changed(place);
        }
    }
    if (!m_isArranged)
        rearrange();
}

void Screens::rearrange()
{
    const Rack &rack = m_desk.rack();
    m_wiring = WiringPlan::of(rack.site());
    m_counts.clear();
    QList<Screen> screens;
    QList<Screen> outputs; // They come after the walls and displays.
    for (const DeviceEntry &entry : rack.site().devices()) {
        for (Screen &screen : screensOf(rack, m_wiring, entry.id)) {
            if (const Screen *before = find(screen.id))
                tellHistory(screen, *before);
            (screen.id == screen.deviceId ? screens : outputs).append(screen);
            ++m_counts[entry.id];
        }
    }
    screens += outputs;
    m_screens = screens;
    m_places.clear();
    for (int place = 0; place < screens.size(); ++place)
        m_places.insert(screens[place].id, place);
    m_isArranged = true;
    Q_EMIT rearranged();
}

void Screens::tellHistory(Screen &screen, const Screen &before) const
{
    const Showing &now = screen.showing;
    const Showing &was = before.showing;
    screen.history = before.history;
    if (now.state == was.state && now.cause == was.cause && now.why == was.why)
        return;
    const bool wasKnown = was.state != Showing::State::Unknown;
    screen.history = {};
    if (wasKnown || before.history.before)
        screen.history.since = QDateTime::currentDateTime();
    if (now.state == Showing::State::Unknown)
        screen.history.before = wasKnown ? was.state : before.history.before;
    if (now.culprit.isEmpty())
        return;
    const auto ordered = m_ordered.constFind({screen.deviceId, now.culprit});
    if (ordered != m_ordered.cend() && ordered->endedAt > Clock::now() - orderShowsWithin)
        screen.history = {byWhom(ordered->origin), QDateTime::currentDateTime()};
    else if (wasKnown)
        screen.history.by = Tr::tr("not by Rackside");
}

Task<Result<>> Screens::cure(Caller caller, QString id)
{
    const Screen *screen = find(id);
    if (!screen || screen->showing.cure.label.isEmpty())
        co_return Done{};
    const Order order{caller, screen->deviceId, screen->showing.cure.values, Reach::Gang};
    if (order.values.isEmpty())
        co_return co_await m_desk.showNormal(caller, order.device);
    co_return co_await m_desk.set(order);
}

} // namespace rackside
