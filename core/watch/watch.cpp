#include "core/watch/watch.h"

#include "core/base/tr.h"

namespace rackside {
namespace {

QString showPath(const QString &dataFolder, const QString &sitePath)
{
    return journalPath(dataFolder, sitePath).section('.', 0, -2) + ".show.json";
}

} // namespace

Watch::Watch(Desk &desk, QString dataFolder)
    : m_rack(desk.rack()), m_dataFolder(std::move(dataFolder)), m_keeper(desk, m_journal),
      m_problems(m_rack), m_screens(desk), m_cues(desk, m_memory), m_schedule(desk, m_memory)
{
    // A script on its own sees problems come, but never go.
    if (m_rack.keepsConnected()) {
        connect(&m_problems, &Problems::came, this,
                [this](const Problem &problem) { record(problem, Event::problem); });
        connect(&m_problems, &Problems::went, this,
                [this](const Problem &problem) { record(problem, Event::cleared); });
    }
    connect(&m_schedule, &Schedule::changed, this, &Watch::examineTimetable);
    examineTimetable();
    connect(&m_journal, &Journal::troubleChanged, this, [this](const Phrase &trouble) {
        m_problems.report("journal", trouble.isEmpty()
                                         ? std::nullopt
                                         : std::optional(Fault::fromMessage(
                                               "journal", Fault::Severity::Warning, trouble)));
    });
}

Task<> Watch::open(QString sitePath)
{
    if (std::exchange(m_sitePath, sitePath) == sitePath)
        co_return;
    m_keeper.catchUp();
    m_keeper.forget();
    m_journal.open(sitePath.isEmpty() ? QString() : journalPath(m_dataFolder, sitePath));
    m_memory.open(sitePath.isEmpty() ? QString() : showPath(m_dataFolder, sitePath));
    Q_EMIT opened();
    Q_EMIT m_cues.changed();

    const Result<QList<Memory>> memories =
        co_await m_journal.read(std::mem_fn(&JournalReader::memories));
    if (memories.wasCalledOff() || sitePath != m_sitePath)
        co_return;
    const QList<Memory> remembered = memories ? *memories : QList<Memory>();
    m_keeper.held().recall(remembered);
    for (const Memory &memory : remembered) {
        if (Device *device = m_rack.device(memory.deviceId))
            m_rack.kindOf(memory.deviceId).remind(*device, memory.key, memory.value, memory.time);
    }
}

void Watch::follow(const SiteStore &store)
{
    const auto catchUp = [this, &store] {
        // The other Rackside keeps the journal.
        open(store.holder() == SiteFile::Holder::ThisComputer ? QString() : store.path());
        std::optional<Fault> fault;
        if (store.problem())
            fault = {"site", Fault::Severity::Error,
                     Tr::tr("Changes to the site are not being saved."), store.problem()->message};
        m_problems.report("site", fault);
    };
    connect(&store, &SiteStore::savedAs, this, [this](const QString &path) {
        m_keeper.catchUp();
        m_journal.copyTo(journalPath(m_dataFolder, path));
        m_memory.moveTo(showPath(m_dataFolder, path));
    });
    connect(&store, &SiteStore::statusChanged, this, catchUp);
    if (!store.path().isEmpty())
        catchUp();
}

void Watch::examineTimetable()
{
    QMap<qsizetype, Phrase> troubles;
    if (const WallClock &clock = m_schedule.clock(); !m_schedule.timetable().entries.isEmpty())
        troubles = m_schedule.timetable().troubles(clock.now().toTimeZone(clock.zone()).date(),
                                                   clock.zone());
    for (const qsizetype entry :
         std::exchange(m_troubledEntries, troubles.keys()) + troubles.keys()) {
        const QString key = QString("timetable/%1").arg(entry + 1);
        m_problems.report(key, troubles.contains(entry)
                                   ? std::optional(Fault::fromMessage(key, Fault::Severity::Error,
                                                                      troubles[entry]))
                                   : std::nullopt);
    }
}

void Watch::record(const Problem &problem, const char *kind)
{
    m_keeper.catchUp();
    m_keeper.add(Event{.time = QDateTime::currentDateTimeUtc(),
                       .deviceId = problem.deviceId,
                       .deviceName = problem.deviceName,
                       .kind = kind,
                       .origin = "device",
                       .key = problem.key,
                       .outcome = problem.severity == Fault::Severity::Error ? "error" : "warning",
                       .text = problem.text});
}

} // namespace rackside
