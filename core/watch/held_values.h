// What each device was last known to be set to, so that a spare can be given the same. The journal
// keeps it.
//
// A spare is often plugged in where the old unit was, and connects before anybody has said that it
// is one. So a value that a device is merely found with, on connecting, replaces the held one only
// after a day. One that is ordered, or seen to change, does so at once.
#pragma once

#include "core/control/rack.h"
#include "core/watch/journal.h"

namespace rackside {

class HeldValues : public QObject
{
    Q_OBJECT

public:
    static constexpr std::chrono::hours foundCountsAfter{24};

    HeldValues(const Rack &rack, Journal &journal);

    // Whether it is a state of the device, and not a way to change one.
    static bool holds(const Setting &setting);
    // By key.
    QJsonObject of(const QString &id, const QDateTime &now = QDateTime::currentDateTimeUtc()) const;

    // For another site. Nothing that is merely found is noted until its journal has been read.
    void forget();
    void recall(const QList<Memory> &memories);
    // `ordered` has the keys that an order has just set.
    void note(const QString &id, const QList<Setting> &settings, const QStringList &ordered);

Q_SIGNALS:
    void changed();

private:
    struct Record
    {
        QJsonValue heldAt(const QDateTime &now) const;
        bool operator==(const Record &) const = default;

        QJsonValue value{}; // Null if the device's parts differed.
        QJsonValue found{}; // Null unless it was found with another value.
        QDateTime foundAt{};
    };

    void noteFound(const QString &id, const QString &key, const QJsonValue &value);
    void keep(const QString &id, const QString &key, const Record &record);

    const Rack &m_rack;
    Journal &m_journal;
    QHash<QString, QHash<QString, Record>> m_records; // By device id, then by key.
    QHash<QString, QJsonObject> m_seen;               // On each device's present connection.
    bool m_isRecalled = true;
};

} // namespace rackside
