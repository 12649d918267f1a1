// ffprobe and ffmpeg judge the files.
#include "core/tfvep/video/tape.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QImage>
#include <QTemporaryDir>

namespace rackside::test {

class RecordingTest : public QObject
{
    Q_OBJECT

    static QByteArray jpeg(int shade)
    {
        QImage picture(64, 36, QImage::Format_RGB32);
        picture.fill(QColor(shade % 256, 80, 160));
        QBuffer bytes;
        picture.save(&bytes, "jpeg");
        return bytes.data();
    }
    // One second of 25 frames, with sound in packets of 124 pairs if it has a rate.
    QList<tfvep::Piece> second(int number, int rate = 0, int sampleSize = 4)
    {
        const Clock::time_point start = Clock::time_point(1h) + number * 1s;
        QList<tfvep::Piece> pieces;
        for (int frame = 0; frame < 25; ++frame) {
            pieces.append({start + frame * 40ms, jpeg(25 * number + frame)});
            m_frames += pieces.last().bytes;
        }
        for (int pair = 0; pair + 124 <= rate; pair += 124) {
            pieces.append({start + Clock::duration(1s) * pair / rate,
                           QByteArray(248LL * sampleSize, static_cast<char>(pair)), sampleSize});
            m_sound += pieces.last().bytes;
        }
        std::ranges::sort(pieces, {}, [](const tfvep::Piece &piece) {
            return std::pair(piece.arrivedAt, piece.sampleSize);
        });
        return pieces;
    }
    QString path() const { return m_folder.filePath("show.mkv"); }
    QString probe(const QString &entries) const
    {
        const ProgramRun run = runProgram(
            "ffprobe", {"-v", "error", "-show_entries", entries, "-of", "csv=p=0", path()});
        return (run.errors + run.output).simplified();
    }
    QByteArray track(const QString &which, const QString &from = "0") const
    {
        return runProgram("ffmpeg", {"-v", "error", "-ss", from, "-i", path(), "-map", which, "-c",
                                     "copy", "-f", "data", "-"})
            .output;
    }

    QTemporaryDir m_folder;
    QByteArray m_frames;
    QByteArray m_sound;

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS("ffmpeg", "ffprobe"); }

    void init()
    {
        m_frames.clear();
        m_sound.clear();
    }

    void holdsEveryByteAsItWasSent_data()
    {
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("sampleSize");
        QTest::addColumn<QString>("streams");
        QTest::newRow("48 kHz") << 48000 << 4 << "mjpeg,64,36 pcm_s32be,48000,2";
        QTest::newRow("44.1 kHz") << 44100 << 2 << "mjpeg,64,36 pcm_s16be,44100,2";
        QTest::newRow("silent") << 0 << 4 << "mjpeg,64,36";
    }
    void holdsEveryByteAsItWasSent()
    {
        QFETCH(int, rate);
        QFETCH(int, sampleSize);
        QFETCH(QString, streams);
        tfvep::MatroskaFile file(path());
        for (int number = 0; number < 3; ++number)
            VERIFY_OK(file.append(second(number, rate, sampleSize)));
        for (const bool isFinished : {false, true}) {
            if (isFinished)
                file.finish();
            QCOMPARE(probe("stream=codec_name,width,height,sample_rate,channels"), streams);
            QCOMPARE(qRound(10 * probe("format=duration").toDouble()), 30);
            QVERIFY(track("0:v") == m_frames);
            QVERIFY(rate == 0 || track("0:a") == m_sound);
        }
    }

    void keepsTimeOverAGapAndTakesSoundThatStartsLate()
    {
        tfvep::MatroskaFile file(path());
        VERIFY_OK(file.append(second(0)));
        const qsizetype beforeGap = m_frames.size();
        QList<tfvep::Piece> pieces = second(100, 48000);
        pieces += second(200, 48000);
        VERIFY_OK(file.append(pieces));
        file.finish();
        QVERIFY(track("0:a") == m_sound);
        const QString times = probe("packet=stream_index,pts_time");
        QVERIFY(times.contains("0,200.960000") && times.contains("1,100.000000"));
        QVERIFY(track("0:v", "100") == m_frames.sliced(beforeGap));
    }

    void replacesNothingWithoutAFrame()
    {
        VERIFY_OK(writeFile(path(), "last night"));
        tfvep::MatroskaFile file(path());
        VERIFY_OK(file.append({{Clock::now(), QByteArray(992, '\0'), 4}}));
        file.finish();
        QCOMPARE(fileContent(path()), "last night");
        tfvep::MatroskaFile nowhere(m_folder.filePath("missing/show.mkv"));
        VERIFY_ERROR(nowhere.append(second(0)), ErrorCode::Refused, "Cannot write");
    }

    void aSlowDiskCostsFramesAndNotMemory()
    {
        tfvep::Tape tape;
        const tfvep::Piece frame{Clock::now(), QByteArray(mebibyte, 'x')};
        tape.add(QList<tfvep::Piece>(130, frame), 1);
        QCOMPARE(tape.take().size(), 128);
        tape.add({frame}, 0);
        QCOMPARE(tape.take().size(), 1);
        QCOMPARE(tape.lostFrames(), 3);
    }
};

RACKSIDE_TEST(RecordingTest)

} // namespace rackside::test

#include "recording_test.moc"
