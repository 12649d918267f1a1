#include "app/script/invocation.h"

#include "app/demo/demo_site.h"
#include "core/base/text.h"
#include "core/base/user_folder.h"
#include "core/control/state.h"
#include "core/scenes/site_rules.h"
#include "core/sim/demo_rig.h"
#include "core/site/site_file.h"

#include <QDir>
#include <QRegularExpression>

namespace rackside::ctl {

Invocation::Invocation(Call call, Premises premises)
    : m_call(std::move(call)), m_premises(std::move(premises)),
      m_caller{.origin = {Origin::Way::Script},
               .connects = Caller::Connects::Anything,
               .flows = std::make_shared<FlowScope>(),
               .age = 0ms}
{
    connect(&m_log, &TrafficLog::added, this, [this](const TrafficEntry &entry) {
        Q_EMIT wroteError(forScript(entry.toLine(Voice::english())) + '\n');
    });
    if (!m_premises.desk)
        return;
    m_caller.number = m_premises.desk->nextNumber();
    if (m_call.startedAt > 0)
        m_caller.age = Milliseconds(QDateTime::currentMSecsSinceEpoch() - m_call.startedAt);
    if (const Result<Milliseconds> timeout = seconds("--timeout", 0ms, 1h);
        timeout && *timeout > 0ms)
        m_caller.patience = *timeout;
    if (has("--trace"))
        traceOwner();
}

Task<Ending> Invocation::run(std::shared_ptr<Invocation> call, const Verb *verb)
{
    const Result<Output> result = co_await verb->run(call.get());
    call->close();
    call->endProgress();

    Output output = result ? *result : Output{{}, {}, result.error()};
    if (output.failure)
        output.failure->message = call->forScript(output.failure->message);
    co_return conclude(output, call->has("--json"));
}

void Invocation::abandon()
{
    if (m_catches)
        interrupt();
    else
        close();
}

void Invocation::traceOwner()
{
    const Rack &rack = m_premises.desk->rack();
    connect(rack.log(), &TrafficLog::added, this, [this, &rack](const TrafficEntry &entry) {
        const auto isOurs = [&](const DeviceEntry &device) {
            return device.name == entry.device && rack.device(device.id)
                   && rack.borrowers(device.id).contains(&flows());
        };
        if (std::ranges::any_of(rack.site().devices(), isOurs))
            m_log.add(entry);
    });
}

QString Invocation::locate(const QString &given)
{
    if (m_call.folder.isEmpty() || given.isEmpty())
        return given;
    QString path = QDir(m_call.folder).absoluteFilePath(given);
    // A pipe that the shell has opened for the script.
    static const QRegularExpression descriptor("^/(?:dev|proc/self)/fd/");
    if (const QString own = QString("/proc/%1/fd/").arg(m_call.process); QFileInfo::exists(own))
        path = path == "/dev/stdin" ? own + '0' : path.replace(descriptor, own);
    m_givenPaths.insert(QDir::toNativeSeparators(path), QDir::toNativeSeparators(given));
    return path;
}

QString Invocation::forScript(const Phrase &phrase) const
{
    QString message = phrase.english();
    for (const auto &[here, given] : m_givenPaths.asKeyValueRange())
        message.replace(here, given);
    return message;
}

Pending<> Invocation::checkWritable(const QString &path)
{
    return flows().inBackground([path] { return rackside::checkWritable(path); });
}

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
        return badInput("--adapter is needed. "
                        + found.error().message.english().section(". ", -1));
    return found;
}

Result<> Invocation::requireYes(const QString &consequence) const
{
    if (has("--yes"))
        return Done{};
    return badInput(consequence + " Add --yes to go ahead.");
}

Result<SiteData> Invocation::loadSite(const QString &onlyKind)
{
    const QString path = m_call.sitePath();
    if (has("--demo")) {
        if (!text("--site").isEmpty())
            return badInput("--demo brings its own site. Leave out one of the two.");
        const Result<> started = sim::startDemo(m_rig, onlyKind);
        return started ? Result<SiteData>(demoSite(m_rig)) : started.error();
    }
    if (path.isEmpty() && !has("--site"))
        return SiteData();
    const Result<ParsedSite> parsed = SiteFile(path, siteRules(allKinds())).load();
    if (!parsed)
        return parsed.error();
    if (!parsed->warning.isEmpty())
        warn(parsed->warning);
    return parsed->data;
}

Result<Desk *> Invocation::desk(const QString &onlyKind)
{
    const Result<Milliseconds> timeout = seconds("--timeout", 0ms, 1h);
    if (!timeout)
        return timeout.error();
    if (!m_premises.desk) {
        const Result<SiteData> site = loadSite(onlyKind);
        if (!site)
            return site.error();
        openAlone(*site, *timeout);
    }
    const Rack &rack = m_premises.desk->rack();
    for (const DeviceEntry &entry :
         std::exchange(m_hasDesk, true) ? QList<DeviceEntry>() : rack.site().devices()) {
        for (const Phrase &flaw : rack.flaws(entry.id))
            warn(entry.name + ": " + flaw);
    }
    return m_premises.desk;
}

void Invocation::openAlone(const SiteData &site, Milliseconds timeout)
{
    const Rack::Options options{.log = trafficLog(), .keepsConnected = false};
    m_rack.emplace(m_site, has("--demo") ? demoKinds(m_rig) : allKinds(), options);
    if (timeout > 0ms) {
        connect(&*m_rack, &Rack::clientAdded, this, [this, limit = timeout](const QString &id) {
            m_rack->device(id)->setPatience(limit);
        });
    }
    m_site.replace(site);
    m_premises.desk = &m_desk.emplace(*m_rack);
    m_premises.watch = &m_watch.emplace(*m_desk, dataFolder());
    m_remembering = m_watch->open(m_call.sitePath());
    if (!has("--demo"))
        m_neighbours.emplace(*m_desk);
}

Task<> Invocation::remember()
{
    if (m_remembering)
        co_await *m_remembering;
}

Result<QString> Invocation::chooseDevice(const Kind &kind, const QString &target)
{
    if (!has("--demo") && !has("--site")) {
        if (target.isEmpty() && kind.addressing() != Kind::Addressing::UsbSerialNumber)
            return badInput("Say which device with -d, or try --demo.");
        if (const Result<> valid = kind.checkAddress(target); !valid)
            return valid.error();
        const QString name = target.isEmpty() ? kind.name().english() : printable(target);
        return m_site.addDevice({.id = {},
                                 .kind = kind.key(),
                                 .name = name,
                                 .address = target.trimmed(),
                                 .adapter = text("--adapter")});
    }

    const Site &site = m_premises.desk->rack().site();
    const QList<DeviceEntry> entries = site.devices(kind.key());
    if (entries.isEmpty())
        return badInput(QString("The site has no %1.").arg(kind.key()));
    if (!target.isEmpty())
        return findDevice(site, target, kind.key());
    if (const QString id = site.section("defaults")[kind.key()].toString(); !id.isEmpty())
        return findDevice(site, id, kind.key());
    // In a real site, guessing between two devices could change the wrong picture.
    if (entries.size() == 1 || has("--demo"))
        return entries.first().id;
    QStringList names;
    for (const DeviceEntry &entry : entries)
        names.append('"' + entry.name + '"');
    return badInput("More than one device would fit. Choose with -d from: " + names.join(", ")
                    + '.');
}

Result<QString> Invocation::borrow(const QString &kind, const QString &target)
{
    const Result<Desk *> opened = desk(kind);
    if (!opened)
        return opened.error();
    Rack &rack = (*opened)->rack();
    Result<QString> id =
        chooseDevice(*rack.kind(kind), target.isEmpty() ? text("--device") : target);
    if (id)
        rack.lend(*id, m_caller);
    return id;
}

Setting Invocation::settingOf(const Handle<Device> &device, const QString &key)
{
    return findSetting(device.desk().rack().settings(device.id()), key).value_or(Setting());
}

Task<Result<Output>> Invocation::set(const char *kind, QString key, QJsonValue value, Phrase done)
{
    const Result<Handle<Device>> found = device<Device>(kind);
    if (!found)
        co_return found.error();
    const Result<> set = co_await found->set(key, value);
    const Setting setting = settingOf(*found, key);
    if (set && setting.isOnlySent)
        co_return Output::sent(setting.label + ' ' + setting.text(value), key, value);
    co_return report(set, {done, {{key, value}}});
}

Task<Result<Output>> Invocation::setTyped(const char *kind, QString key, QString typed,
                                          QString name)
{
    const Result<Handle<Device>> found = device<Device>(kind);
    if (!found)
        co_return found.error();
    const Result<QJsonValue> value = co_await found->setTyped(key, typed);
    if (!value)
        co_return value.error();
    if (settingOf(*found, key).isOnlySent)
        co_return Output::sent(name + ' ' + plainText(*value), key, *value);
    co_return Output{name + " is " + plainText(*value) + '.', {{key, *value}}};
}

QString Invocation::dataFolder()
{
    if (!m_premises.dataFolder.isEmpty())
        return m_premises.dataFolder;
    if (!has("--demo"))
        return userDataFolder();
    return (m_demoFolder ? *m_demoFolder : m_demoFolder.emplace()).path();
}

void Invocation::showProgress(const Phrase &label, double fraction)
{
    constexpr int width = 24;
    const int filled = std::clamp(qRound(fraction * width), 0, width);
    const QString line = QString("[%1] %2% %3")
                             .arg(QString(filled, '#').leftJustified(width, '.'))
                             .arg(qRound(fraction * 100), 3)
                             .arg(printable(label.english()).left(46));
    if (m_call.errorsGoToTerminal && line != m_progressLine) {
        Q_EMIT wroteError('\r' + line.leftJustified(m_progressLine.size()));
        m_progressLine = line;
    }
}

void Invocation::endProgress()
{
    if (!m_progressLine.isEmpty())
        Q_EMIT wroteError('\r' + QString(std::exchange(m_progressLine, {}).size(), ' ') + '\r');
}

void Invocation::warn(const Phrase &message)
{
    endProgress();
    Q_EMIT wroteError("racksidectl: warning: " + forScript(message) + '\n');
}

} // namespace rackside::ctl
