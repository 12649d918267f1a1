// The newest frames to and from all devices, in bounded memory.
#pragma once

#include "core/base/phrase.h"

#include <QByteArray>
#include <QObject>

#include <deque>

namespace rackside {

enum class Direction { Sent, Received };

struct TrafficEntry
{
    QString device;
    Direction direction;
    Phrase meaning;
    QByteArray bytes;     // With any password masked by the codec.
    bool routine = false; // Polling and keep-alives, which the window hides at first.
    qint64 epochMs = 0;   // Set by the log.

    QString timeText() const;
    // One line of an exported log or of --trace.
    QString toLine(const Voice &voice) const;
};

// A line for each.
QString trafficText(const QList<TrafficEntry> &entries, const Voice &voice);

class TrafficLog : public QObject
{
    Q_OBJECT

public:
    static constexpr qsizetype maxEntries = 5000; // Of each sort: routine, and all other.
    static constexpr qsizetype maxBytesPerEntry = 1024;

    void add(TrafficEntry entry);
    void clear();

    // Oldest first. Routine traffic has its own share, so it never pushes a command out.
    QList<TrafficEntry> entries() const;

Q_SIGNALS:
    void added(const rackside::TrafficEntry &entry);

private:
    struct Numbered
    {
        quint64 number;
        TrafficEntry entry;
    };

    std::deque<Numbered> m_routine;
    std::deque<Numbered> m_other;
    quint64 m_added = 0;
};

} // namespace rackside
