#include "core/edid/compose.h"
#include "core/edid/import.h"
#include "core/sim/vtrix_simulator.h"
#include "core/site/site_file.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace rackside::test {

class MatrixCommandsTest : public QObject
{
    Q_OBJECT

    ProgramRun matrix(const QStringList &words) const
    {
        return runCtl(QStringList{"matrix"} + words + QStringList{"-d", m_address, "--json"});
    }

    std::unique_ptr<sim::VtrixSimulator> m_unit;
    QString m_address;
    QTemporaryDir m_folder;
    const edid::Edid m_edid = edid::standardEdids().last().edid;

private Q_SLOTS:
    void init()
    {
        m_unit = std::make_unique<sim::VtrixSimulator>();
        m_address = *m_unit->serve(9600);
    }

    void routesSavesAndRecalls()
    {
        QCOMPARE(matrix({"route", "2", "all"}).exitCode, 0);
        QCOMPARE(matrix({"route", "7", "1,2,5"}).exitCode, 0);
        QCOMPARE(matrix({"save", "8"}).exitCode, 0);
        QCOMPARE(matrix({"reset"}).exitCode, 2);
        QCOMPARE(matrix({"route", "1", "1"}).exitCode, 0);
        QCOMPARE(matrix({"recall", "8"}).json().value("routes"),
                 QJsonArray({7, 7, 2, 2, 7, 2, 2, 2}));
        QCOMPARE(matrix({"read-routing", "1", "--yes"}).json()["routes"][4], 7);
        QCOMPARE(matrix({"network", "192.168.1.1", "--yes"}).exitCode, 0);
        QCOMPARE(m_unit->fixedAddress(), 0xC0A80101);
        QCOMPARE(matrix({"reset", "--yes"}).json()["routes"][0], 1);
    }

    void copiesAnEdid()
    {
        const QString path = m_folder.filePath("screen.bin");
        QCOMPARE(matrix({"edid-read", "3", path}).exitCode, 1);
        QVERIFY(!QFile::exists(path));
        m_unit->plugDisplay(*vtrix::Output::fromNumber(3), m_edid.bytes());
        QCOMPARE(matrix({"edid-read", "3", path}).json()["name"], "4K60 7.1");
        QCOMPARE(matrix({"edid-write", "2,8", path, "--yes"}).json().value("written"),
                 QJsonArray({2, 8}));
        QCOMPARE(m_unit->inputEdid(*vtrix::Input::fromNumber(8)), m_edid.bytes());

        m_unit->outbox().inject(sim::Fault::CutBefore, 8);
        const ProgramRun partial = matrix({"edid-write", "1", path, "--yes"});
        QCOMPARE(partial.exitCode, 1);
        QVERIFY2(partial.errors.contains("only partly written"), qPrintable(partial.errors));
    }

    void sendsNothingOnBadArguments()
    {
        int frames = 0;
        const QObject listener;
        connect(m_unit.get(), &sim::StreamSimulator::frameReceived, &listener,
                [&frames] { ++frames; });
        const QString sound = m_folder.filePath("sound.bin");
        const QString three = m_folder.filePath("three.bin");
        VERIFY_OK(edid::saveEdid(m_edid, sound));
        VERIFY_OK(
            edid::saveEdid(edid::Edid::assemble(m_edid.blocks() + m_edid.blocks().mid(1)), three));
        const QList<QStringList> lines{{"route", "9", "1"},
                                       {"route", "1", "1,,2"},
                                       {"save", "0"},
                                       {"network", "10.1", "--yes"},
                                       {"edid-read", "1", "/no/such/folder.bin"},
                                       {"edid-write", "1", sound},
                                       {"edid-write", "1", three, "--yes"},
                                       {"edid-write", "1", "/dev/null", "--yes"}};
        for (const QStringList &line : lines)
            QVERIFY2(matrix(line).exitCode == 2, qPrintable(line.join(' ')));
        QCOMPARE(frames, 0);
    }

    void honoursTheLocksOfASite()
    {
        const QString path = m_folder.filePath("hall.rackside");
        const DeviceEntry entry{.id = "m",
                                .kind = "matrix",
                                .name = "Hall",
                                .address = m_address,
                                .settings = {{"locked", QJsonArray{2}}}};
        VERIFY_OK(SiteFile(path).overwrite({.devices = {entry}}));
        QVERIFY(runCtl({"matrix", "route", "1", "all", "--site", path})
                    .errors.contains("output 2 is locked"));
        QCOMPARE(runCtl({"matrix", "recall", "1", "--site", path}).exitCode, 2);
        QCOMPARE(m_unit->routing()[1], 2);
    }
};

RACKSIDE_TEST(MatrixCommandsTest)

} // namespace rackside::test

#include "matrix_test.moc"
