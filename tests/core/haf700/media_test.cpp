// Files as people have them go the whole way into the simulator; ffmpeg judges what it stored.
#include "core/media/video.h"
#include "tests/core/haf700/screen_fixture.h"
#include "tests/support/media_files.h"

#include <QScopeGuard>

namespace rackside::test {

class Haf700MediaTest : public QObject
{
    Q_OBJECT

    using Framing = media::Recipe::Framing;

    // What the simulator stored; or the error, which no check will take for a picture.
    QByteArray stored(const QString &path, const media::Recipe &recipe = {})
    {
        haf700::Uploader uploader(m_rig->client);
        connect(&uploader, &haf700::Uploader::willLose, this,
                [this](const Phrases &lost) { m_losses = joined(lost, " ").english(); });
        const Result<media::Converted> sent =
            await(uploader.enqueue(&m_rig->client, {ScreenFixture::slot(1), path, recipe}));
        return sent ? m_rig->files().first() : sent.error().message.english().toUtf8();
    }
    // The colours at the left, right, top and bottom.
    QString sides(const QByteArray &bytes, int frame = 0) const
    {
        return QStringList{
            m_files.colourAt(bytes, 30, 230, frame), m_files.colourAt(bytes, 450, 230, frame),
            m_files.colourAt(bytes, 230, 30, frame), m_files.colourAt(bytes, 230, 450, frame)}
            .join(' ');
    }
    // Codec, profile, size, pixel format, and for a video its rate and frames.
    QString kind(const QByteArray &bytes) const
    {
        const QJsonArray streams = m_files.streams(bytes);
        const QJsonValue first = streams.at(0);
        QString still = QString("%1 %2 %3x%4 %5")
                            .arg(first["codec_name"].toString(), first["profile"].toString())
                            .arg(first["width"].toInt())
                            .arg(first["height"].toInt())
                            .arg(first["pix_fmt"].toString());
        if (streams.size() != 1)
            return QString("%1 streams: %2")
                .arg(streams.size())
                .arg(QString::fromUtf8(bytes.left(200)));
        if (first["codec_name"] != "h264")
            return still;
        return QString("%1 %2 %3")
            .arg(still, first["avg_frame_rate"].toString(), first["nb_read_packets"].toString());
    }

    const QString m_jpeg = "mjpeg Baseline 480x480 yuvj420p";
    const QString m_h264 = "h264 Constrained Baseline 480x480 yuv420p ";
    const QString m_halves =
        "-f lavfi -i color=red:s=%1:r=%2:d=%3,format=rgb24,drawbox=x=iw/2:c=blue:t=fill";
    MediaFiles m_files;
    std::unique_ptr<ScreenFixture> m_rig;
    QString m_losses;

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS(imageMagick(), "ffmpeg", "ffprobe"); }

    void init()
    {
        m_rig = std::make_unique<ScreenFixture>();
        VERIFY_OK(m_rig->connect());
    }
    void cleanup() { m_rig.reset(); }

    void everyKindOfPictureBecomesABaselineJpeg()
    {
        const std::pair<QString, QString> kinds[] = {
            {"progressive.jpg", " -interlace JPEG"},
            {"cmyk.jpg", " -colorspace CMYK"},
            {thisSystem == System::Windows ? "a photo, 1.webp" : "a photo: 1.webp", ""},
            {"-dash.bmp", ""},
            {"Снимок 写真.tiff", ""},
            {"still.gif", ""},
        };
        for (const auto &[name, options] : kinds) {
            const QByteArray bytes = stored(m_files.picture(name, MediaFiles::halves() + options));
            QCOMPARE(kind(bytes), m_jpeg);
            QCOMPARE(m_files.colourAt(bytes, 30, 240) + m_files.colourAt(bytes, 450, 240),
                     "redblue");
        }
    }

    void goesByContentNotByName()
    {
        const QByteArray png = fileContent(m_files.picture("true.png", MediaFiles::halves()));
        QCOMPARE(kind(stored(m_files.write("false.mp4", png))), m_jpeg);
    }

    void turnsAPhotoByItsExifOrientation()
    {
        QByteArray jpeg = fileContent(m_files.picture("phone.jpg", MediaFiles::halves()));
        jpeg.insert(2, hex("FFE1 0022 457869660000 4D4D002A00000008 0001 0112 0003 00000001 "
                           "00060000 00000000"));
        QVERIFY(sides(stored(m_files.write("turned.jpg", jpeg))).endsWith("red blue"));
    }

    void transparencyAndAFitTakeTheChosenColour()
    {
        const QString png = m_files.picture("logo.png", "-size 300x300 xc:red xc:none +append");
        QCOMPARE(sides(stored(png, {.framing = Framing::Fit, .background = Qt::green})),
                 "red green green green");
    }

    void theCropMoves()
    {
        const QString png = m_files.picture("wide.png", MediaFiles::halves());
        QCOMPARE(sides(stored(png, {.crop = {1, 0}})), "blue blue blue blue");
    }

    void drawsAnSvg()
    {
        const QString svg = m_files.write(
            "drawing",
            "<?xml version='1.0'?><svg viewBox='0 0 2 2' xmlns='http://www.w3.org/2000/svg'>"
            "<rect width='1' height='2' fill='yellow'/></svg>");
        QVERIFY(sides(stored(svg)).startsWith("yellow black"));
    }

    void anAnimatedGifBecomesAVideo()
    {
        const QByteArray bytes =
            stored(m_files.picture("blink.gif", "-delay 20 -size 33x21 xc:red xc:blue xc:lime"));
        QCOMPARE(kind(bytes), m_h264 + "5/1 3");
        QCOMPARE(m_files.colourAt(bytes, 240, 240, 0) + m_files.colourAt(bytes, 240, 240, 2),
                 "redgreen");
    }

    void aVideoOfOddSizeHighRateAndSoundConforms()
    {
        const QByteArray bytes = stored(
            m_files.video("-clip: é.mkv", m_halves.arg("334x188", "60", "1")
                                              + ",scale=333:187 -f lavfi -i sine=d=1 -c:v ffv1"));
        QCOMPARE(kind(bytes), m_h264 + "30/1 30");
        QVERIFY(sides(bytes).startsWith("red blue"));
        QVERIFY(m_losses.contains("drops to 30") && m_losses.contains("sound"));
        QVERIFY(bytes.indexOf("moov") < bytes.indexOf("mdat"));
    }

    void aPhoneVideoIsTurnedUprightAndFitted()
    {
        const QString flat =
            m_files.video("flat.mp4", m_halves.arg("320x180", "10", "0.5") + " -pix_fmt yuv420p");
        const bool isFfmpeg5 =
            !runProgram("ffmpeg", {"-h", "full"}).output.contains("-display_rotation");
        const QString turning = isFfmpeg5 ? "-i %1 -c copy -metadata:s:v rotate=90"
                                          : "-display_rotation 90 -i %1 -c copy";
        const QString phone = m_files.video("phone.mov", turning.arg(flat));
        QCOMPARE(sides(stored(phone, {.framing = Framing::Fit, .background = Qt::white})),
                 "white white blue red");
    }

    void trimsAndKeepsToTheUnitsOwnLimits()
    {
        const QString clip = m_files.video(
            "two.avi",
            "-f lavfi -i color=red:s=64x64:r=25:d=4,drawbox=c=blue:t=fill:enable='gte(t,2)'");
        const QByteArray trimmed = stored(clip, {.start = 2s, .end = 3s});
        QCOMPARE(kind(trimmed), m_h264 + "25/1 25");
        QCOMPARE(m_files.colourAt(trimmed, 240, 240), "blue");
        QVERIFY(stored(clip, {.start = 5s}).contains("leaves nothing"));

        m_rig->screen.port()->setFeature(
            hex("14 06010A 0904 204E0000 0A021400")); // 10 a second, 20 kB, 20 frames.
        m_rig->client.disconnectDevice();
        VERIFY_OK(m_rig->connect());
        const QByteArray cut =
            stored(m_files.video("busy.avi", "-f lavfi -i testsrc2=s=480x480:d=4"));
        QCOMPARE(kind(cut), m_h264 + "10/1 20");
        QVERIFY(cut.size() <= 20000);
        QVERIFY(m_losses.contains("ends after 2.0 s"));
    }

    void aFileThatConformsIsSentUntouched()
    {
        const QString mp4 =
            m_files.video("ready.mp4", m_halves.arg("480x480", "30", "0.5") + " -pix_fmt yuv420p");
        QCOMPARE(stored(mp4), fileContent(mp4));
        const QString jpeg =
            m_files.picture("ready.jpg", "-size 480x480 gradient:red-blue -sampling-factor 4:2:0");
        QCOMPARE(stored(jpeg), fileContent(jpeg));
    }

    void refusesWhatItCannotShowAndSaysWhy()
    {
        const QByteArray jpeg = fileContent(m_files.picture("whole.jpg", "-size 400x400 plasma:"));
        QByteArray giant = fileContent(m_files.picture("small.bmp", "-size 4x4 xc:red"));
        giant.replace(18, 8, hex("60EA0000 60EA0000"));
        QFile huge(m_files.path("huge.mp4"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(4096 * mebibyte));
        const std::pair<QString, const char *> files[] = {
            {m_files.write("half.jpg", jpeg.left(jpeg.size() / 2)), "cut short"},
            {m_files.write("empty.png", {}), "it is empty"},
            {m_files.write("notes.txt", QByteArray("Some notes.\n").repeated(900)),
             "neither a picture nor a video"},
            {m_files.video("sound.m4a", "-f lavfi -i sine=d=0.2"), "neither a picture nor a video"},
            {m_files.write("giant.bmp", giant), "60000x60000"},
            {huge.fileName(), "2 GiB"},
            {"/dev/zero", thisSystem == System::Windows ? "no such file" : "not an ordinary file"},
            {m_files.path("none"), "no such file"},
        };
        for (const auto &[path, words] : files)
            QVERIFY2(stored(path).contains(words),
                     qPrintable(path + ": " + stored(path).left(200)));
        QVERIFY(!m_rig->commands.contains("realtimeDisplay"));
    }

    void withoutFfmpegPicturesWorkAndVideosSayWhatToInstall()
    {
        const QString png = m_files.picture("alone.png", MediaFiles::halves());
        const QString clip = m_files.video("alone.mkv", m_halves.arg("64x64", "5", "1"));
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", m_files.path("nowhere").toUtf8());
        QVERIFY(stored(png).startsWith("\xFF\xD8"));
        QVERIFY(stored(clip).contains("Install ffmpeg"));
    }
};

RACKSIDE_TEST(Haf700MediaTest)

} // namespace rackside::test

#include "media_test.moc"
