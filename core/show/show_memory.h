// What this computer remembers of a site's show, so that a restart or a crash loses neither the
// place in the cues nor Lock. It is no part of the site, which Lock keeps from being written.
#pragma once

#include <QJsonObject>
#include <QThreadPool>

namespace rackside {

class ShowMemory
{
public:
    ShowMemory() { m_thread.setMaxThreadCount(1); }

    // Reads the small file at once, since nothing may slip through before Lock is back. With no
    // path, nothing is kept.
    void open(const QString &path);
    // Goes on under another name with what it has.
    void moveTo(const QString &path);

    QJsonValue value(const QString &key) const { return m_values[key]; }
    void set(const QString &key, const QJsonValue &value);

private:
    void save();

    QString m_path;
    QJsonObject m_values;
    QThreadPool m_thread;
};

} // namespace rackside
