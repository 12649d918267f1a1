// One site file on disk, with its kept previous version and its lock. Every call waits for the
// disk, and may come from any thread.
#pragma once

#include "core/site/site_format.h"

#include <QLockFile>
#include <QMutex>

#include <atomic>

namespace rackside {

class SiteFile
{
public:
    // Who has the lock, if this object has not.
    enum class Holder { Nobody, ThisComputer, AnotherComputer };

    explicit SiteFile(const QString &path, SiteRules rules = {});

    // One file has one lock and one owner, by whichever link it was reached.
    static QString realPath(const QString &path);
    // A short name for that, which is fit for a file or a socket.
    static QString fingerprint(const QString &path);

    const QString &path() const { return m_path; }
    QString keptPath() const { return m_path + ".bak"; }

    Result<ParsedSite> load();
    // Whether another program has written it since it was loaded or saved.
    bool hasChanged();
    // Makes this object the file's only writer for as long as it lives.
    Result<> claim();
    // As of the last try to claim it. This does not wait.
    Holder holder() const { return m_holder; }
    // Another computer's lock never expires, since nobody here can tell whether its program runs.
    Result<> takeOver();
    // Refuses to overwrite anything but what it last loaded or saved. `revision` grows with each
    // change, so that a slow older save cannot follow a newer one.
    Result<> save(const SiteData &data, quint64 revision);
    // Saves over whatever is there, which becomes the kept version.
    Result<> overwrite(const SiteData &data);

private:
    Result<> claimLocked();
    Result<QByteArray> contentOnDisk() const;
    Result<> write(const SiteData &data, const QByteArray &previous);

    QString m_path;
    SiteRules m_rules;
    std::atomic<Holder> m_holder = Holder::Nobody;
    QMutex m_mutex; // Guards all below.
    QLockFile m_lock;
    std::optional<QLockFile> m_localLock; // For when the file's folder is read-only.
    QByteArray m_lastSeen;
    quint64 m_savedRevision = 0;
};

} // namespace rackside
