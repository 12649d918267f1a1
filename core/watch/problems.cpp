#include "core/watch/problems.h"

#include "core/base/tr.h"
#include "core/control/wiring.h"

#include <algorithm>

namespace rackside {
namespace {

// A silent device shows within five seconds, and a cut connection at once.
constexpr Milliseconds lostTogetherWithin = 10s;
constexpr qsizetype fewestForOneCause = 3;
constexpr Milliseconds examinedAfter = 100ms; // State changes come in bursts.
constexpr Milliseconds roundInterval = 3s;    // For what a device does not signal, such as loss.

} // namespace

Problems::Problems(Rack &rack) : m_rack(rack)
{
    m_soonTimer.setSingleShot(true);
    m_soonTimer.callOnTimeout([this] {
        for (const QString &id : std::exchange(m_due, {}))
            examine(id);
    });
    m_roundTimer.setTimerType(Qt::VeryCoarseTimer);
    m_roundTimer.callOnTimeout(this, &Problems::examineAll);
    if (rack.keepsConnected())
        m_roundTimer.start(roundInterval);
    for (const auto signal : {&Rack::clientStatusChanged, &Rack::clientStateChanged,
                              &Rack::clientAboutToGo, &Rack::clientAdded})
        connect(&rack, signal, this, &Problems::examineSoon);
    // A fault may come from the site, such as an EDID that is only partly written.
    connect(&rack.site(), &Site::sectionChanged, this, [this] {
        for (const DeviceEntry &entry : m_rack.site().devices())
            examineSoon(entry.id);
    });
    // Another site's devices may have the same ids.
    connect(&rack.site(), &Site::replaced, this, [this] {
        m_present.clear();
        m_recent.clear();
        Q_EMIT changed();
    });
}

QList<Problem> Problems::commonLoss() const
{
    QList<Problem> lost;
    for (const auto &[name, problem] : m_present) {
        const Device *device = m_rack.device(problem.deviceId);
        if (problem.key == "link" && device && device->hasWorked())
            lost.append(problem);
    }
    std::ranges::sort(lost, {}, &Problem::since);
    QList<Problem> largest;
    for (auto first = lost.cbegin(), last = first; first != lost.cend(); ++first) {
        while (last != lost.cend()
               && Milliseconds(first->since.msecsTo(last->since)) <= lostTogetherWithin)
            ++last;
        if (last - first > largest.size())
            largest = {first, last};
    }
    const bool isAll = largest.size() > 1 && largest.size() == m_rack.site().devices().size();
    return isAll || largest.size() >= fewestForOneCause ? largest : QList<Problem>();
}

QList<Problem> Problems::all() const
{
    QList<Problem> problems;
    QSet<QString> lostTogether;
    if (const QList<Problem> lost = commonLoss(); !lost.isEmpty()) {
        QStringList names;
        for (const Problem &problem : lost) {
            lostTogether.insert(problem.deviceId);
            names.append(problem.deviceName);
        }
        const bool isAll =
            std::ranges::none_of(m_rack.site().devices(), [this](const DeviceEntry &entry) {
                return m_rack.device(entry.id) && m_rack.device(entry.id)->isConnected();
            });
        Problem &cause = problems.emplaceBack(Problem{
            {commonLossKey, Fault::Severity::Error,
             (isAll ? Tr::tr("All %1 devices were lost at %2.")
                    : Tr::tr("%1 devices were lost at %2."))
                 .arg(QString::number(lost.size()), lost.first().since.toString("HH:mm:ss")),
             Tr::tr("Check the power, the switch or the hub that they share: %1.")
                 .arg(names.mid(0, 12).join(", ") + (names.size() > 12 ? ", …" : ""))}});
        cause.since = lost.first().since;
        cause.isAcknowledged = std::ranges::all_of(lost, &Problem::isAcknowledged);
    }
    for (const auto &[name, present] : m_present) {
        Problem &problem = problems.emplaceBack(present);
        const bool isOfTheSite = problem.key == "settings" || problem.deviceId.isEmpty();
        const std::optional<DeviceEntry> entry = m_rack.site().device(problem.deviceId);
        if (problem.key == "link")
            problem.follows = lostTogether.contains(problem.deviceId) ? commonLossKey : "";
        else if ((!isOfTheSite && m_present.contains({problem.deviceId, "link"}))
                 || (problem.key == "signal" && entry
                     && m_present.contains({Wiring::of(*entry).matrix, "link"})))
            problem.follows = "link";
    }
    std::ranges::sort(problems, {}, [](const Problem &problem) {
        return std::tuple(!problem.follows.isEmpty(), problem.isAcknowledged,
                          problem.key != commonLossKey, problem.severity != Fault::Severity::Error,
                          -problem.since.toMSecsSinceEpoch(), problem.deviceId, problem.key);
    });
    return problems;
}

QList<Problem> Problems::causes() const
{
    QList<Problem> problems = all();
    problems.removeIf([](const Problem &problem) { return !problem.follows.isEmpty(); });
    return problems;
}

const Problem *Problems::worstOf(const QString &id) const
{
    const Problem *worst = nullptr;
    for (auto entry = m_present.lower_bound({id, {}});
         entry != m_present.end() && entry->first.first == id; ++entry) {
        if (!worst || entry->second.severity > worst->severity || entry->second.key == "link")
            worst = &entry->second;
    }
    return worst;
}

QJsonArray Problems::toJson(const QList<Problem> &problems, const Voice &voice)
{
    QJsonArray json;
    for (const Problem &problem : problems) {
        json.append(QJsonObject{
            {"id", problem.deviceId},
            {"device", problem.deviceName},
            {"key", problem.key},
            {"severity", problem.severity == Fault::Severity::Error ? "error" : "warning"},
            {"text", problem.text.in(voice)},
            {"remedy", problem.remedy.in(voice)},
            {"since", problem.since.toUTC().toString(Qt::ISODateWithMs)},
            {"count", problem.count},
            {"follows", problem.follows.isEmpty() ? QJsonValue() : problem.follows},
            {"acknowledged", problem.isAcknowledged}});
    }
    return json;
}

void Problems::acknowledge(const Problem &problem)
{
    for (const Problem &lost : problem.key == commonLossKey ? commonLoss() : QList<Problem>())
        acknowledge(lost);
    if (const auto found = m_present.find({problem.deviceId, problem.key});
        found != m_present.end()) {
        found->second.isAcknowledged = true;
        Q_EMIT changed();
    }
}

void Problems::report(const QString &key, const std::optional<Fault> &fault)
{
    QList<Fault> faults = faultsOf({});
    faults.removeIf([&key](const Fault &other) { return other.key == key; });
    if (fault)
        faults.append(*fault);
    settle({}, {}, faults);
}

void Problems::examineAll()
{
    for (const DeviceEntry &entry : m_rack.site().devices())
        examine(entry.id);
}

void Problems::examineSoon(const QString &id)
{
    m_due.insert(id);
    if (!m_soonTimer.isActive())
        m_soonTimer.start(examinedAfter);
}

QList<Fault> Problems::faultsOf(const QString &id) const
{
    QList<Fault> faults;
    for (auto entry = m_present.lower_bound({id, {}});
         entry != m_present.end() && entry->first.first == id; ++entry)
        faults.append(static_cast<const Fault &>(entry->second));
    return faults;
}

void Problems::examine(const QString &id)
{
    const Device *device = m_rack.device(id);
    if (!device)
        return settle(id, {}, {});
    const std::optional<Error> loss = m_rack.loss(id);
    // What was wrong before has not been mended by losing sight of it.
    QList<Fault> faults =
        loss ? faultsOf(id) : m_rack.kindOf(id).faults(*device, m_rack.site(), id);
    faults.removeIf(
        [](const Fault &fault) { return fault.key == "link" || fault.key == "settings"; });
    if (loss)
        faults.append(
            Fault::fromMessage("link", Fault::Severity::Error, device->sentenceOf(*loss)));
    if (const Phrases flaws = m_rack.flaws(id); !flaws.isEmpty())
        faults.append(Fault::fromMessage("settings", Fault::Severity::Error, joined(flaws, " ")));
    settle(id, device->name(), faults);
}

void Problems::settle(const QString &id, const QString &name, const QList<Fault> &faults)
{
    const Clock::time_point now = Clock::now();
    std::erase_if(m_recent,
                  [now](const auto &entry) { return now - entry.second.second > flapsWithin; });
    bool isNews = false;
    for (const Fault &old : faultsOf(id)) {
        if (std::ranges::count(faults, old.key, &Fault::key) > 0)
            continue;
        const Problem problem = m_present.extract({id, old.key}).mapped();
        m_recent[{id, old.key}] = {problem, now};
        isNews = true;
        Q_EMIT went(problem);
    }
    for (const Fault &fault : faults) {
        const auto [entry, isNew] = m_present.try_emplace({id, fault.key});
        Problem &problem = entry->second;
        if (const auto earlier = m_recent.extract({id, fault.key})) {
            problem = earlier.mapped().first;
            ++problem.count;
        }
        isNews =
            isNews || isNew || static_cast<Fault &>(problem) != fault || problem.deviceName != name;
        static_cast<Fault &>(problem) = fault;
        problem.deviceId = id;
        problem.deviceName = name;
        if (isNew) {
            problem.since = QDateTime::currentDateTime();
            Q_EMIT came(Problem(problem));
        }
    }
    if (isNews)
        Q_EMIT changed();
}

} // namespace rackside
