#include "app/ctl/invocation.h"

#include "app/ctl/terminal.h"
#include "app/demo/demo_site.h"
#include "core/base/text.h"
#include "core/sim/demo_rig.h"
#include "core/site/site_file.h"

#include <QStandardPaths>

namespace rackside::ctl {

Invocation::Invocation(CommandLine line) : m_line(std::move(line))
{
    QObject::connect(&m_log, &TrafficLog::added, &m_log,
                     [](const TrafficEntry &entry) { printError(entry.toLine() + '\n'); });
}

Invocation::~Invocation() = default;

Result<int> Invocation::integer(const QString &name, int lowest, int highest) const
{
    if (const std::optional<int> number = parseInteger(text(name), lowest, highest))
        return *number;
    const QString wanted = QString("a whole number from %1 to %2").arg(lowest).arg(highest);
    if (!has(name))
        return badInput(QString("%1 is needed: %2.").arg(name, wanted));
    return badInput(QString("%1 must be %2, not \"%3\".").arg(name, wanted, printable(text(name))));
}

Result<bool> Invocation::onOrOff(const QString &name) const
{
    const QString word = text(name).trimmed().toLower();
    if (word == "on" || word == "off")
        return word == "on";
    return badInput(QString("%1 must be on or off, not \"%2\".").arg(name, printable(word)));
}

Result<Milliseconds> Invocation::seconds(const QString &name, Milliseconds fallback,
                                         Milliseconds longest) const
{
    if (!has(name))
        return fallback;
    const std::chrono::duration<double> given(parseNumber(text(name)).value_or(0));
    if (given >= 1ms && given <= longest)
        return std::chrono::round<Milliseconds>(given);
    return badInput(QString("%1 must be a number of seconds above 0 and up to %2, not \"%3\".")
                        .arg(name, QString::number(longest / 1s), printable(text(name))));
}

Result<Adapter> Invocation::adapter() const
{
    if (has("--demo"))
        return findAdapter("127.0.0.1");
    Result<Adapter> found = findAdapter(text("--adapter"));
    if (!has("--adapter"))
        return badInput("--adapter is needed. " + found.error().message.section(". ", -1));
    return found;
}

Result<> Invocation::requireYes(const QString &consequence) const
{
    if (has("--yes"))
        return Done{};
    return badInput(consequence + " Add --yes to go ahead.");
}

Result<SiteData> Invocation::loadSite(std::optional<DeviceKind> onlyKind, const QString &sitePath)
{
    const QString path = sitePath.isEmpty() ? text("--site") : sitePath;
    if (has("--demo")) {
        if (!path.isEmpty())
            return badInput("--demo brings its own site. Leave out one of the two.");
        const Result<> started = sim::startDemo(m_rig, onlyKind ? kindKey(*onlyKind) : QString());
        return started ? Result<SiteData>(demoSite(m_rig)) : started.error();
    }
    if (path.isEmpty() && !has("--site"))
        return SiteData();
    const Result<ParsedSite> parsed = SiteFile(path).load();
    if (!parsed)
        return parsed.error();
    if (!parsed->warning.isEmpty())
        warn(parsed->warning);
    return parsed->data;
}

Result<Venue *> Invocation::venue(std::optional<DeviceKind> onlyKind, const QString &sitePath)
{
    if (m_venue)
        return m_venue.get();
    const Result<Milliseconds> timeout = seconds("--timeout", 0ms, 1h);
    if (!timeout)
        return timeout.error();
    const Result<SiteData> site = loadSite(onlyKind, sitePath);
    if (!site)
        return site.error();

    const Venue::Options options{.log = trafficLog(), .keepsConnected = false};
    m_venue =
        std::make_unique<Venue>(m_site, has("--demo") ? reachingDemo(options, m_rig) : options);
    if (*timeout > 0ms) {
        QObject::connect(m_venue.get(), &Venue::clientAdded, m_venue.get(),
                         [this, limit = *timeout](const QString &id) {
                             Timing timing = m_venue->device(id)->timing();
                             timing.connectTimeout = timing.replyTimeout = limit;
                             timing.silencesUntilDead = 1;
                             m_venue->device(id)->setTiming(timing);
                         });
    }
    m_site.replace(*site);
    return m_venue.get();
}

Result<QString> Invocation::chooseDevice(DeviceKind kind, const QString &target)
{
    if (!has("--demo") && !has("--site")) {
        if (target.isEmpty() && kind != DeviceKind::Lcd)
            return badInput("Say which device with -d, or try --demo.");
        if (const Result<> valid = checkAddress(kind, target); !valid)
            return valid.error();
        const QString name = target.isEmpty() ? kindName(kind) : printable(target);
        if (const auto added = m_site.device(m_addedId); added && added->name == name)
            return m_addedId;
        return m_addedId = m_site.addDevice({.id = {},
                                             .kind = kind,
                                             .name = name,
                                             .address = target.trimmed(),
                                             .adapter = text("--adapter")});
    }

    QStringList names;
    QStringList matches;
    for (const DeviceEntry &entry : m_site.devices(kind)) {
        names.append('"' + entry.name + '"');
        if (target.isEmpty() || target == entry.id || target == entry.address
            || entry.name.compare(target.trimmed(), Qt::CaseInsensitive) == 0)
            matches.append(entry.id);
    }
    // In a real site, guessing between two devices could change the wrong picture.
    if (matches.size() == 1 || (has("--demo") && !matches.isEmpty()))
        return matches.first();
    if (names.isEmpty())
        return badInput(QString("The site has no %1.").arg(kindKey(kind)));
    const QString cause =
        matches.isEmpty()
            ? QString("The site has no %1 called \"%2\".").arg(kindKey(kind), printable(target))
            : QString("More than one device would fit.");
    return badInput(QString("%1 Choose with -d from: %2.").arg(cause, names.join(", ")));
}

Result<Device *> Invocation::device(DeviceKind kind, const QString &target)
{
    const Result<Venue *> opened = venue(kind);
    if (!opened)
        return opened.error();
    const Result<QString> id = chooseDevice(kind, target.isEmpty() ? text("--device") : target);
    if (!id)
        return id.error();
    return (*opened)->device(*id);
}

QString Invocation::dataFolder()
{
    if (!has("--demo"))
        return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    return (m_demoFolder ? *m_demoFolder : m_demoFolder.emplace()).path();
}

void Invocation::showProgress(const QString &label, double fraction)
{
    constexpr int width = 24;
    const int filled = std::clamp(qRound(fraction * width), 0, width);
    const QString line = QString("[%1] %2% %3")
                             .arg(QString(filled, '#').leftJustified(width, '.'))
                             .arg(qRound(fraction * 100), 3)
                             .arg(printable(label).left(46));
    if (errorsGoToTerminal() && line != m_progressLine) {
        printError('\r' + line.leftJustified(m_progressLine.size()));
        m_progressLine = line;
    }
}

void Invocation::endProgress()
{
    if (!m_progressLine.isEmpty())
        printError('\r' + QString(std::exchange(m_progressLine, {}).size(), ' ') + '\r');
}

void Invocation::warn(const QString &message)
{
    endProgress();
    printError("racksidectl: warning: " + message + '\n');
}

} // namespace rackside::ctl
