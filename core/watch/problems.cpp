#include "core/watch/problems.h"

#include <algorithm>

namespace rackside {
namespace {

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

QList<Problem> Problems::all() const
{
    QList<Problem> problems;
    for (const auto &[name, problem] : m_present)
        problems.append(problem);
    std::ranges::sort(problems, [](const Problem &left, const Problem &right) {
        return std::tie(left.isAcknowledged, right.severity, right.since, left.deviceId, left.key)
               < std::tie(right.isAcknowledged, left.severity, left.since, right.deviceId,
                          right.key);
    });
    return problems;
}

QJsonArray Problems::toJson(const Voice &voice) const
{
    QJsonArray json;
    for (const Problem &problem : all()) {
        json.append(QJsonObject{
            {"id", problem.deviceId},
            {"device", problem.deviceName},
            {"key", problem.key},
            {"severity", problem.severity == Fault::Severity::Error ? "error" : "warning"},
            {"text", problem.text.in(voice)},
            {"remedy", problem.remedy.in(voice)},
            {"since", problem.since.toUTC().toString(Qt::ISODateWithMs)},
            {"count", problem.count},
            {"acknowledged", problem.isAcknowledged}});
    }
    return json;
}

void Problems::acknowledge(const Problem &problem)
{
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
