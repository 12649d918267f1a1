// Watches a rack: its problems, its screens, its cues, its timetable and its journal.
#pragma once

#include "core/show/cue_list.h"
#include "core/show/screens.h"
#include "core/site/site_store.h"
#include "core/timetable/schedule.h"
#include "core/watch/journal_keeper.h"
#include "core/watch/problems.h"

namespace rackside {

// It must not outlive the desk.
class Watch : public QObject
{
    Q_OBJECT

public:
    Watch(Desk &desk, QString dataFolder);

    Problems &problems() { return m_problems; }
    Screens &screens() { return m_screens; }
    CueList &cues() { return m_cues; }
    Schedule &schedule() { return m_schedule; }
    ShowMemory &memory() { return m_memory; }
    Journal &journal() { return m_journal; }
    JournalKeeper &keeper() { return m_keeper; }

    // Keeps the journal of this site file from now on, and gives the devices what it remembers.
    Task<> open(QString sitePath);
    // The same for whichever file is open, and a site that cannot be saved is a problem.
    void follow(const SiteStore &store);
    // Lists the entries that do not run today as problems. It also happens with each edit.
    void examineTimetable();

Q_SIGNALS:
    // The memory is now that of another site.
    void opened();

private:
    void record(const Problem &problem, const char *kind);

    Rack &m_rack;
    QString m_dataFolder;
    QString m_sitePath;
    Journal m_journal;
    JournalKeeper m_keeper;
    Problems m_problems;
    ShowMemory m_memory;
    Screens m_screens;
    CueList m_cues;
    Schedule m_schedule;
    QList<qsizetype> m_troubledEntries;
};

// One archive of all that a maintainer needs to understand a fault. It holds no password or token.
// A ZIP file with version.txt, site.rackside, problems.json, journal.csv and traffic.txt.
Task<Result<>> writeSupportFile(Watch *watch, const Rack *rack, const QString &path);

} // namespace rackside
