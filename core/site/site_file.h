// One site file on disk, with its kept previous version and its lock. Every call waits for the
// disk, and may come from any thread.
#pragma once

#include "core/site/site_format.h"

#include <QLockFile>
#include <QMutex>

namespace rackside {

class SiteFile
{
public:
    explicit SiteFile(const QString &path);

    const QString &path() const { return m_path; }
    QString keptPath() const { return m_path + ".bak"; }

    Result<ParsedSite> load();
    // Makes this object the file's only writer for as long as it lives.
    Result<> claim();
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
    QMutex m_mutex; // Guards all below.
    QLockFile m_lock;
    QByteArray m_lastSeen;
    quint64 m_savedRevision = 0;
};

} // namespace rackside
