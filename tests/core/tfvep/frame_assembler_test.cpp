#include "core/tfvep/video/frame_assembler.h"
#include "tests/core/tfvep/samples.h"
#include "tests/support/test.h"

namespace rackside::tfvep {

class FrameAssemblerTest : public QObject
{
    Q_OBJECT

    static QList<QByteArray> feed(FrameAssembler &assembler, const QList<QByteArray> &datagrams)
    {
        QList<QByteArray> frames;
        for (const QByteArray &datagram : datagrams) {
            if (const std::optional<QByteArray> frame = assembler.add(*Chunk::read(datagram)))
                frames.append(*frame);
        }
        return frames;
    }

    const QByteArray m_jpeg = test::noisyJpeg(1);

private Q_SLOTS:
    void joinsChunksOfAnySizeInAnyOrderAcrossTheWrap()
    {
        FrameAssembler assembler;
        QRandomGenerator random(7);
        int number = 65533;
        for (const int size : {1020, 1456, 7, 500, 60000, 1020}) {
            const QByteArray jpeg = test::noisyJpeg(number);
            QList<QByteArray> chunks = test::chunksOf(jpeg, number++, size);
            chunks += chunks.mid(0, chunks.size() / 2 + 1);
            std::shuffle(chunks.begin(), chunks.end(), random);
            QCOMPARE(feed(assembler, chunks), QList{jpeg});
        }
        QCOMPARE(assembler.wholeFrames(), 6);
        QCOMPARE(assembler.lostFrames(), 0);
    }

    void countsDamagedAndMissingFramesButNotTheOneJoinedHalfWay()
    {
        FrameAssembler assembler;
        QList<QByteArray> holed = test::chunksOf(m_jpeg, 11);
        holed.removeAt(3);
        const QList<QByteArray> bad = test::chunksOf(m_jpeg, 10).mid(2) + holed
                                      + test::chunksOf(m_jpeg.chopped(2000).mid(1), 12);
        QVERIFY(feed(assembler, bad).isEmpty());
        for (int number = 14; number < 20; ++number)
            QCOMPARE(feed(assembler, test::chunksOf(m_jpeg, number)), QList{m_jpeg});
        QCOMPARE(assembler.lostFrames(), 3);
    }

    void neverGivesAnOlderFrameAfterANewerOne()
    {
        FrameAssembler assembler;
        QList<QByteArray> older = test::chunksOf(test::noisyJpeg(2), 5);
        const QByteArray straggler = older.takeAt(1);
        QCOMPARE(feed(assembler, older + test::chunksOf(m_jpeg, 6) + QList{straggler}),
                 QList{m_jpeg});
        QCOMPARE(assembler.wholeFrames(), 2);
    }

    void followsARestartedCounterButNotAStrayPacket()
    {
        FrameAssembler assembler;
        QList<QByteArray> chunks = test::chunksOf(m_jpeg, 9000);
        chunks.insert(2, test::chunksOf(m_jpeg, 30000).first());
        QCOMPARE(feed(assembler, chunks).size(), 1);
        for (int number = 0; number < 5; ++number)
            QCOMPARE(feed(assembler, test::chunksOf(m_jpeg, number)).size(), number < 2 ? 0 : 1);
        QCOMPARE(assembler.lostFrames(), 0);
    }

    void holdsBoundedMemoryForFramesThatNeverEnd()
    {
        FrameAssembler assembler;
        const QByteArray filler(60000, 'x');
        for (quint16 frame = 0; frame < 12; ++frame) {
            for (quint16 index = 32600; index < 32760; ++index) {
                QVERIFY(!assembler.add({frame, index, false, filler}));
                QVERIFY(assembler.bytesHeld() < 5 * mebibyte);
            }
        }
    }
};

RACKSIDE_TEST(FrameAssemblerTest)

} // namespace rackside::tfvep

#include "frame_assembler_test.moc"
