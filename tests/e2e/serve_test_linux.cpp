// `site serve` keeps control while it, its terminal or its scripts are stopped or killed.
#include "core/scenes/scene.h"
#include "core/sim/mctrl_simulator.h"
#include "core/site/site_file.h"
#include "tests/support/mishaps.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QNetworkDatagram>
#include <QScopeGuard>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QUdpSocket>

#include <fcntl.h>
#include <pty.h>
#include <unistd.h>

namespace rackside::test {

class ServeTest : public QObject
{
    Q_OBJECT

    struct Program : QProcess
    {
        Program() = default;
        ~Program() override
        {
            kill();
            waitForFinished();
        }
        Q_DISABLE_COPY_MOVE(Program)

        [[nodiscard]] bool ends() const
        {
            return waitUntil([this] { return state() == NotRunning; });
        }
    };

    // One wall of 16 ports, with three cabinets at a brightness of 204.
    struct Hall
    {
        void serve(const QStringList &options = {})
        {
            wall.setNoCardDelay(1ms);
            connect(&wall, &sim::StreamSimulator::frameReceived, [this](const QByteArray &bytes) {
                if (const mctrl::Frame frame = *mctrl::decode(bytes); frame.isWrite)
                    written.append(frame.address);
            });
            SiteData site{.devices = {{"wall", "wall", "Stage wall", *wall.serveTcp()}}};
            site.sections[Scene::siteSection] =
                serializeScenes({{"Hold", {}, {{"wall", {{"freeze", true}}}}}});
            VERIFY_OK(SiteFile(path).overwrite(site));

            start(owner, QStringList{"site", "serve", "--osc", "127.0.0.1:0"} + options);
            QString said;
            VERIFY_SOON((said += owner.readAllStandardOutput()).endsWith("\nready\n"));
            oscPort = said.section("127.0.0.1:", 1).section('\n', 0, 0).toUShort();
            QCOMPARE(run({"wall", "cabinets"}).exitCode, 0); // The owner's own count is then over.
        }

        void start(QProcess &program, const QStringList &words) const
        {
            startOwnProgram(program, "racksidectl", QStringList{"--site", path} + words);
        }
        ProgramRun run(const QStringList &words) const
        {
            return runCtl(QStringList{"--site", path, "--json"} + words);
        }
        void cue(const QByteArray &line)
        {
            cues.writeDatagram("/rackside/" + line + '\n', QHostAddress::LocalHost, oscPort);
        }
        // All that OSC has answered so far.
        QByteArray feedback()
        {
            while (cues.hasPendingDatagrams())
                heard += cues.receiveDatagram().data();
            return heard;
        }
        // "osc 127.0.0.1 blackout on done", sorted.
        QStringList journal() const
        {
            QStringList lines;
            const QJsonArray events = run({"site", "journal"}).json()["events"].toArray();
            for (const auto &entry : events) {
                if (const QJsonObject event = entry.toObject(); event["kind"] == "change")
                    lines.append(QStringList{event["origin"].toString(), event["key"].toString(),
                                             event["value"].toVariant().toString(),
                                             event["outcome"].toString()}
                                     .join(' '));
            }
            lines.sort();
            return lines;
        }
        std::optional<int> on(const mctrl::Register &place) const
        {
            return wall.onEveryCabinet(place);
        }

        QTemporaryDir folder;
        QString path = folder.filePath("hall.rackside");
        QList<quint32> written;
        sim::MctrlSimulator wall{0x1103, {2, 1}};
        Program owner;
        QUdpSocket cues;
        quint16 oscPort = 0;
        QByteArray heard;
    };

    static QByteArray drain(int descriptor)
    {
        QByteArray all;
        std::array<char, 4096> buffer{};
        for (ssize_t size = 0; (size = ::read(descriptor, buffer.data(), buffer.size())) > 0;)
            all.append(buffer.data(), size);
        return all;
    }

private Q_SLOTS:
    void cuesSentWhileItStoodStillAreRefused()
    {
        Hall hall;
        hall.serve();
        QTcpSocket line;
        line.connectToHost(QHostAddress::LocalHost, hall.oscPort);
        line.write("/rackside/wall/brightness 100\n");
        QByteArray onLine;
        VERIFY_SOON((onLine += line.readAll()).contains("/rackside/wall/brightness 100\n"));
        hall.written.clear();

        interrupt(hall.owner, SIGSTOP);
        const QString status = QString("/proc/%1/status").arg(hall.owner.processId());
        VERIFY_SOON(fileContent(status).contains("(stopped)"));
        hall.cue("wall/blackout 1");
        hall.cue("scene Hold");
        line.write("/rackside/wall/pattern red\n");
        QTest::qWait(int((Desk::oldestCue + 500ms).count()));
        interrupt(hall.owner, SIGCONT);
        VERIFY_SOON(hall.feedback().count("arrived too late") == 2);
        VERIFY_SOON((onLine += line.readAll()).contains("arrived too late"));

        QTest::qWait(1000); // For a moment it cannot tell a new cue from those that piled up.
        hall.cue("wall/brightness 50");
        VERIFY_SOON(hall.feedback().contains("/rackside/wall/brightness 50\n"));
        QCOMPARE(hall.on(mctrl::reg::brightness), 50);
        QCOMPARE(hall.written, QList{mctrl::reg::brightness.address});
        QCOMPARE(
            hall.journal(),
            QStringList({"osc 127.0.0.1 blackout 1 too_late", "osc 127.0.0.1 brightness 100 done",
                         "osc 127.0.0.1 brightness 50 done", "osc 127.0.0.1 pattern red too_late",
                         "scene Hold (osc 127.0.0.1) freeze true too_late"}));
    }

    void controlGoesOnWhileItsTraceIsBlocked_data()
    {
        QTest::addColumn<bool>("isTerminal");
        QTest::newRow("Ctrl+S") << true;
        QTest::newRow("a full pipe") << false;
    }

    void controlGoesOnWhileItsTraceIsBlocked()
    {
        QFETCH(bool, isTerminal);
        int reader = -1;
        int writer = -1;
        if (isTerminal) {
            QCOMPARE(::openpty(&reader, &writer, nullptr, nullptr, nullptr), 0);
        } else {
            std::array<int, 2> ends{};
            QCOMPARE(::pipe(ends.data()), 0);
            std::tie(reader, writer) = std::pair(ends[0], ends[1]);
        }
        // Opened anew, so that the owner's end still blocks.
        const QByteArray writersPath = "/proc/self/fd/" + QByteArray::number(writer);
        const int probe = ::open(writersPath.constData(), O_WRONLY | O_NONBLOCK | O_NOCTTY);
        const auto closing = qScopeGuard([=] {
            for (const int descriptor : {reader, writer, probe})
                ::close(descriptor);
        });
        QVERIFY(probe >= 0 && ::fcntl(reader, F_SETFL, O_NONBLOCK) == 0);
        const auto isBlocked = [probe] { return ::write(probe, ".", 1) < 0 && errno == EAGAIN; };

        Hall hall;
        hall.owner.setChildProcessModifier([writer] { ::dup2(writer, STDERR_FILENO); });
        QTimer reading; // Until it is ready, which it says after the first of its trace.
        reading.callOnTimeout([reader] { drain(reader); });
        reading.start(10ms);
        hall.serve({"--trace"});
        reading.stop();
        if (isTerminal) {
            QCOMPARE(::write(reader, "\x13", 1), 1);
            VERIFY_SOON(isBlocked());
        } else {
            for (int bytes = 0; !isBlocked(); ++bytes)
                QVERIFY(bytes < 16 * mebibyte);
        }

        hall.cue("wall/blackout 1");
        VERIFY_SOON(hall.feedback().contains("/rackside/wall/blackout 1\n"));
        QCOMPARE(hall.on(mctrl::reg::blackout), mctrl::flagOn);
        QCOMPARE(hall.run({"wall", "brightness", "7"}).exitCode, 0);
        QCOMPARE(hall.on(mctrl::reg::brightness), 7);
        QVERIFY(isBlocked());

        if (isTerminal)
            QCOMPARE(::write(reader, "\x11", 1), 1);
        QByteArray trace;
        VERIFY_SOON((trace += drain(reader)).contains("Write brightness"));
        QVERIFY(trace.contains("Write blackout"));
    }

    void aKilledScriptsTimeoutHoldsNoBlackout()
    {
        Hall hall;
        hall.serve();
        connect(&hall.wall, &sim::StreamSimulator::frameReceived, [&hall](const QByteArray &bytes) {
            const mctrl::Frame frame = *mctrl::decode(bytes);
            if (frame.isWrite && frame.address == mctrl::reg::freeze.address)
                hall.wall.outbox().inject(sim::Fault::Lost);
        });
        Program script; // It would wait for longer than this test does.
        hall.start(script, {"wall", "freeze", "on", "--timeout", "3600"});
        VERIFY_SOON(hall.wall.outbox().faultsStruck() > 0);
        script.kill();
        QVERIFY(script.ends() && script.exitStatus() == QProcess::CrashExit);

        hall.cue("wall/blackout 1");
        VERIFY_SOON(hall.feedback().contains("/rackside/wall/blackout 1\n"));
        QCOMPARE(hall.on(mctrl::reg::blackout), mctrl::flagOn);
    }

    void fourStepsAtOnceAddUp()
    {
        Hall hall;
        hall.serve();
        QCOMPARE(hall.on(mctrl::reg::brightness), 204);
        hall.wall.setPace(2400); // So that they overlap.
        std::array<Program, 4> scripts;
        for (Program &script : scripts)
            hall.start(script, {"wall", "brightness", "+10"});
        for (Program &script : scripts) {
            QVERIFY(script.ends());
            QCOMPARE(script.readAllStandardError(), "");
            QVERIFY(script.exitStatus() == QProcess::NormalExit && script.exitCode() == 0);
        }
        QCOMPARE(hall.on(mctrl::reg::brightness), 244);
    }

    void killingTheScriptThatBeganACountFailsNoOther()
    {
        Hall hall;
        hall.serve();
        hall.wall.setNoCardDelay(500ms);
        Program first;
        Program second;
        // A script's trace begins once the owner runs it.
        for (Program *script : {&first, &second}) {
            hall.start(*script, {"wall", "cabinets", "--json", "--trace"});
            VERIFY_SOON(!script->readAllStandardError().isEmpty());
        }
        first.kill();
        QVERIFY(first.ends() && first.exitStatus() == QProcess::CrashExit);
        QCOMPARE(second.state(), QProcess::Running);
        hall.wall.setNoCardDelay(1ms);

        QVERIFY(second.ends());
        const ProgramRun counted{second.exitCode(), second.readAllStandardOutput()};
        QVERIFY2(counted.exitCode == 0, counted.output);
        QCOMPARE(counted.json()["cabinets"].toArray().size(), 3);
    }
};

RACKSIDE_TEST(ServeTest)

} // namespace rackside::test

#include "serve_test_linux.moc"
