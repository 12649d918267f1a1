// Puts into the journal what the desk announces, what devices do by themselves, and what they
// measure.
#pragma once

#include "core/base/one_shot.h"
#include "core/control/desk.h"
#include "core/watch/held_values.h"

namespace rackside {

class JournalKeeper : public QObject
{
    Q_OBJECT

public:
    // A series that stays the same is sampled this often.
    static constexpr Milliseconds longestBetweenSamples = 10min;

    JournalKeeper(Desk &desk, Journal &journal);
    ~JournalKeeper() override { catchUp(); }

    HeldValues &held() { return m_held; }
    // For an event of a device with these settings.
    void add(Event event, const QList<Setting> &settings = {});

    // For another site.
    void forget();
    // Both happen by themselves, a moment later.
    void catchUp();
    void takeSamples();

private:
    using Name = std::pair<QString, QString>; // A device's id, and a key or a series.

    struct Ended
    {
        Order order;
        QString key;
        Result<> outcome;
        QString deviceName;
        QDateTime time;
    };

    static bool isOneMove(const Ended &last, const Ended &next, bool isLevel);
    void record(const Ended &ended, const QList<Setting> &settings);
    void compare(const QString &id, const QList<Setting> &settings, const QList<Order> &orders,
                 const QStringList &ordered);

    Desk &m_desk;
    Journal &m_journal;
    HeldValues m_held;
    QList<Ended> m_ended;
    QSet<QString> m_changed;
    QHash<Name, QJsonValue> m_confirmed;
    QHash<Name, Ended> m_lastChanges;
    QHash<Name, Sample> m_lastSamples;
    OneShot m_soonTimer{this, &JournalKeeper::catchUp};
    QTimer m_sampleTimer;
};

} // namespace rackside
