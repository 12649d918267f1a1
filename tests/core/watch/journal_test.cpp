#include "core/control/state.h"
#include "core/mctrl/health.h"
#include "core/mctrl/orders.h"
#include "core/scenes/scene_runner.h"
#include "core/vtrix/orders.h"
#include "tests/core/control/demo_rack.h"
#include "tests/support/mishaps.h"

#include <QDir>

namespace rackside::test {

class JournalTest : public QObject
{
    Q_OBJECT

    struct Show : DemoRack
    {
        explicit Show(const QString &dataFolder = {}) : DemoRack(true)
        {
            watch.emplace(*desk, dataFolder.isEmpty() ? folder.path() : dataFolder);
            watch->open("/venues/hall.rackside");
            if (!waitUntil([this] {
                    return rack->device("matrix")->isConnected()
                           && watch->problems().all().size() >= 3
                           && rack->settings("wall")[1].confirmed() == 204;
                }))
                qFatal("The demo did not connect.");
        }

        // "window wall blackout on done" for each, oldest first.
        QStringList entries(const QString &words) const
        {
            watch->keeper().catchUp();
            const Result<QList<Event>> events = await(watch->journal().read(
                [words](JournalReader &reader) { return reader.events(words, 1000); }));
            QStringList lines;
            for (const Event &event : events ? *events : QList<Event>())
                lines.prepend(QStringList{event.origin, event.deviceId, event.key,
                                          event.valueText(), event.outcome}
                                  .join(' '));
            return lines;
        }
        QString journalProblem() const
        {
            const QList<Problem> all = watch->problems().all();
            const auto found = std::ranges::find(all, "journal", &Problem::key);
            return found == all.end() ? QString() : found->text.english();
        }

        mctrl::Wall stage{*desk, {}, "wall"};
        vtrix::Matrix router{*desk, {}, "matrix"};
    };

    static Event eventOf(const QString &name, int daysAgo = 0)
    {
        return {QDateTime::currentDateTime().addDays(-daysAgo),
                "wall",
                name,
                Event::change,
                "window",
                "brightness",
                5,
                "done"};
    }

private Q_SLOTS:
    void changesHaveTheirOriginAndOutcomeAndADragIsOneEntry()
    {
        Show show;
        for (int level = 200; level > 150; --level)
            show.stage.set("brightness", level);
        VERIFY_OK(await(show.stage.set("brightness", 150)));
        VERIFY_OK(
            await(SceneRunner(*show.desk, {"Black", {}, {{"wall", {{"blackout", true}}}}}).run()));
        show.desk->setLocked(true);
        QVERIFY(
            !await(show.desk->set({{{Origin::Way::Osc, "10.0.0.7"}}, "wall", {{"freeze", true}}})));
        QCOMPARE(
            show.entries("CHANGE"),
            QStringList({"window wall brightness 150 done", "scene Black wall blackout on done",
                         "window  lock on done", "osc 10.0.0.7 wall freeze on locked"}));
        QCOMPARE(show.entries("stage   osc").size(), 1);
    }

    void whatADeviceDoesByItselfAndProblemsAreEntriesToo()
    {
        const Show show;
        show.entries({});
        show.wall().setOnEveryCabinet(mctrl::reg::brightness, 33);
        show.matrix().pressFrontPanel(*vtrix::Input::fromNumber(6), vtrix::Output());
        VERIFY_SOON(show.entries("device change").contains("device wall brightness 33 done"));
        VERIFY_SOON(show.entries("output_1") == QStringList{"device matrix output_1 6 done"});
        VERIFY_OK(await(vtrix::recallPreset(show.router, {}, vtrix::Locks::Respect)));
        QVERIFY(show.entries("output_1").last().startsWith("window matrix output_1"));

        show.wall().cutLink();
        VERIFY_SOON(show.entries("cleared link").size() == 1);
        QCOMPARE(show.entries("problem link"), QStringList{"device wall link  error"});
    }

    void afterARestartRoutesAreRememberedAndConfirmedNowhere()
    {
        const QTemporaryDir data;
        VERIFY_OK(await(Show(data.path()).router.set("output_3", 7)));
        const Show show(data.path());
        VERIFY_SOON(show.router->rememberedAt(*vtrix::Output::fromNumber(3)).has_value());
        QCOMPARE(deviceState(*show.rack, "matrix").value("values")["output_3"],
                 QJsonObject({{"value", 7}, {"certainty", "stale"}}));
        QVERIFY(show.router->confirmedRouting().empty()
                && !presentValues(*show.rack).contains("matrix"));
        VERIFY_OK(await(show.router.set("output_3", 1)));
        QVERIFY(show.router->undoPatch().empty());
        QVERIFY(!show.router->rememberedAt(*vtrix::Output::fromNumber(3)));
    }

    void aRouteThatIsSentAgainIsRememberedWithItsNewTime()
    {
        const Show show;
        const auto sendAndRecall = [&show] {
            std::ignore = await(show.router.set("output_3", 7));
            show.watch->keeper().catchUp();
            QList<Memory> memories =
                *await(show.watch->journal().read(std::mem_fn(&JournalReader::memories)));
            memories.removeIf([](const Memory &memory) { return memory.key != "output_3"; });
            return memories.value(0).time;
        };
        const QDateTime first = sendAndRecall();
        VERIFY_SOON(QDateTime::currentDateTimeUtc() > first);
        QVERIFY(first.isValid() && sendAndRecall() > first);
    }

    void cabinetsAndTheWallsWorstAreSampled()
    {
        const Show show;
        const auto &wall = *show.rack->client<mctrl::Client>("foyer-wall");
        VERIFY_SOON(wall.state().cabinetsCounted);
        show.watch->keeper().takeSamples();
        show.watch->keeper().takeSamples();
        const auto series = [&show](const QString &name) {
            return *await(show.watch->journal().read([name](JournalReader &reader) {
                return reader.series("foyer-wall", name, QDateTime::fromSecsSinceEpoch(0));
            }));
        };
        const QList<QPointF> first = series(mctrl::celsiusSeries({{mctrl::Port(), 1}}));
        QCOMPARE(first.size(), 1);
        QCOMPARE(first[0].y(), wall.state().cabinets[0][0].health.last()->celsius);
        QVERIFY(series(mctrl::celsiusSeries({})).last().y() >= wall.settings().hotCelsius);
        QVERIFY(series(mctrl::voltsSeries({})).last().y() < wall.settings().lowVolts);
    }

    void aDamagedFileOrAFullDiskIsAProblemAndStopsNoControl()
    {
        const QTemporaryDir data;
        const QString path = journalPath(data.path(), "/venues/hall.rackside");
        QDir().mkpath(QFileInfo(path).path());
        VERIFY_OK(writeFile(path, QByteArray(9000, 'x')));
        const Show show(data.path());
        VERIFY_SOON(show.journalProblem().contains("was damaged"));
        QCOMPARE(fileContent(path + ".damaged").size(), 9000);

        Result<> black = Done{};
        bool wasListed = false;
        const bool wasFull = withFullDisk(1, [&] {
            black = await(show.stage.set("blackout", true));
            wasListed =
                waitUntil([&] { return show.journalProblem().contains("cannot be written"); });
        });
        if (!wasFull)
            SKIP_VISIBLY("This system cannot limit the size of files.");
        QVERIFY(black && wasListed);
        VERIFY_SOON(show.journalProblem().isEmpty());
        QCOMPARE(show.entries("blackout"), QStringList{"window wall blackout on done"});
    }

    void itIsBoundedByAgeCountAndSize()
    {
        const QTemporaryDir folder;
        const auto kept = [&folder](const JournalBounds &bounds, const QList<Event> &events) {
            const QString path = folder.filePath(QString::number(events.size()));
            return JournalWriter(path, bounds).write({events}) ? *JournalReader(path).events({}, -1)
                                                               : QList<Event>();
        };
        const QList<Event> days{eventOf("Old", 900), eventOf("Kept", 800), eventOf("A"),
                                eventOf("B")};
        QCOMPARE(kept({.eventDays = 2}, days).last().deviceName, "Kept");
        // All that came before looks this old to one command under a clock that is two years ahead.
        QCOMPARE(kept({}, {eventOf("Real", 731), eventOf("Ahead")}).last().deviceName, "Real");
        QCOMPARE(kept({.events = 2}, {eventOf("A"), eventOf("B"), eventOf("C")}).last().deviceName,
                 "B");

        QList<Event> many;
        for (int number = 0; number < 2000; ++number)
            many.append(eventOf(QString(200, 'x') + QString::number(number)));
        const QList<Event> left = kept({.bytes = 512 * kibibyte}, many);
        QVERIFY(left.size() > 100 && left.size() < 1000
                && left.first().deviceName.endsWith("1999"));
    }

    void aNameStaysTextInASpreadsheet()
    {
        const std::pair<QString, QByteArray> names[] = {
            {"=1+1", "\"'=1+1\""}, {" @SUM(A1)", "\"' @SUM(A1)\""},
            {"-x", "\"'-x\""},     {"007", "\"'007\""},
            {"1-2", "\"'1-2\""},   {"Say \"Ä\", 2", "\"Say \"\"Ä\"\", 2\""}};
        for (const auto &[name, cell] : names)
            QVERIFY2(
                eventOf(name).toCsv(Voice::english()).contains(",\"wall\"," + cell + ",change,"),
                cell);
    }

    void textIsEnglishForScriptsAndAsItWasShownForTheWindow()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("journal.sqlite");
        QVERIFY(QFile::copy(sourcePath("tests/core/watch/version-1.sqlite"), path));
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner));
        const qsizetype before = JournalReader(path).events({}, -1)->size();
        Event event = eventOf("Foyer");
        event.text = Phrase::composed([](const Voice &voice) {
            return QString(voice.isEnglish() ? "Too dark." : "Zu dunkel.");
        });
        VERIFY_OK(JournalWriter(path).write({{event, event}}));

        JournalReader reader(path);
        QCOMPARE(reader.events({}, -1)->size(), before + 2);
        QCOMPARE(reader.events("too dark", -1)->size(), 2);
        const QList<Event> found = *reader.events("zu dunkel", -1);
        QCOMPARE(found.size(), 2);
        QCOMPARE(found[0].text.shown(), "Zu dunkel.");
        QCOMPARE(found[0].toJson().value("text"), "Too dark.");
        QVERIFY(reader.csv("dunkel", -1, Voice::english())->endsWith("\"Too dark.\"\r\n"));
        QVERIFY(reader.csv("dark", -1, Voice::shown())->endsWith("\"Zu dunkel.\"\r\n"));

        VERIFY_OK(JournalWriter(path, {.events = 1}).write({{eventOf("Later")}}));
        Database database(path, Database::Mode::Read);
        QCOMPARE(database.value("SELECT count(*) FROM translations"), 0);
        QCOMPARE(database.value("PRAGMA user_version"), 1);
    }

    void anOvertakenChangeIsNoFailure()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("journal.sqlite");
        JournalBatch batch;
        for (const char *outcome : {"done", "overtaken", "timeout"}) {
            batch.events.append(eventOf("Foyer"));
            batch.events.last().outcome = outcome;
        }
        VERIFY_OK(JournalWriter(path).write(batch));
        const JournalReader::Tally tally = JournalReader(path).tallies()->first();
        QCOMPARE(tally.changes, 3);
        QCOMPARE(tally.failedChanges, 1);
    }

    void aRenamedDeviceHasOneTallyUnderItsNewestName()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("journal.sqlite");
        Event twin = eventOf("Bar");
        twin.deviceId = "other";
        VERIFY_OK(
            JournalWriter(path).write({{eventOf("Bar"), eventOf("Foyer"), eventOf("Bar"), twin}}));
        const QList<JournalReader::Tally> tallies = *JournalReader(path).tallies();
        QCOMPARE(tallies.size(), 2);
        QVERIFY(tallies[0].deviceId == "other" && tallies[0].changes == 1);
        QVERIFY(tallies[1].deviceName == "Bar" && tallies[1].changes == 3);
    }

    void versionOneOpensWholeAndANewerOneIsLeftAlone()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("journal.sqlite");
        QVERIFY(QFile::copy(sourcePath("tests/core/watch/version-1.sqlite"), path));
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner));
        const QList<Event> changes = *JournalReader(path).events("keynote brightness", -1);
        QVERIFY(changes.size() == 1 && changes[0].origin == "scene Keynote"
                && changes[0].value == 179);
        QCOMPARE(JournalReader(path).events("problem", -1)->size(), 3);
        QCOMPARE(JournalReader(path).memories()->size(), 7);
        QVERIFY(!JournalReader(path)
                     .series("wall", "celsius", QDateTime::fromSecsSinceEpoch(0))
                     ->isEmpty());
        VERIFY_OK(JournalWriter(path).write({{eventOf("Later")}}));

        Database(path, Database::Mode::Write).run("PRAGMA user_version = 2");
        VERIFY_ERROR(JournalWriter(path).write({{eventOf("Later")}}), ErrorCode::Unsupported,
                     "newer Rackside");
    }
};

RACKSIDE_TEST(JournalTest)

} // namespace rackside::test

#include "journal_test.moc"
