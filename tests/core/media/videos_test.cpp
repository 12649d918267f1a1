// Videos and animations that independent programs made, as cameras and recorders save them.
#include "core/media/feed.h"
#include "core/media/reel.h"
#include "tests/core/media/shown.h"

#include <QFile>
#include <QScopeGuard>

namespace rackside::test {

class VideosTest : public QObject
{
    Q_OBJECT

    static constexpr QPoint middle{240, 240};

    // Red, and blue from this second on.
    static QString turningBlue(const QString &size, int rate, double length, double change)
    {
        return QString(
                   "-f lavfi -i color=red:s=%1:r=%2:d=%3,drawbox=c=blue:t=fill:enable='gte(t,%4)'")
            .arg(size)
            .arg(rate)
            .arg(length)
            .arg(change);
    }

    // How much each row differs from the next, at most.
    static int combing(const QImage &image)
    {
        int most = 0;
        for (int x = 0; x < image.width(); ++x) {
            int sum = 0;
            for (int y = 200; y < 280; ++y)
                sum += std::abs(qGray(image.pixel(x, y)) - qGray(image.pixel(x, y + 1)));
            most = std::max(most, sum / 80);
        }
        return image.isNull() ? 255 : most;
    }

    // Puts a script of ours in ffmpeg's place on the PATH. It finds the real one as $real.
    auto wrapFfmpeg(const QByteArray &script) const
    {
        const QByteArray path = qgetenv("PATH");
        QFile::setPermissions(m_files.write("ffmpeg", "#!/bin/sh\nreal=$(PATH='" + path
                                                          + "' command -v ffmpeg)\n" + script),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        qputenv("PATH", m_files.path({}).toUtf8() + ':' + path);
        return qScopeGuard([path] { qputenv("PATH", path); });
    }

    MediaFiles m_files;

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS(imageMagick(), "ffmpeg", "ffprobe"); }

    void keepsColoursWhateverTheMatrixAndRange()
    {
        const std::pair<QString, QString> codings[] = {
            {"320x240", "bt709:out_range=tv -colorspace bt709"},
            {"320x240", "bt709:out_range=pc -colorspace bt709 -color_range pc"},
            {"320x240", "bt601:out_range=tv"},
            {"1280x720", "bt709:out_range=tv,setparams=colorspace=unknown"}};
        int number = 0;
        for (const auto &[size, coding] : codings) {
            const QString clip = m_files.video(
                QString("green%1.mkv").arg(++number),
                QString("-f lavfi -i color=0x00BF00:s=%1:r=5:d=0.6,format=rgb24 -pix_fmt yuv420p "
                        "-vf scale=out_color_matrix=%2")
                    .arg(size, coding));
            const Shown shown = Shown::of(clip);
            VERIFY_COLOUR(shown.frame(), middle, 0x00BF00, 4);
            QCOMPARE(shown.stream()["color_space"], "smpte170m");
            QCOMPARE(shown.stream()["color_range"], "tv");

            media::Converter converter;
            const media::Source source = *await(converter.inspect(clip));
            VERIFY_COLOUR(source.still, middle, 0x00BF00, 4);
            media::Feed feed;
            QImage live;
            connect(&feed, &media::Feed::frame,
                    [&](const QByteArray &jpeg) { live.loadFromData(jpeg); });
            feed.play(source, {}, {});
            VERIFY_SOON(!live.isNull());
            VERIFY_COLOUR(live, middle, 0x00BF00, 4);
        }
    }

    void toneMapsHdr()
    {
        for (const QString transfer : {"smpte2084", "arib-std-b67"}) {
            const Shown shown = Shown::of(m_files.video(
                transfer + ".mkv",
                QString("-f lavfi -i color=0xD02020:s=480x480:r=5:d=0.6,format=gbrp -vf zscale=tin="
                        "bt709:pin=bt709:t=%1:p=bt2020:m=bt2020nc:r=tv:npl=203,format=yuv420p10le "
                        "-color_trc %1 -color_primaries bt2020 -colorspace bt2020nc -c:v ffv1")
                    .arg(transfer)));
            VERIFY_COLOUR(shown.frame(), middle, 0xD02020);
            QCOMPARE(shown.stream()["color_transfer"], "bt709");
            QVERIFY(shown.notes.contains("no HDR"));
        }
        SKIP_ON_WINDOWS("A shell script cannot take the place of ffmpeg.");
        const auto restore = wrapFfmpeg("echo \"No such filter: 'zscale'\nError\" >&2; exit 1");
        QVERIFY(Shown::of(m_files.path("smpte2084.mkv"))
                    .notes.contains("HDR and wide-gamut video need"));
    }

    void playsAnimatedPngAndWebpWithTheirTimes()
    {
        REQUIRE_PROGRAMS("img2webp");
        const QString first =
            m_files.picture("1.png", "-size 64x64 xc:none -define png:color-type=6");
        const QString second =
            m_files.picture("2.png", "-size 64x64 xc:red -define png:color-type=6");
        const QString third =
            m_files.picture("3.png", "-size 64x64 xc:blue -define png:color-type=6");
        const QString webp =
            made(m_files,
                 QString("img2webp -d 100 %1 %2 -d 800 %3 -o a.webp").arg(first, second, third));
        const QString apng =
            m_files.video("50%d.apng", "-r 10 -i " + m_files.path("%d.png") + " -final_delay 0.8");
        const QString gif = m_files.picture(
            "a.gif", QString("-delay 10 %1 %2 -delay 80 %3").arg(first, second, third));
        for (const QString &path : {webp, apng, gif}) {
            const Shown shown = Shown::of(path);
            QCOMPARE(shown.timing(), "30/1 30");
            VERIFY_COLOUR(shown.frame(1), middle, backdrop);
            VERIFY_COLOUR(shown.frame(4), middle, 0xFF0000);
            VERIFY_COLOUR(shown.frame(29), middle, 0x0000FF);
            VERIFY_COLOUR(Shown::of(path, {.start = 500ms}).frame(), middle, 0x0000FF);
        }
    }

    void keepsAVideosTransparency()
    {
        REQUIRE_PROGRAMS("avifenc");
        const QString png = m_files.picture(
            "half.png", "-size 32x64 xc:red xc:none +append -define png:color-type=6");
        const QString input = "-loop 1 -t 0.2 -i " + png;
        for (const QString &path :
             {m_files.video("vp9.webm", input + " -pix_fmt yuva420p"),
              m_files.video("vp8.webm", input + " -pix_fmt yuva420p -c:v libvpx -auto-alt-ref 0"),
              m_files.video("prores.mov", input + " -c:v prores_ks -profile:v 4444"),
              made(m_files, QString("avifenc -s 10 %1 %1 %1 moving.avif").arg(png))}) {
            const QImage frame = Shown::of(path).frame(1);
            VERIFY_COLOUR(frame, {100, 240}, 0xFF0000);
            VERIFY_COLOUR(frame, {400, 240}, backdrop);
        }
    }

    void deinterlaces()
    {
        const Shown shown = Shown::of(m_files.video(
            "fields.ts",
            "-f lavfi -i color=black:s=480x480:r=50:d=0.4 -f lavfi -i color=white:s=60x480 "
            "-filter_complex overlay=x=n*20:shortest=1,interlace=lowpass=0 -flags +ilme+ildct -q:v "
            "2"));
        QCOMPARE(shown.timing(), "25/1 10");
        QVERIFY(combing(shown.frame(4)) < 30);
    }

    void keepsTheMotionOfAVariableRate()
    {
        const QString clip = m_files.video("paused.mkv", turningBlue("64x64", 30, 6, 0.5)
                                                             + ",select='lt(t,1)+eq(n,179)'");
        const Shown shown = Shown::of(clip);
        QCOMPARE(shown.timing(), "30/1 180");
        VERIFY_COLOUR(shown.frame(14), middle, 0xFF0000);
        VERIFY_COLOUR(shown.frame(15), middle, 0x0000FF);
        QCOMPARE(Shown::of(clip, {.start = 3s, .end = 4s}).timing(), "30/1 30");
    }

    void measuresAndTrimsAVideoWithoutALength()
    {
        const QString input = turningBlue("64x64", 25, 3, 2);
        for (const QString &path :
             {m_files.video("bare.h264", input), m_files.video("stream.ts", input),
              m_files.video("live.webm", input + " -live 1")}) {
            const Shown whole = Shown::of(path);
            QCOMPARE(whole.timing(), "25/1 75");
            QCOMPARE(whole.notes, "");
            const Shown end = Shown::of(path, {.start = 1600ms});
            QCOMPARE(end.timing(), "25/1 35");
            VERIFY_COLOUR(end.frame(9), middle, 0xFF0000);
            VERIFY_COLOUR(end.frame(10), middle, 0x0000FF);
        }
    }

    void noticesAHalfCopiedVideo()
    {
        const QString input = "-f lavfi -i testsrc2=s=480x480:r=10:d=2 -pix_fmt yuv420p";
        for (const QString &path :
             {m_files.video("ready.mp4", input + " -movflags faststart"),
              m_files.video("late.mp4", input), m_files.video("busy.mkv", input),
              m_files.video("busy.avi", input), m_files.video("busy.gif", input + " -pix_fmt rgb8"),
              m_files.video("busy.apng", input + " -pix_fmt rgb24")}) {
            QVERIFY2(!Shown::of(path).notes.contains("cut short"), qPrintable(path));
            const QByteArray whole = fileContent(path);
            const Shown half = Shown::of(m_files.write("half", whole.left(whole.size() / 2)));
            QVERIFY2(half.notes.contains("cut short") && !half.isUntouched,
                     qPrintable(path + ": " + half.notes));
        }
        const QByteArray ready = fileContent(m_files.path("ready.mp4"));
        const Shown padded = Shown::of(
            m_files.write("padded", ready.left(ready.size() / 2).leftJustified(ready.size(), 0)));
        QVERIFY2(padded.notes.contains("cut short") && !padded.isUntouched,
                 qPrintable(padded.notes));
    }

    void convertsAnMp4ThatIsTooDenseForTheScreen()
    {
        const QString noise =
            "-f lavfi -i color=gray:s=480x480:r=30:d=%1,noise=alls=%2:allf=t:enable='lt(t,1)' "
            "-preset ultrafast -level 31 -crf 24";
        for (const QString &path : {m_files.video("dense.mp4", noise.arg("1", "60")),
                                    m_files.video("burst.mp4", noise.arg("20", "25"))}) {
            const Shown shown = Shown::of(path);
            QVERIFY2(!shown.isUntouched && shown.notes.contains("bit rate drops"),
                     qPrintable(shown.notes));
            QVERIFY(shown.stream()["bit_rate"].toString().toInt() <= 1'500'000);
            QVERIFY(Shown::of(m_files.write("again.mp4", shown.bytes)).isUntouched);
        }
    }

    void pacesAndLoopsATrimmedClipWithOneFfmpeg()
    {
        SKIP_ON_WINDOWS("A shell script cannot take the place of ffmpeg.");
        media::Converter converter;
        const media::Source source =
            *await(converter.inspect(m_files.video("loop.mp4", turningBlue("64x64", 20, 2, 1))));
        const auto restore = wrapFfmpeg("echo >>\"$0.runs\"; exec \"$real\" \"$@\"");
        media::Feed feed;
        QByteArrayList frames;
        QList<Clock::time_point> times;
        connect(&feed, &media::Feed::frame, [&](const QByteArray &jpeg) {
            frames.append(jpeg);
            times.append(Clock::now());
        });
        feed.play(source, {.start = 750ms, .end = 1250ms}, {});
        VERIFY_SOON(frames.size() > 60);
        QCOMPARE(fileContent(m_files.path("ffmpeg.runs")), "\n");
        QCOMPARE(QSet(frames.begin() + 40, frames.end()),
                 QSet(frames.begin(), frames.begin() + 20));
        VERIFY_COLOUR(QImage::fromData(frames[0]), middle, 0xFF0000);
        QVERIFY(std::ranges::any_of(frames, [](const QByteArray &jpeg) {
            return offColour(QImage::fromData(jpeg), middle, 0x0000FF).isEmpty();
        }));
        QVERIFY(times[20] - times[0] > 850ms); // No burst.
        QVERIFY(times[60] - times[20] > 1850ms && times[60] - times[20] < 2500ms);
    }

    void aClipTooLongToKeepIsDecodedAgain()
    {
        media::Reel reel(5);
        reel.add("a\xFF\xD9"
                 "b\xFF");
        reel.add("\xD9");
        QVERIFY(reel.endPass() && !reel.loops());
        QCOMPARE(*reel.take(), "a\xFF\xD9");
        QCOMPARE(*reel.take(), "b\xFF\xD9");
        QVERIFY(!reel.take() && !reel.endPass());
    }

    void showsTheVideosOfBugReports()
    {
        REQUIRE_SHARED_FOLDER();
        const auto shown = [](const QString &name) {
            return Shown::of(sharedPath("cases/media/" + name));
        };
        VERIFY_COLOUR(shown("alpha-vp9.webm").frame(), {10, 10}, backdrop);
        VERIFY_COLOUR(shown("hdr-hlg.mov").frame(), {80, 200}, 0xD02020);
        QCOMPARE(shown("apng-fade-in.png").timing(), "10/1 20");
        QCOMPARE(shown("vfr-12s.mp4").timing(), "30/1 360");
        QVERIFY(combing(shown("interlaced.ts").frame(10)) < 15);
        QVERIFY(shown("cut-short-480.mp4").notes.contains("cut short"));
        QCOMPARE(shown("no-length.webm").timing() + shown("no-length.webm").notes, "30/1 90");
        QCOMPARE(shown("no-length.h264").timing(), "25/1 75");
        QVERIFY(shown("../mixed/no-decoder.mov").notes.contains("\"Hap7\". Export it as H.264"));
    }
};

RACKSIDE_TEST(VideosTest)

} // namespace rackside::test

#include "videos_test.moc"
