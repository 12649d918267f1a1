#include "tests/core/haf700/screen_fixture.h"
#include "tests/support/media_files.h"

#include <QRandomGenerator>

namespace rackside::test {

class Haf700UploadTest : public QObject
{
    Q_OBJECT

    using Stage = haf700::Stage;

    static QByteArray noise(qsizetype size)
    {
        QByteArray bytes(size, '\0');
        QRandomGenerator random(5);
        std::ranges::generate(bytes, [&random] { return static_cast<char>(random.generate()); });
        return bytes;
    }

    // Interrupts the upload of a video over an old picture, once it is in this stage.
    static void interruptIn(Stage stage, bool unplugs)
    {
        const MediaFiles files;
        const QString video =
            files.video("clip.mkv", "-f lavfi -i testsrc2=s=64x64:d=6 -c:v mjpeg");
        const QString photo = files.picture("photo.png", MediaFiles::halves());
        ScreenFixture rig;
        rig.files()["suspend_1.jpg"] = "old";
        rig.screen.port()->setWriteTime(500us);
        rig.screen.behaviour().commitTime = 100ms;
        VERIFY_OK(rig.connect());

        haf700::Uploader uploader(rig.client);
        bool struck = false;
        QObject::connect(&uploader, &haf700::Uploader::changed, [&] {
            const bool isUnderWay = stage != Stage::Converting || uploader.progress().fraction > 0;
            if (struck || uploader.progress().stage != stage || !isUnderWay)
                return;
            struck = true;
            if (unplugs)
                rig.screen.reboot();
            else
                uploader.cancel();
        });
        const Result<media::Converted> sent =
            await(uploader.enqueue(&rig.client, {ScreenFixture::slot(2), video}));
        QVERIFY(struck);
        const bool isStored = rig.files().contains("suspend_1.mp4");
        if (stage == Stage::Storing && !unplugs)
            QVERIFY(sent && isStored); // Too late to cancel, and it says so.
        else if (stage == Stage::Storing)
            VERIFY_ERROR(sent, ErrorCode::Unconfirmed, "cannot be confirmed");
        else if (stage != Stage::Converting || !unplugs)
            QVERIFY(sent.failedWith(unplugs ? ErrorCode::Disconnected : ErrorCode::Cancelled));
        if (stage <= Stage::Preparing && !sent)
            QCOMPARE(rig.files()["suspend_1.jpg"], "old");
        VERIFY_SOON(rig.client.isConnected());
        VERIFY_SOON(rig.isFilled(2) == (isStored || rig.files().contains("suspend_1.jpg")));
        QCOMPARE(rig.screen.mode(), sim::Haf700Simulator::Mode::Offline);

        VERIFY_OK(await(uploader.enqueue(&rig.client, {ScreenFixture::slot(2), photo})));
        QCOMPARE(rig.files().keys(), QStringList{"suspend_1.jpg"});
    }

private Q_SLOTS:
    void followsTheCapturedFlow()
    {
        ScreenFixture rig;
        VERIFY_OK(rig.connect());
        rig.commands.clear();
        VERIFY_OK(await(rig.upload(2, noise(84050))));
        QCOMPARE(rig.commands, QByteArrayList({"realtimeDisplay", "transport", "transported",
                                               "realtimeDisplay"}));
        QCOMPARE(rig.files()["suspend_1.jpg"], noise(84050));
        QCOMPARE(rig.isFilled(2), true);
    }

    void replacingDeletesBothNamesFirstAndDeleteEmpties()
    {
        ScreenFixture rig;
        rig.files() = {
            {"suspend_0.jpg", "old"}, {"suspend_4.jpg", "other"}, {"logo_0.mp4", "boot"}};
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.upload(1, noise(2000), media::Format::Mp4)));
        QCOMPARE(rig.files().keys(), QStringList({"logo_0.mp4", "suspend_0.mp4", "suspend_4.jpg"}));
        VERIFY_OK(await(rig.client.deleteSlot(haf700::Slot::fromNumber(1))));
        QCOMPARE(rig.isFilled(1), false);
        VERIFY_OK(await(rig.client.deleteSlot({})));
        QCOMPARE(rig.files().keys(), QStringList{"logo_0.mp4"});
    }

    void aLongUploadRaisesTheTimeoutAndPutsItBack()
    {
        ScreenFixture rig;
        VERIFY_OK(rig.connect());
        int timeoutDuringBlocks = 0;
        connect(&rig.screen, &sim::Haf700Simulator::blockReceived, this,
                [&] { timeoutDuringBlocks = rig.screen.memory().keepAliveSeconds; });
        VERIFY_OK(await(rig.upload(1, QByteArray(5 * mebibyte, 'x'), media::Format::Mp4)));
        QVERIFY(timeoutDuringBlocks > 5);
        QCOMPARE(rig.screen.memory().keepAliveSeconds, 5);
        VERIFY_ERROR(await(rig.upload(1, QByteArray(20 * mebibyte + 1, 'x'))), ErrorCode::BadInput,
                     "20.00 MiB");
    }

    void refusedBlocksAreNeverCommitted()
    {
        ScreenFixture rig;
        rig.screen.behaviour().refusesBlocks = true;
        VERIFY_OK(rig.connect());
        VERIFY_ERROR(await(rig.upload(1, noise(5000))), ErrorCode::Refused, "refused the data");
        QVERIFY(!rig.commands.contains("transported"));
        QCOMPARE(rig.isFilled(1), false);
    }

    void aSuccessWithoutTheSlotFlagIsAFailure()
    {
        ScreenFixture rig;
        rig.files()["suspend_0.jpg"] = "old";
        rig.screen.behaviour().losesFiles = true;
        VERIFY_OK(rig.connect());
        VERIFY_ERROR(await(rig.upload(1, noise(5000))), ErrorCode::Refused,
                     "still shows the slot as empty");
    }

    void waitsForALateAckAndASlowCommit()
    {
        ScreenFixture rig;
        rig.client.setTiming({.replyTimeout = 300ms, .pollInterval = 30ms});
        rig.screen.behaviour().blockAckDelay = 500ms;
        rig.screen.behaviour().commitTime = 1200ms;
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.upload(1, noise(5000))));
    }

    void aLiveFramesLateAckDoesNotPassForTheUploads()
    {
        ScreenFixture rig;
        rig.screen.port()->setWriteTime(1ms);
        VERIFY_OK(rig.connect());
        connect(&rig.client, &haf700::Client::uploadAdvanced, this, [&](Stage stage, qint64 sent) {
            if (stage != Stage::Sending || sent > 0)
                return;
            rig.screen.port()->sendReport(
                *haf700::wrapText(haf700::ReportId::Reply, "1 200\r\nAckNumber=0\r\n"));
            rig.screen.outbox().inject(sim::Fault::Lost);
        });
        VERIFY_ERROR(await(rig.upload(1, noise(100000))), ErrorCode::Unconfirmed,
                     "did not acknowledge");
    }

    void cancelInEachStage()
    {
        REQUIRE_PROGRAMS("ffmpeg", "ffprobe");
        for (const Stage stage :
             {Stage::Converting, Stage::Preparing, Stage::Sending, Stage::Storing})
            interruptIn(stage, false);
    }

    void unplugInEachStage()
    {
        REQUIRE_PROGRAMS("ffmpeg", "ffprobe");
        for (const Stage stage :
             {Stage::Converting, Stage::Preparing, Stage::Sending, Stage::Storing})
            interruptIn(stage, true);
    }

    void cancelStopsInTheMiddleOfTheBlocks()
    {
        ScreenFixture rig;
        rig.screen.port()->setWriteTime(1ms);
        VERIFY_OK(rig.connect());
        int blocks = 0;
        connect(&rig.screen, &sim::Haf700Simulator::blockReceived, this, [&] {
            if (++blocks == 10)
                rig.client.cancelUpload();
        });
        QVERIFY(
            await(rig.upload(1, QByteArray(8 * mebibyte, 'x'))).failedWith(ErrorCode::Cancelled));
        QVERIFY(blocks < 8000);
        QCOMPARE(rig.screen.memory().keepAliveSeconds, 5);
    }

    void aQueueGoesOnPastABadFileWhichCostsNoSlot()
    {
        REQUIRE_PROGRAMS(imageMagick());
        const MediaFiles files;
        ScreenFixture rig;
        rig.files()["suspend_0.jpg"] = "old";
        VERIFY_OK(rig.connect());
        haf700::Uploader uploader(rig.client);
        QList<double> fractions;
        auto bad = uploader.enqueue(
            &rig.client, {ScreenFixture::slot(1), files.write("notes.jpg", "not a picture")});
        VERIFY_ERROR(await(std::move(bad)), ErrorCode::BadInput, "notes.jpg");
        connect(&uploader, &haf700::Uploader::changed, this,
                [&] { fractions.append(uploader.progress().fraction); });
        VERIFY_OK(await(
            uploader.enqueue(&rig.client, {ScreenFixture::slot(2),
                                           files.picture("good.png", MediaFiles::halves())})));
        QCOMPARE(rig.files()["suspend_0.jpg"], "old");
        QVERIFY(std::ranges::is_sorted(fractions) && fractions.last() >= 0.9);
    }
};

RACKSIDE_TEST(Haf700UploadTest)

} // namespace rackside::test

#include "upload_test.moc"
