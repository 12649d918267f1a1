// A journal of a million entries: opening it, and filters that find much, little and nothing.
#include "core/watch/journal_file.h"
#include "tests/support/measure.h"

#include <QCoreApplication>
#include <QRandomGenerator>
#include <QTemporaryDir>

namespace rackside::test {
namespace {

// Twenty devices, ten origins and every level: some 60,000 different entries.
void fillJournal(const QString &path)
{
    JournalWriter writer(path);
    QRandomGenerator random(1);
    const QDateTime start = QDateTime::currentDateTime().addDays(-300);
    for (int batch = 0; batch < 100; ++batch) {
        JournalBatch events;
        for (int number = 0; number < 10'000; ++number) {
            const int device = random.bounded(20);
            const bool isLevel = random.bounded(2) == 0;
            events.events.append(
                {start.addSecs(25LL * (batch * 10'000 + number)), QString("wall-%1").arg(device),
                 QString("Stage wall %1").arg(device), Event::change,
                 QString("osc 10.0.0.%1").arg(random.bounded(10)),
                 isLevel ? "brightness" : QString("output_%1").arg(random.bounded(1, 9)),
                 random.bounded(isLevel ? 256 : 8), "done"});
        }
        if (batch == 0)
            events.events.first().text = "The only one of its kind.";
        if (!writer.write(events))
            qFatal("The journal was not written.");
    }
}

void benchmarkJournal()
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("journal.sqlite");
    fillJournal(path);
    const std::pair<QString, qsizetype> filters[] = {
        {"", 2000}, {"stage brightness", 2000}, {"only one", 1}, {"nowhere", 0}};
    for (const auto &[words, expected] : filters) {
        const Clock::time_point start = Clock::now();
        const Result<QList<Event>> found = JournalReader(path).events(words, 2000);
        const double seconds = secondsSince(start);
        if (!found || found->size() != expected)
            qFatal("The filter found something else.");
        printFigure(QString("Open a million entries and filter by \"%1\"").arg(words),
                    1000 * seconds, "ms", atMost(200));
    }
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    rackside::test::benchmarkJournal();
    return 0;
}
