#include "app/kinds/kinds.h"
#include "core/site/site_file.h"
#include "core/site/site_store.h"
#include "tests/support/mishaps.h"
#include "tests/support/test.h"

#include <QDir>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

namespace rackside::test {

class SiteStorageTest : public QObject
{
    Q_OBJECT

    // Large enough for a save to take a while, and recognisable when it is whole.
    static SiteData bulkySite(int number)
    {
        return {QString::number(number), QString(300'000, QChar('a' + number % 26))};
    }
    static QString nameIn(const QString &path)
    {
        const Result<ParsedSite> site = SiteFile(path).load();
        return site ? site->data.name : site.error().message.english();
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath("hall.rackside");
    }

    void savesEachChangeAndKeepsTheVersionBefore()
    {
        Site site;
        SiteStore store(site);
        VERIFY_OK(await(store.create(m_path)));
        site.describe("first", {});
        VERIFY_SOON(!store.hasUnsavedChanges());
        site.describe("second", {});
        VERIFY_SOON(!store.hasUnsavedChanges());
        QCOMPARE(nameIn(m_path), "second");
        QCOMPARE(nameIn(m_path + ".bak"), "first");
    }

    void theLastChangeIsSavedOnClosing()
    {
        {
            Site site;
            SiteStore store(site);
            VERIFY_OK(await(store.create(m_path)));
            for (int number = 1; number <= 50; ++number)
                site.describe(QString::number(number), {});
        }
        QCOMPARE(nameIn(m_path), "50");
    }

    // Run as a child process by the same test, it saves until it is killed.
    void aKillInMidSaveLosesNothing()
    {
        if (const QString path = qEnvironmentVariable("SAVE_WITHOUT_END"); !path.isEmpty()) {
            SiteFile file(path);
            for (int number = 0; number < 100'000 && file.overwrite(bulkySite(number)); ++number) {
            }
            return;
        }
        QRandomGenerator random(7);
        for (int round = 0; round < 15; ++round) {
            QFile::remove(m_path + ".bak");
            QProcess writer;
            writer.setEnvironment(QProcess::systemEnvironment() << "SAVE_WITHOUT_END=" + m_path);
            writer.start(QCoreApplication::applicationFilePath(),
                         {"storage", QTest::currentTestFunction()});
            VERIFY_SOON(QFile::exists(m_path + ".bak"));
            QTest::qWait(random.bounded(30));
            writer.kill();
            VERIFY_SOON(writer.state() == QProcess::NotRunning);
            QCOMPARE(writer.exitStatus(), QProcess::CrashExit);
            for (const QString &path : {m_path, m_path + ".bak"}) {
                const Result<ParsedSite> site = SiteFile(path).load();
                VERIFY_OK(site);
                QVERIFY(site->data == bulkySite(site->data.name.toInt()));
            }
        }
    }

    void aFullDiskLosesNothingAndTheNextChangeSavesAll()
    {
        Site site;
        SiteStore store(site);
        VERIFY_OK(await(store.create(m_path)));
        const bool wasFull = withFullDisk(4096, [&] {
            site.describe("long", QString(6000, 'x'));
            std::ignore = waitUntil([&] { return store.problem() || !store.hasUnsavedChanges(); });
        });
        if (!wasFull)
            SKIP_VISIBLY("This system cannot limit the size of files.");
        QVERIFY(store.problem() && store.problem()->message.english().contains("Cannot write"));
        QCOMPARE(nameIn(m_path), "hall");
        site.addDevice({.id = {}, .kind = mctrl::kindKey, .name = "Wall"});
        VERIFY_SOON(!store.hasUnsavedChanges() && !store.problem());
        QVERIFY(SiteFile(m_path).load()->data == site.data());
    }

    void twoInstancesDoNotOverwriteEachOther()
    {
        Site first;
        auto firstStore = std::make_unique<SiteStore>(first);
        VERIFY_OK(await(firstStore->create(m_path)));
        Site second;
        SiteStore secondStore(second);
        VERIFY_OK(await(secondStore.open(m_path)));
        QVERIFY(secondStore.problem()->message.english().contains("open in another Rackside"));
        VERIFY_ERROR(await(secondStore.saveAs(m_path)), ErrorCode::Busy, "another Rackside");

        first.describe("first", {});
        VERIFY_SOON(!firstStore->hasUnsavedChanges());
        firstStore.reset();
        second.describe("second", {});
        VERIFY_SOON(
            secondStore.problem()->message.english().contains("changed by another program"));
        QCOMPARE(nameIn(m_path), "first");
        VERIFY_OK(await(secondStore.saveAs(m_folder->filePath("copy.rackside"))));
        QCOMPARE(nameIn(secondStore.path()), "second");
    }

    void aDamagedFileIsLeftAloneAndTheKeptVersionOpens()
    {
        VERIFY_OK(writeFile(m_path, "{\"format\": 1, \"na"));
        Site site({"present"});
        SiteStore store(site);
        VERIFY_ERROR(await(store.openOrCreate(m_path)), ErrorCode::BadInput,
                     "hall.rackside: it is damaged at line 1");
        QCOMPARE(site.data().name, "present");
        QVERIFY(!await(store.checkKeptVersion(m_path)));

        VERIFY_OK(writeFile(m_path + ".bak", serializeSite({"kept"})));
        VERIFY_OK(await(store.checkKeptVersion(m_path)));
        VERIFY_OK(await(store.recover(m_path)));
        QCOMPARE(site.data().name, "kept");
        QVERIFY(store.path().endsWith("hall-recovered.rackside"));
        QCOMPARE(fileContent(m_path), "{\"format\": 1, \"na");
    }

    void refusesAnEndlessFile()
    {
        SKIP_ON_WINDOWS("There is no endless file such as /dev/zero.");
        VERIFY_ERROR(SiteFile("/dev/zero").load(), ErrorCode::BadInput, "larger than");
    }
};

RACKSIDE_TEST(SiteStorageTest)

} // namespace rackside::test

#include "storage_test.moc"
