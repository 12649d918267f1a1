// Watches a venue: its problems, and its journal.
#pragma once

#include "core/site/site_store.h"
#include "core/watch/problems.h"
#include "core/watch/recorder.h"

namespace rackside {

// It must not outlive the desk.
class Watch : public QObject
{
    Q_OBJECT

public:
    Watch(Desk &desk, QString dataFolder);

    Problems &problems() { return m_problems; }
    Journal &journal() { return m_journal; }
    Recorder &recorder() { return m_recorder; }

    // Keeps the journal of this site file from now on, and gives the devices what it remembers.
    Task<> open(QString sitePath);
    // The same for whichever file is open, and a site that cannot be saved is a problem.
    void follow(const SiteStore &store);

private:
    void record(const Problem &problem, const char *kind);

    Venue &m_venue;
    QString m_dataFolder;
    QString m_sitePath;
    Journal m_journal;
    Recorder m_recorder;
    Problems m_problems;
};

} // namespace rackside
