// What Stage.cmake puts into the packages for Windows and macOS, from stand-ins for Qt and vcpkg.
#include "core/base/files.h"
#include "tests/support/programs.h"

#include <QDir>
#include <QTemporaryDir>

namespace rackside::test {

class StageTest : public QObject
{
    Q_OBJECT

    void put(const QString &name, const QByteArray &content = "#!/bin/sh\n") const
    {
        const QString path = m_folder->filePath(name);
        QDir().mkpath(QFileInfo(path).path());
        VERIFY_OK(writeFile(path, content));
        QVERIFY(QFile::setPermissions(path, QFile::permissions(path) | QFile::ExeOwner));
    }
    QStringList staged(const QString &folder) const
    {
        return QDir(m_folder->filePath("root/" + folder)).entryList(QDir::Files);
    }
    QByteArray stagedText(const QString &name) const
    {
        const Result<QByteArray> text = readFile(m_folder->filePath("root/" + name), mebibyte);
        return text ? *text : QByteArray();
    }
    ProgramRun stage(const QString &generator) const
    {
        QStringList words{"PATH=@/qt/bin:" + qEnvironmentVariable("PATH"),
                          "cmake",
                          "-DCPACK_GENERATOR=" + generator,
                          "-DCPACK_TEMPORARY_DIRECTORY=@/root",
                          "-DCPACK_RACKSIDE_OBJDUMP=@/qt/bin/objdump",
                          "-DCPACK_RACKSIDE_PREFIXES=@/qt;@/vcpkg",
                          "-DCPACK_RACKSIDE_QT_PLUGINS=@/qt/plugins",
                          "-DCPACK_RACKSIDE_QT_PREFIX=@/qt",
                          "-DCPACK_RACKSIDE_QT_SOURCES=@/Src",
                          "-DCPACK_RACKSIDE_QT_TRANSLATIONS=@/qt",
                          "-DCPACK_RACKSIDE_QT_VERSION=6.8.3"};
        words.replaceInStrings("@/", m_folder->path() + '/');
        return runProgram("env", words << "-P" << sourcePath("packaging/cmake/Stage.cmake"));
    }
    void verifyNotices(const QString &folder) const
    {
        QCOMPARE(staged(folder), QStringList({"liblo.txt", "qt-third-party.txt", "sources.txt"}));
        QCOMPARE(staged(folder + "/qt"), QStringList{"LGPL-3.0-only.txt"});
        const QByteArray inQt = stagedText(folder + "/qt-third-party.txt");
        for (const char *line : {"Name: One\n", "Copyright: First; all of it\nSecond\n",
                                 "Terms of one", "Name: Two\nVersion: 2\n", "Terms of two"})
            QVERIFY2(inQt.contains(line), line);
        const QByteArray sources = stagedText(folder + "/sources.txt");
        QVERIFY(sources.contains("qtbase 6.8.3\n    https://"));
        QVERIFY(sources.endsWith("liblo 0.32\n    git+https://source.example/liblo@0.32\n"));
    }

    std::optional<QTemporaryDir> m_folder;

private Q_SLOTS:
    void init()
    {
        m_folder.emplace();
        for (const char *name : {"qt/bin/codesign", "qt/bin/macdeployqt", "qt/bin/objdump",
                                 "qt/qtbase_de.qm", "qt/qtbase_zh_CN.qm",
                                 "vcpkg/share/liblo/copyright", "vcpkg/share/libde265/copyright"})
            put(name);
        // No raw string, in which moc would take the address for a comment.
        put("vcpkg/share/liblo/vcpkg.spdx.json",
            QByteArray("{'packages': [{'versionInfo': '0.32', 'downloadLocation': 'NOASSERTION'},"
                       "{'downloadLocation': 'git+https://source.example/liblo@0.32'}]}")
                .replace('\'', '"'));
        for (const QString module : {"base", "imageformats", "serialport", "svg", "websockets"})
            put("Src/qt" + module + "/LICENSES/LGPL-3.0-only.txt");
        put("Src/qtbase/src/one/qt_attribution.json",
            R"({"Name": "One", "Copyright": ["First; all of it", "Second"], "LicenseFile": "TERMS"})");
        put("Src/qtbase/src/one/TERMS", "Terms of one");
        put("Src/qtsvg/src/qt_attribution.json",
            R"([{"Name": "Two", "Version": "2", "LicenseFiles": ["TERMS"]}])");
        put("Src/qtsvg/src/TERMS", "Terms of two");
    }

    void windowsGetsNoDebugPlugInAndNoHevcDecoder()
    {
        for (const QString name :
             {"platforms/qwindows", "imageformats/qgif", "imageformats/qodd"}) {
            put("qt/plugins/" + name + ".dll");
            put("qt/plugins/" + name + "d.dll");
        }
        for (const char *name :
             {"root/bin/rackside.exe", "vcpkg/bin/heif.dll", "vcpkg/bin/libde265.dll"})
            put(name);
        const ProgramRun run = stage("ZIP");
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(staged("plugins/imageformats"), QStringList({"qgif.dll", "qodd.dll"}));
        QCOMPARE(staged("bin"), QStringList({"qt.conf", "rackside.exe"}));
        verifyNotices("licences");
    }

    void macOsGetsLiblo()
    {
        QVERIFY(stage("DragNDrop").errors.contains("There is no liblo.dylib"));
        put("vcpkg/lib/liblo.7.dylib");
        const ProgramRun run = stage("DragNDrop");
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(staged("Rackside.app/Contents/Frameworks"), QStringList{"liblo.7.dylib"});
        verifyNotices("Rackside.app/Contents/Resources/licences");
    }

    void nothingIsPackedWithoutQtsNotices()
    {
        put("vcpkg/lib/liblo.7.dylib");
        QVERIFY(QDir(m_folder->filePath("Src/qtsvg")).removeRecursively());
        const ProgramRun run = stage("DragNDrop");
        QVERIFY(run.exitCode != 0 && run.errors.contains("RACKSIDE_QT_SOURCES"));
    }
};

RACKSIDE_TEST(StageTest)

} // namespace rackside::test

#include "stage_test_linux.moc"
