// Input past a limit is refused, by name, by a racksidectl that may map no more than 1 GiB
// on Linux.
#include "core/base/files.h"
#include "core/tfvep/network.h"
#include "tests/support/media_files.h"
#include "tests/support/test.h"

#include <QFile>
#include <QNetworkDatagram>
#include <QtEndian>

namespace rackside::test {

class LimitsTest : public QObject
{
    Q_OBJECT

    static ProgramRun capped(const QStringList &words)
    {
        if (thisSystem != System::Linux)
            return runCtl(words);
        return runProgram("prlimit",
                          QStringList{"--as=1073741824", ownProgram("racksidectl")} + words);
    }
    static void checkRefused(const QStringList &words, const QString &cause)
    {
        const ProgramRun run = capped(words);
        QVERIFY2(run.exitCode == 2 && run.errors.contains(cause),
                 qPrintable(words.join(' ') + ": " + run.errors));
    }
    static QStringList upload(const QString &path)
    {
        return {"--demo", "lcd", "upload", path, "--slot", "1"};
    }

    MediaFiles m_files;

private Q_SLOTS:
    void hugeAndEndlessFiles()
    {
        QFile huge(m_files.path("huge"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(4096 * mebibyte));
        QStringList paths{huge.fileName()};
        if (thisSystem != System::Windows)
            paths.append("/dev/zero");
        for (const QString &path : std::as_const(paths)) {
            checkRefused({"edid", "show", path}, "limit of 4 MiB");
            checkRefused({"--demo", "matrix", "edid-write", "1", path, "--yes"}, "limit of 4 MiB");
            checkRefused({"scene", "list", path}, "limit of 16 MiB");
            checkRefused({"--demo", "lcd", "firmware", path, "--yes"}, "limit of");
            checkRefused(upload(path),
                         path == "/dev/zero" ? "not an ordinary file" : "limit of 2 GiB");
        }
    }

    void picturesThatClaimSixtyThousandPixelsASide()
    {
        REQUIRE_PROGRAMS(imageMagick());
        QByteArray jpeg = fileContent(m_files.picture("small.jpg", "-size 8x8 xc:red"));
        jpeg.replace(jpeg.indexOf(hex("FFC0")) + 5, 4, hex("EA60 EA60"));
        QByteArray gif = fileContent(m_files.picture("small.gif", "-size 8x8 xc:red xc:blue"));
        gif.replace(6, 4, hex("60EA 60EA"));
        const QByteArray png =
            hex("89504E470D0A1A0A 0000000D 49484452 0000EA60 0000EA60 0802000000 0FB0E215"
                "00000000 49444154 35AF061E 00000000 49454E44 AE426082");
        for (const QByteArray &bytes : {jpeg, gif, png})
            checkRefused(upload(m_files.write("giant", bytes)), "60000x60000");
    }

    void phonePicturesDrawingsAndAnimations()
    {
        REQUIRE_LINUX("It hides libheif from the loader.");
        REQUIRE_PROGRAMS(imageMagick(), "avifenc");
        const QString png =
            m_files.picture("tile.png", "-size 64x64 xc:red -define png:color-type=2");
        const QString avif = m_files.path("tile.avif");
        QCOMPARE(runProgram("avifenc", {"-s", "10", png, avif}).exitCode, 0);
        QByteArray giant = fileContent(avif);
        giant.replace(giant.indexOf("ispe") + 8, 8, hex("00002710 00002710"));
        checkRefused(upload(m_files.write("giant.avif", giant)), "10000x10000");
        checkRefused(upload(m_files.write("long.svg", "<svg>" + QByteArray(9 * mebibyte, ' '))),
                     "limit of 8 MiB");
        QByteArray webp = fileContent(m_files.picture("two.webp", "-size 8x8 xc:red xc:blue"));
        webp += webp.mid(webp.lastIndexOf("ANMF")).repeated(3000);
        qToLittleEndian<quint32>(webp.size() - 8, webp.data() + 4);
        checkRefused(upload(m_files.write("long.webp", webp)), "3000 frames");

        // A library that cannot be loaded is as good as none.
        m_files.write("libheif.so.1", {});
        m_files.write("libheif.so", {});
        const ProgramRun run = runProgram(
            "env", QStringList{"LD_LIBRARY_PATH=" + m_files.path({}), ownProgram("racksidectl")}
                       + upload(avif));
        QVERIFY2(run.errors.contains("AVIF pictures need the library libheif"),
                 qPrintable(run.errors));
    }

    void aSiteNestedWithoutEnd()
    {
        checkRefused(
            {"scene", "list", m_files.write("deep.rackside", QByteArray(8 * mebibyte, '['))},
            "64 levels");
    }

    // The scan's first question gives away where it listens; thousands of senders then answer.
    void aFloodOfAnnouncements()
    {
        QUdpSocket bait;
        for (int rig = tfvep::loopbackRigs - 1; rig >= 0 && bait.state() != QUdpSocket::BoundState;
             --rig)
            bait.bind(tfvep::loopbackUnitAddress(rig, 0), tfvep::controlPort);
        QSet<QHostAddress> scanners;
        connect(&bait, &QUdpSocket::readyRead, this, [&] {
            while (bait.hasPendingDatagrams())
                scanners.insert(bait.receiveDatagram().senderAddress());
        });
        QTimer flood;
        quint32 source = 0x7F630001; // 127.99.0.1
        flood.callOnTimeout([&] {
            for (int burst = 0; burst < 20 && !scanners.isEmpty() && source < 0x7F640000; ++burst) {
                QUdpSocket sender;
                sender.bind(QHostAddress(source++), tfvep::controlPort);
                for (const QHostAddress &scanner : std::as_const(scanners))
                    sender.writeDatagram(tfvep::Message::make(tfvep::Opcode::SourceStatus).encode(),
                                         scanner, tfvep::controlPort);
            }
        });
        flood.start(2);
        const ProgramRun run = capped(
            {"extender", "scan", "--adapter", loopbackAdapter(), "--seconds", "3", "--json"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(run.json()["extenders"].toArray().size(), tfvep::Network::maxUnits);
    }
};

RACKSIDE_TEST(LimitsTest)

} // namespace rackside::test

#include "limits_test.moc"
