#include "core/unattended/alerts.h"

#include "core/base/side_by_side.h"
#include "core/base/tr.h"

#include <QJsonDocument>

#include <set>

namespace rackside {
namespace {

constexpr auto aliveKey = "alert/alive";
constexpr qsizetype mostInText = 5;

// Those that follow from another are left to the lists beside the text.
Phrase sentencesOf(QList<Problem> problems)
{
    if (std::ranges::any_of(problems,
                            [](const Problem &problem) { return problem.follows.isEmpty(); }))
        problems.removeIf([](const Problem &problem) { return !problem.follows.isEmpty(); });
    Phrases lines;
    for (const Problem &problem : problems.mid(0, mostInText))
        lines.append(problem.line());
    if (problems.size() > mostInText)
        lines.append(Tr::tr("And %1 more.").arg(problems.size() - mostInText));
    return joined(lines, " ");
}

QByteArray alertJson(const Site &site, const QList<Problem> &came, const QList<Problem> &cleared,
                     const Phrase &opening = {})
{
    const QString name = site.data().name.isEmpty() ? QString("Rackside") : site.data().name;
    const Phrase news =
        joined({opening, sentencesOf(came),
                cleared.isEmpty() ? Phrase() : Tr::tr("Cleared: %1").arg(sentencesOf(cleared))},
               " ");
    // A chat service takes what stands in angle brackets for a link or a mention.
    const QString text = QString(name + ": " + news.shown()).replace('<', u'‹').replace('>', u'›');
    return QJsonDocument(QJsonObject{{"text", text},
                                     {"site", site.data().name},
                                     {"problems", Problems::toJson(came, Voice::shown())},
                                     {"cleared", Problems::toJson(cleared, Voice::shown())}})
        .toJson(QJsonDocument::Compact);
}

} // namespace

Alerts::Alerts(const Site &site, Problems &problems, AlertSettings settings, const Pace &pace)
    : m_site(site), m_problems(problems), m_settings(std::move(settings)), m_pace(pace)
{
    if (!m_settings.url.isEmpty())
        m_channels.push_back(
            {"alert/url", std::bind_front(&Courier::request, &m_courier, m_settings.url)});
    if (!m_settings.command.isEmpty())
        m_channels.push_back(
            {"alert/command", std::bind_front(&Courier::run, &m_courier, m_settings.command)});
    if (!m_settings.aliveUrl.isEmpty())
        keepAlive();
    if (m_channels.empty())
        return;
    connect(&problems, &Problems::changed, this, &Alerts::noteProblems);
    noteProblems();
}

Alerts::~Alerts()
{
    m_flows.close();
    m_problems.disconnect(this);
    for (const Channel &channel : m_channels)
        m_problems.report(channel.key, {});
    m_problems.report(aliveKey, {});
}

void Alerts::noteProblems()
{
    const Clock::time_point now = Clock::now();
    std::set<Name> present;
    for (const Problem &problem : m_problems.all()) {
        if (problem.deviceId.isEmpty() && problem.key.startsWith("alert/"))
            continue;
        const Name name{problem.deviceId, problem.key};
        Watched &watched = m_watched.try_emplace(name, Watched{problem, now}).first->second;
        if (!watched.isTold) // Its clearing repeats what was told.
            watched.problem = problem;
        watched.isGone = false;
        present.insert(name);
    }
    std::erase_if(m_watched, [&](const auto &entry) {
        return !entry.second.isTold && !present.contains(entry.first);
    });
    for (auto &[name, watched] : m_watched) {
        if (!present.contains(name) && !std::exchange(watched.isGone, true))
            watched.since = now;
    }
    ripen();
}

void Alerts::enqueue(const Name &name, const Watched &watched)
{
    for (Channel &channel : m_channels) {
        QMap<Name, Problem> &list = watched.isGone ? channel.cleared : channel.came;
        if (!watched.isGone)
            channel.cleared.remove(name);
        if (list.size() < mostWaiting)
            list.insert(name, watched.problem);
    }
}

void Alerts::ripen()
{
    const Clock::time_point now = Clock::now();
    const auto ripeAt = [this](const Watched &watched) {
        if (watched.isTold && !watched.isGone)
            return Clock::time_point::max() - m_pace.gathering;
        return watched.since + (watched.isGone ? 0ms : m_settings.after);
    };
    Clock::time_point first = Clock::time_point::max() - m_pace.gathering;
    for (const auto &[name, watched] : m_watched)
        first = std::min(first, ripeAt(watched));
    if (first + m_pace.gathering == Clock::time_point::max())
        return;
    if (now < first + m_pace.gathering)
        return m_timer.start(std::chrono::ceil<Milliseconds>(first + m_pace.gathering - now));

    for (auto entry = m_watched.begin(); entry != m_watched.end();) {
        auto &[name, watched] = *entry;
        const bool isRipe = ripeAt(watched) <= now;
        if (isRipe)
            enqueue(name, watched);
        watched.isTold |= isRipe;
        entry = isRipe && watched.isGone ? m_watched.erase(entry) : std::next(entry);
    }
    for (Channel &channel : m_channels) {
        if (!channel.isSending)
            deliver(&channel);
    }
    m_timer.start(0ms);
}

Task<> Alerts::deliver(Channel *channel)
{
    channel->isSending = true;
    Milliseconds retry = m_pace.firstRetry;
    while (!channel->came.isEmpty() || !channel->cleared.isEmpty()) {
        channel->sentAt.removeIf([](Clock::time_point time) { return Clock::now() - time >= 1h; });
        Milliseconds rest = 0ms;
        if (channel->sentAt.size() >= mostPerHour) {
            rest = std::chrono::ceil<Milliseconds>(channel->sentAt.first() + 1h - Clock::now());
        } else {
            QMap<Name, Problem> came = std::exchange(channel->came, {});
            QMap<Name, Problem> cleared = std::exchange(channel->cleared, {});
            const Pending<> sending =
                m_flows.follow(channel->send(alertJson(m_site, came.values(), cleared.values())));
            const Result<> sent = co_await sending;
            if (m_flows.isClosed())
                co_return;
            report(channel->key, Tr::tr("An alert could not be delivered."), sent);
            if (sent) {
                channel->sentAt.append(Clock::now());
                retry = m_pace.firstRetry;
                continue;
            }
            for (const Name &name : channel->came.keys())
                cleared.remove(name);
            came.insert(channel->came);
            cleared.insert(channel->cleared);
            channel->came = came;
            channel->cleared = cleared;
            rest = std::exchange(retry, std::min(2 * retry, m_pace.longestRetry));
        }
        if (const Result<> rested = co_await m_flows.sleep(rest); !rested)
            co_return;
    }
    channel->isSending = false;
}

Task<> Alerts::keepAlive()
{
    for (;;) {
        const Pending<> interval = m_flows.sleep(m_pace.aliveInterval);
        const Pending<> fetching = m_flows.follow(m_courier.request(m_settings.aliveUrl));
        const Result<> fetched = co_await fetching;
        if (m_flows.isClosed())
            co_return;
        report(aliveKey, Tr::tr("The sign of life could not be delivered."), fetched);
        if (const Result<> rested = co_await interval; !rested)
            co_return;
    }
}

void Alerts::report(const QString &key, const Phrase &what, const Result<> &outcome)
{
    m_problems.report(key, outcome ? std::nullopt
                                   : std::optional(Fault{key, Fault::Severity::Warning, what,
                                                         outcome.error().message}));
}

Task<Result<>> sendTestAlert(Courier &courier, const Site &site, const AlertSettings &settings)
{
    const QByteArray json = alertJson(site, {}, {}, Tr::tr("This is a test of the alerts."));
    std::vector<Task<Result<>>> tasks;
    if (!settings.url.isEmpty())
        tasks.push_back(courier.request(settings.url, json));
    if (!settings.command.isEmpty())
        tasks.push_back(courier.run(settings.command, json));
    if (!settings.aliveUrl.isEmpty())
        tasks.push_back(courier.request(settings.aliveUrl));
    return sideBySide(std::move(tasks), [](const QList<Result<>> &outcomes) {
        return outcomes.isEmpty() ? badInput(Tr::tr("Give an address or a program first."))
                                  : worstOf(outcomes);
    });
}

} // namespace rackside
