// Where ffmpeg is looked for, and choosing one in the window.
#include "core/base/advice.h"
#include "core/base/user_folder.h"
#include "core/media/tool_finder.h"
#include "tests/support/media_files.h"
#include "tests/ui/shell/panel.h"

#include <QStandardPaths>

namespace rackside::test {

class FfmpegTest : public QObject
{
    Q_OBJECT

    static QString fileOf(const QString &program)
    {
        return thisSystem == System::Windows ? program + ".exe" : program;
    }
    // Any program will do as a stand-in, since only the search is in question.
    QString place(const QString &folder, const QString &program) const
    {
        QString path = m_files.path(folder + '/' + fileOf(program));
        QDir().mkpath(m_files.path(folder));
        QFile::copy(fileOf(ownProgram("racksidectl")), path);
        return path;
    }
    static Task<Result<QString>> found(QString program)
    {
        FlowScope flows;
        const Pending<QString> finding = media::findTool(flows, program);
        co_return co_await finding;
    }

    MediaFiles m_files;
    QByteArray m_path = qgetenv("PATH");

private Q_SLOTS:
    void cleanup() { qputenv("PATH", m_path); }

    void besideTheProgramComesBeforeThePath()
    {
        place("path", "racksidectl");
        const QString onPath = place("path", "rackside-test-tool");
        qputenv("PATH", m_files.path("path").toUtf8());
        QCOMPARE(*await(found("racksidectl")),
                 QCoreApplication::applicationDirPath() + '/' + fileOf("racksidectl"));
        QCOMPARE(*await(found("rackside-test-tool")), onPath);
        QCOMPARE(*await(found("rackside-no-tool")), QString());
    }

    void homebrewsFullFfmpegComesBeforeThePlainOneOnThePath()
    {
        const QStringList path{"/own", "/opt/homebrew/bin"};
        qputenv("PATH", path.join(QDir::listSeparator()).toUtf8());
        QCOMPARE(media::toolFolders(System::MacOs).mid(1, 3),
                 QStringList({"/own", "/opt/homebrew/opt/ffmpeg-full/bin", "/opt/homebrew/bin"}));
        QCOMPARE(media::toolFolders(System::Linux).mid(1), path);
        qputenv("PATH", "/own");
        QVERIFY(media::toolFolders(System::MacOs).contains("/opt/homebrew/opt/ffmpeg-full/bin"));
    }

    void theChosenOneComesFirstWhileItIsThere()
    {
        Panel panel;
        const QString chosen = place("Vidéo tools", "ffmpeg");
        panel.trigger("locateFfmpeg");
        chooseFile(chosen);
        VERIFY_SOON(visibleText(panel.window).contains("There is no program ffprobe"));
        QVERIFY(*await(found("ffmpeg")) != chosen);

        const QString probe = place("Vidéo tools", "ffprobe");
        panel.trigger("locateFfmpeg");
        chooseFile(chosen);
        VERIFY_SOON(visibleText(panel.window).contains("Videos now use the ffmpeg in"));
        screenshot(panel.window, "ffmpeg");
        QCOMPARE(*await(found("ffmpeg")), chosen);
        QCOMPARE(*await(found("ffprobe")), probe);
        QVERIFY(QFile::remove(chosen));
        QVERIFY(*await(found("ffmpeg")) != chosen);
    }

    void aScriptUsesTheChoiceToo()
    {
        REQUIRE_PROGRAMS("ffmpeg", "ffprobe");
        if (thisSystem == System::MacOs)
            SKIP_VISIBLY("Homebrew's ffmpeg is found without a choice.");
        const QString clip = m_files.video("clip.mkv", "-f lavfi -i color=red:64x64:5:d=1");
        const QString real = QStandardPaths::findExecutable("ffmpeg");
        const QStringList upload{"--demo", "lcd", "upload", "--slot", "1", clip};
        qputenv("PATH", m_files.path("nowhere").toUtf8());
        const ProgramRun without = runCtl(upload);
        QVERIFY2(without.errors.contains(howToInstall(Software::Ffmpeg)),
                 qPrintable(without.errors));

        FlowScope flows;
        VERIFY_OK(await(media::chooseFfmpeg(&flows, real, userDataFolder())));
        const ProgramRun with = runCtl(upload);
        QVERIFY2(with.exitCode == 0, qPrintable(with.errors));
    }
};

RACKSIDE_TEST(FfmpegTest)

} // namespace rackside::test

#include "ffmpeg_test.moc"
