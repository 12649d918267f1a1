#include "core/link/traffic_log.h"
#include "tests/support/test.h"

namespace rackside::test {

class TrafficLogTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void pollingNeverPushesACommandOut()
    {
        TrafficLog log;
        log.add({"Wall", Direction::Sent, "Blackout", "x"});
        for (int count = 0; count < 3 * TrafficLog::maxEntries; ++count)
            log.add({"Wall", Direction::Sent, QString::number(count), "x", true});
        const QList<TrafficEntry> entries = log.entries();
        QCOMPARE(entries.size(), 1 + TrafficLog::maxEntries);
        QCOMPARE(entries.first().meaning, "Blackout");
        QCOMPARE(entries.last().meaning, "14999");
    }

    void anEntryIsOneBoundedLine()
    {
        TrafficLog log;
        log.add({"A\tB", Direction::Received, "one\ntwo", QByteArray(5000, '\x7b')});
        const QStringList columns = log.entries().first().toLine(Voice::english()).split('\t');
        QCOMPARE(columns.mid(1, 3), QStringList({"A B", "<-", "one two"}));
        QCOMPARE(columns[4].count("7B"), TrafficLog::maxBytesPerEntry);
    }
};

RACKSIDE_TEST(TrafficLogTest)

} // namespace rackside::test

#include "traffic_log_test.moc"
