// Scripts beside the program that owns their site: `site serve`, or the window.
#include "app/demo/demo_site.h"
#include "core/base/user_folder.h"
#include "core/scenes/scene.h"
#include "core/sim/demo_rig.h"
#include "core/site/site_file.h"
#include "core/watch/journal.h"
#include "tests/support/device_state.h"
#include "tests/support/mishaps.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"
#include "tests/support/web_hook.h"

#include <QJsonArray>
#include <QLocalSocket>
#include <QProcess>
#include <QScopeGuard>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

#include <deque>

namespace rackside::test {

class OwnerTest : public QObject
{
    Q_OBJECT

    QString sitePath() const { return m_folder->filePath("hall.rackside"); }
    ProgramRun ctl(const QStringList &words) const
    {
        return runCtl(QStringList{"--site", sitePath()} + words);
    }
    QJsonValue device(const QString &id) const
    {
        return ctl({"site", "state", "--json"}).json().value("devices")[id];
    }
    std::optional<int> wallLevel() const
    {
        return m_rig->simulator<sim::MctrlSimulator>("wall")->onEveryCabinet(
            mctrl::reg::brightness);
    }

    void serve(const QStringList &options = {})
    {
        startOwnProgram(m_owner, "racksidectl", QStringList{"site", "serve", sitePath()} + options);
        m_said.clear();
        VERIFY_SOON((m_said += m_owner.readAllStandardOutput()).endsWith("\nready\n"));
        VERIFY_SOON(device("matrix")["connected"] == true && device("wall")["connected"] == true);
    }

    void startFade(QProcess &script) const
    {
        startOwnProgram(
            script, "racksidectl",
            {"--site", sitePath(), "-d", "wall", "wall", "brightness", "0", "--fade", "20"});
        VERIFY_SOON(wallLevel() < 204);
    }

    std::unique_ptr<QTemporaryDir> m_folder;
    std::unique_ptr<sim::Rig> m_rig;
    SiteData m_site;
    QProcess m_owner;
    QByteArray m_said;

private Q_SLOTS:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        qputenv("RACKSIDE_DATA", m_folder->filePath("Rackside").toLocal8Bit());
        QDir::setCurrent(QDir::rootPath());
        m_rig = std::make_unique<sim::Rig>();
        VERIFY_OK(sim::startDemo(*m_rig));
        for (sim::MctrlSimulator *wall : m_rig->findChildren<sim::MctrlSimulator *>())
            wall->setNoCardDelay(1ms);
        m_site = demoSite(*m_rig, DemoUser::AnotherProgram);
        VERIFY_OK(SiteFile(sitePath()).overwrite(m_site));
    }

    void cleanup()
    {
        m_owner.kill();
        VERIFY_SOON(m_owner.state() == QProcess::NotRunning);
    }

    void aCommandGivesTheSameThroughAGermanWindowAsAlone()
    {
        m_site.devices.append({"dead", "wall", "Dead", "/dev/no-such-port"});
        m_site.sections[Scene::siteSection] =
            serializeScenes({{"Dead", {}, {{"dead", {{"blackout", true}}}}}});
        VERIFY_OK(SiteFile(sitePath()).overwrite(m_site));
        const QList<QStringList> lines{{"-d", "wall", "wall", "brightness", "101"},
                                       {"-d", "wall", "wall", "status", "--json"},
                                       {"-d", "foyer-wall", "wall", "cabinets", "--json"},
                                       {"-d", "dead", "wall", "blackout", "on", "--json"},
                                       {"-d", "nothing", "wall", "normal"},
                                       {"display", "volume", "12"},
                                       {"display", "status"},
                                       {"matrix", "edid-read", "1", "read.bin"},
                                       {"matrix", "edid-write", "1", "missing.bin", "--yes"},
                                       {"site", "set", "Stage wall", "freeze", "maybe"},
                                       {"scene", "run", "Dead"},
                                       {"site", "report", "report.pdf", "--json"}};
        const auto runAll = [&] {
            QStringList said;
            for (const QStringList &words : lines) {
                const ProgramRun run = ctl(words);
                said.append(QString::number(run.exitCode) + run.output + run.errors);
            }
            return said;
        };
        QDir::setCurrent(m_folder->path());
        const QStringList alone = runAll();
        QVERIFY(QFile::remove("read.bin") && QFile::remove("report.pdf"));

        QProcess window;
        const auto close = qScopeGuard([&window] {
            window.kill();
            window.waitForFinished();
        });
        window.setWorkingDirectory(QDir::rootPath());
        window.setEnvironment(QProcess::systemEnvironment()
                              << "QT_QPA_PLATFORM=offscreen" << "LC_ALL=de_DE.UTF-8");
        // A script that came before the window had the port would take it itself.
        bool wasAsked = false;
        const QObject context;
        connect(m_rig->simulator<sim::StreamSimulator>("matrix"),
                &sim::StreamSimulator::frameReceived, &context, [&wasAsked] { wasAsked = true; });
        startOwnProgram(window, "rackside", {"--language", "de", sitePath()});
        VERIFY_SOON(wasAsked);
        VERIFY_SOON(device("matrix")["connected"] == true);
        if (thisSystem != System::Windows) // There the matrix has no serial port to hold.
            QVERIFY(runCtl({"-d", m_site.devices[3].address, "matrix", "status"})
                        .errors.contains("--site"));
        const QStringList owned = runAll();
        for (qsizetype line = 0; line < lines.size(); ++line)
            QCOMPARE(owned[line], alone[line]);
        QVERIFY(QFileInfo::exists("read.bin") && QFileInfo::exists("report.pdf"));
    }

    void aScriptSeesTheOwnersRoutesAndItsEdidsEnterTheLibrary()
    {
        serve();
        QCOMPARE(ctl({"site", "set", "Stage matrix", "output_3", "5", "--json"}).json()["value"],
                 5);
        QCOMPARE(ctl({"matrix", "status", "--json"}).json()["routes"].toArray()[2], 5);
        QCOMPARE(device("matrix")["values"]["output_3"]["certainty"], "confirmed");
        QCOMPARE(runCtl({"scene", "run", sitePath(), "Keynote"}).exitCode, 0);
        QCOMPARE(wallLevel(), 179);
        QVERIFY(ctl({"matrix", "route", "1", "2", "--trace"}).errors.contains("7B 7B"));

        const QString file = m_folder->filePath("standard.bin");
        QCOMPARE(runCtl({"edid", "standard", "1080p60-stereo", file}).exitCode, 0);
        const ProgramRun piped =
            thisSystem == System::Windows
                ? ctl({"matrix", "edid-write", "2", file, "--yes"})
                : runProgram("bash",
                             {"-c", R"("$0" --site "$1" matrix edid-write 2 <(cat "$2") --yes)",
                              ownProgram("racksidectl"), sitePath(), file});
        QVERIFY2(piped.exitCode == 0, qPrintable(piped.errors));
        VERIFY_SOON(
            SiteFile(sitePath()).load()->data.sections.value("edids")["written"][0]["complete"]
            == true);

        interrupt(m_owner, SIGTERM);
        VERIFY_SOON(m_owner.state() == QProcess::NotRunning);
        QVERIFY(m_owner.exitStatus() == QProcess::NormalExit && m_owner.exitCode() == 0);
    }

    void aDeviceThatTheOwnerLeavesAloneIsOnlyBorrowed()
    {
        for (DeviceEntry &entry : m_site.devices)
            entry.autoConnect = entry.id != "display";
        VERIFY_OK(SiteFile(sitePath()).overwrite(m_site));
        serve();
        QCOMPARE(ctl({"display", "volume", "7"}).exitCode, 0);
        QCOMPARE(m_rig->simulator<sim::SonySimulator>("display")->state().volume, 7);
        QCOMPARE(device("display")["connected"], false);

        const ProgramRun login = runCtl(
            {"--site", sitePath(), "extender", "connect", "Lectern", "--password-stdin"}, "1234\n");
        QVERIFY2(login.exitCode == 0, qPrintable(login.errors));
        QCOMPARE(device("extender-lectern")["connected"], false);
    }

    void interruptingAScriptStopsItsFade()
    {
        serve();
        QProcess script;
        startFade(script);
        interrupt(script);
        VERIFY_SOON(script.state() == QProcess::NotRunning);
        VERIFY_SOON(device("wall")["values"]["brightness"]["certainty"] == "confirmed");
        QVERIFY(wallLevel() > 100);
        QCOMPARE(device("wall")["values"]["brightness"]["value"].toInt(), wallLevel());
    }

    void ofTwoScriptsWithoutAnOwnerTheLaterWins()
    {
        // Two controllers with one address stand for a link that takes two clients.
        QTcpServer splitter;
        QVERIFY(splitter.listen(QHostAddress::LocalHost));
        std::deque<sim::MctrlSimulator> walls;
        connect(&splitter, &QTcpServer::newConnection, [&] {
            QTcpSocket *near = splitter.nextPendingConnection();
            auto *far = new QTcpSocket(near);
            sim::MctrlSimulator &wall = walls.emplace_back(0x1107, QList{1});
            wall.setNoCardDelay(1ms);
            far->connectToHost(QHostAddress::LocalHost,
                               wall.serveTcp()->section(':', 1).toUShort());
            connect(near, &QTcpSocket::readyRead, far, [=] { far->write(near->readAll()); });
            connect(far, &QTcpSocket::readyRead, near, [=] { near->write(far->readAll()); });
        });
        const QStringList wall{"-d", QString("127.0.0.1:%1").arg(splitter.serverPort()), "--json",
                               "wall"};
        QProcess fade;
        startOwnProgram(fade, "racksidectl",
                        wall + QStringList{"brightness", "0", "--fade", "300"});
        VERIFY_SOON(!walls.empty() && walls.front().onEveryCabinet(mctrl::reg::brightness) < 204);
        QCOMPARE(runCtl(wall + QStringList{"freeze", "on"}).exitCode, 0);
        QCOMPARE(fade.state(), QProcess::Running);

        QCOMPARE(runCtl(wall + QStringList{"brightness", "250"}).exitCode, 0);
        VERIFY_SOON(fade.state() == QProcess::NotRunning);
        QVERIFY(fade.readAllStandardOutput().contains("overtaken"));
    }

    void anEmptyLockBarsNobodyAndALockThatCannotBeWrittenAdmitsOneOwner()
    {
        VERIFY_OK(writeFile(sitePath() + ".lock", {}));
        serve();
        // As in a read-only folder, no lock stands beside the site.
        SKIP_ON_WINDOWS("An open lock cannot be removed there");
        QVERIFY(QFile::remove(sitePath() + ".lock"));
        const ProgramRun second = runCtl({"site", "serve", sitePath(), "--take-over"});
        QVERIFY(second.exitCode == 1 && second.errors.contains("is open in another Rackside"));
    }

    void theSystemKnowsTheSocketByItsName()
    {
        REQUIRE_LINUX("systemd reads /proc/net/unix");
        serve();
        QVERIFY(fileContent("/proc/net/unix").contains(m_said.simplified().split(' ').at(1)));
    }

    void companionPagesAreTheSameWithAndWithoutAnOwner()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("hall.companionconfig");
        const QStringList words{"site", "companion", path, "--osc", "127.0.0.1:53000", "--json"};
        QCOMPARE(ctl(words).json()["pages"].toArray().first(), "Cues");
        const QByteArray alone = fileContent(path);
        QVERIFY(alone.contains(R"("targetPort": "53000")") && QFile::remove(path));
        serve();
        QCOMPARE(ctl(words).exitCode, 0);
        QCOMPARE(fileContent(path), alone);
        QVERIFY(ctl(words + QStringList{"--keys", "6"})
                    .json()["error"]
                    .toString()
                    .contains("15 or 32"));
        QVERIFY(
            ctl({"site", "companion", folder.filePath("a.rackside")}).errors.contains("ends in"));
    }

    void theCuesGoOnAcrossScriptsAndAnOwner()
    {
        QCOMPARE(ctl({"scene", "go", "--json"}).json()["scene"], "Walk-in");
        QCOMPARE(ctl({"scene", "list", "--json"}).json()["next"], "Keynote");
        serve();
        QCOMPARE(ctl({"scene", "go", "--json"}).json()["scene"], "Keynote");
        const QJsonObject list = ctl({"scene", "list", "--json"}).json();
        QVERIFY(list["current"] == "Keynote" && list["active"] == QJsonArray{"Keynote"});
        const QJsonArray screens = ctl({"site", "screens", "--json"}).json()["screens"].toArray();
        QVERIFY(screens.contains(QJsonObject{{"id", "matrix/output_3"},
                                             {"name", "Projector left"},
                                             {"state", "routed"},
                                             {"cause", QJsonValue()},
                                             {"source", "Lectern"},
                                             {"text", "Lectern > Stage matrix 3"}}));
    }

    void anUnattendedOwnerCatchesUpAlertsAndTakesUpEdits()
    {
        const auto edit = [this](const QString &scene) {
            m_site.sections["timetable"] =
                QJsonArray{QJsonObject{{"scene", scene}, {"at", "00:00"}}};
            VERIFY_OK(writeFile(sitePath(), serializeSite(m_site)));
        };
        for (DeviceEntry &entry : m_site.devices)
            entry.settings.insert("keep_connected",
                                  entry.id == "extender-camera" || entry.id == "extender-lectern");
        edit("Keynote");
        WebHook hook;
        serve({"--unattended", "--alert-url", hook.url().toString(), "--alert-after", "0"});
        VERIFY_SOON(wallLevel() == 179 && device("extender-camera")["connected"] == true);
        VERIFY_SOON(ctl({"site", "problems"})
                        .output.contains("cannot be kept connected without its password"));
        VERIFY_SOON(!hook.accepted.isEmpty());

        QByteArray log;
        VERIFY_OK(writeFile(sitePath(), "{\"format\": 1, "));
        VERIFY_SOON((log += m_owner.readAllStandardError()).contains("so the earlier one goes on"));
        QCOMPARE(ctl({"site", "timetable", "--json"}).json().value("next")[0]["scene"], "Keynote");
        std::ranges::reverse(m_site.devices);
        edit("Walk-in");
        VERIFY_SOON(
            (log += m_owner.readAllStandardError()).contains("The edited site was taken up."));
        QCOMPARE(ctl({"site", "timetable", "--json"}).json().value("next")[0]["scene"], "Walk-in");
        QVERIFY(wallLevel() == 179 && device("wall")["connected"] == true);
        QVERIFY(QDateTime::fromString(log.left(19), "yyyy-MM-dd HH:mm:ss").isValid());
        const QByteArray journal = ctl({"site", "journal", "--json"}).output;
        QVERIFY(journal.contains("scene Keynote (timetable)")
                && !(log + journal).contains("s3cret"));
    }

    void theTimetableIsListedWithItsOffsets()
    {
        REQUIRE_LINUX("The zone is set by TZ");
        m_site.sections["timetable"] =
            QJsonArray{QJsonObject{{"scene", "Keynote"}, {"at", "02:30"}},
                       QJsonObject{{"scene", "Gone"}, {"at", "09:00"}}};
        VERIFY_OK(SiteFile(sitePath()).overwrite(m_site));
        const ProgramRun run =
            runProgram("env", {"TZ=Europe/Berlin", ownProgram("racksidectl"), "site", "timetable",
                               sitePath(), "--from", "2027-03-27T12:00", "--count", "1", "--json"});
        QCOMPARE(
            run.json().value("next"),
            QJsonArray({QJsonObject{{"time", "2027-03-28T03:00:00+02:00"}, {"scene", "Keynote"}}}));
        QVERIFY(run.errors.contains("no scene \"Gone\""));
        QCOMPARE(ctl({"site", "timetable", "--from", "tomorrow"}).exitCode, 2);
    }

    void aKilledOwnerLeavesNothingInTheWay()
    {
        serve();
        QCOMPARE(runCtl({"site", "serve", sitePath()}).exitCode, 1);
        QProcess script;
        startFade(script);
        cleanup();
        VERIFY_SOON(script.state() == QProcess::NotRunning);
        QCOMPARE(script.exitCode(), 1);

        const ProgramRun alone = ctl({"matrix", "route", "4", "1"});
        QVERIFY2(alone.exitCode == 0, qPrintable(alone.errors));
        serve();
    }

    void onlyItsUserCanOpenTheSocketAndNonsenseIsCutOff()
    {
        serve();
        const QString name = QString::fromUtf8(m_said).simplified().section(' ', 1, 1);
        if (thisSystem != System::Windows) {
            const QFileInfo socket(name);
            constexpr QFile::Permissions ofOthers(0x0077);
            QVERIFY(socket.exists() && !(socket.permissions() & ofOthers));
            QVERIFY(!(QFileInfo(socket.path()).permissions() & ofOthers));
        }

        QLocalSocket stranger;
        stranger.connectToServer(name);
        QVERIFY(isPrivateSocket(stranger.socketDescriptor()));
        stranger.write("wall blackout on\n");
        VERIFY_SOON(stranger.state() == QLocalSocket::UnconnectedState);
        QCOMPARE(device("wall")["connected"], true);
    }

    void itOpensRemotePortsOnlyWhenToldTo()
    {
        REQUIRE_PROGRAMS("curl");
        for (const QStringList &bad :
             QList<QStringList>{{"--osc", "9000"},
                                {"--allow", "10/8"},
                                {"--videohub", "127.0.0.1:0", "--videohub-matrix", "Stage wall"}})
            QCOMPARE(ctl(QStringList{"site", "serve"} + bad).exitCode, 2);
        serve();
        QCOMPARE(m_said.count('\n'), 2);
        cleanup();

        const QString file = m_folder->filePath("token");
        serve({"--osc", "127.0.0.1:0", "--http", "127.0.0.1:0", "--videohub", "127.0.0.1:0",
               "--token-file", file, "--allow", "127.0.0.1", "--allow", "127.0.0.2", "--trace"});
        QCOMPARE(m_said.count("127.0.0.1:"), 3);
        const QByteArray token = fileContent(file).trimmed();
        const QString place = QString(m_said).section("\nhttp", 1).simplified().section(' ', 0, 0);
        const ProgramRun state = runProgram(
            "curl", {"--noproxy", "*", "http://" + place + "/api/v1/state?token=" + token});
        QCOMPARE(state.json().value("devices")["matrix"], device("matrix"));
        QVERIFY(
            !(m_said + m_owner.readAllStandardError() + fileContent(sitePath())).contains(token));
    }

    void theJournalOutlastsAKillAndHoldsNoPassword()
    {
        REQUIRE_PROGRAMS("pdftotext");
        const auto listed = [this] {
            return ctl({"site", "problems", "--json"}).json()["problems"].toArray();
        };
        QCOMPARE(listed().size(), 3);
        QCOMPARE(ctl({"matrix", "route", "4", "1"}).exitCode, 0);
        serve();
        VERIFY_SOON(listed().size() == 3);
        QCOMPARE(listed().at(0)["severity"], "error");
        QCOMPARE(
            runCtl({"--site", sitePath(), "extender", "connect", "Lectern", "--password-stdin"},
                   "s3cr3t\n")
                .exitCode,
            1);
        QCOMPARE(ctl({"matrix", "route", "6", "2"}).exitCode, 0);
        const QString journal = journalPath(m_folder->filePath("Rackside"), sitePath());
        VERIFY_SOON(std::ranges::count(*JournalReader(journal).memories(), "output_2", &Memory::key)
                    == 1);
        cleanup();

        const QString csv = m_folder->filePath("journal.csv");
        const QJsonArray events =
            ctl({"site", "journal", "--filter", "output", "--json"}).json()["events"].toArray();
        QCOMPARE(events.size(), 2);
        QVERIFY(events[0]["origin"] == "script" && events[0]["value"] == 4
                && events[1]["outcome"] == "done");
        QCOMPARE(ctl({"site", "journal", "--csv", csv}).exitCode, 0);
        QVERIFY(fileContent(csv).contains("Lectern") && !fileContent(csv).contains("s3cr3t"));
        QCOMPARE(device("matrix")["values"]["output_2"],
                 QJsonObject({{"value", 6}, {"certainty", "stale"}}));

        const QString pdf = m_folder->filePath("report.pdf");
        QCOMPARE(ctl({"site", "report", pdf}).exitCode, 0);
        const QByteArray report = runProgram("pdftotext", {"-raw", pdf, "-"}).output.simplified();
        QVERIFY2(report.contains("Stage matrix 2 0 0") && report.contains("Missing on port"),
                 report);
    }

    void anotherComputersLockIsNamedAndCanBeTakenOver()
    {
        VERIFY_OK(writeFile(sitePath() + ".lock", "4242\nrackside\nfoh-laptop\n0123abcd\n\n"));
        const ProgramRun refused = runCtl({"site", "serve", sitePath()});
        QVERIFY2(refused.exitCode == 1 && refused.errors.contains("\"foh-laptop\""),
                 qPrintable(refused.errors));
        startOwnProgram(m_owner, "racksidectl", {"site", "serve", sitePath(), "--take-over"});
        VERIFY_SOON(m_owner.readAllStandardOutput().contains("ready"));
        QVERIFY(!fileContent(sitePath() + ".lock").contains("foh-laptop"));
    }
};

RACKSIDE_TEST(OwnerTest)

} // namespace rackside::test

#include "owner_test.moc"
