#include "core/haf700/firmware.h"
#include "tests/core/haf700/screen_fixture.h"
#include "tests/support/media_files.h"
#include "tests/support/zip_files.h"

namespace rackside::test {

class Haf700FirmwareTest : public QObject
{
    Q_OBJECT

    static Result<> send(ScreenFixture &rig, const QByteArray &content)
    {
        const MediaFiles files;
        haf700::Uploader uploader(rig.client);
        const haf700::UploadJob job{{haf700::Place::Kind::Firmware},
                                    files.write("update.zip", content)};
        return await(uploader.enqueue(&rig.client, job)).outcome();
    }
    static QByteArray randomBytes(qsizetype size)
    {
        QByteArray bytes(size, '\0');
        QRandomGenerator(7).fillRange(reinterpret_cast<quint32 *>(bytes.data()), size / 4);
        return bytes;
    }

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS("gzip"); }

    void testsEveryKindOfDeflateBlock()
    {
        const QByteArray zip =
            makeZip({{"copied", randomBytes(70000)},
                     {"dynamic", fileContent(sourcePath("README.md")).repeated(9)},
                     {"empty", {}},
                     {"fixed", "abcabcabc" + QByteArray(600, 'x')}});
        QCOMPARE(haf700::listSoundZip(zip), QStringList({"copied", "dynamic", "empty", "fixed"}));
    }

    void noticesAnyDamagedByteOfTheData()
    {
        const QByteArray zip = makeZip({{"a", fileContent(sourcePath("README.md")).left(2000)}});
        for (qsizetype place = 31; place < zip.lastIndexOf("PK\1\2") - 1; ++place) {
            QByteArray damaged = zip;
            damaged[place] = static_cast<char>(~zip[place]);
            QVERIFY2(!haf700::listSoundZip(damaged), QByteArray::number(place));
        }
        for (qsizetype size = 0; size < zip.size(); ++size)
            QVERIFY(!haf700::listSoundZip(zip.left(size)));
    }

    void sendsNothingThatIsNotFirmware()
    {
        ScreenFixture rig;
        VERIFY_OK(rig.connect());
        rig.commands.clear();
        QByteArray badCrc = makeZip({{"image.bin", randomBytes(4000)}});
        badCrc[2000] = static_cast<char>(~badCrc[2000]);
        VERIFY_ERROR(send(rig, badCrc), ErrorCode::BadInput, "undamaged");
        VERIFY_ERROR(send(rig, makeZip({{"[Content_Types].xml", "<a/>"}, {"xl/a.bin", "a"}})),
                     ErrorCode::BadInput, "no firmware");
        VERIFY_ERROR(send(rig, makeZip({{"notes.pdf", "a"}, {"update.zip", "b"}})),
                     ErrorCode::BadInput, "no firmware");
        VERIFY_ERROR(send(rig, makeZip({{"image.bin", randomBytes(20 * mebibyte)}})),
                     ErrorCode::BadInput, "20.00 MiB");
        QVERIFY(rig.commands.isEmpty());
    }

    void saysToKeepThePowerOnWhileItUpdates()
    {
        ScreenFixture rig;
        rig.screen.addQuirk(sim::Quirk::LcdBootloader);
        VERIFY_OK(rig.connect());
        const QByteArray zip = makeZip({{"image.bin", randomBytes(4000)}, {"notes.txt", "a"}});
        VERIFY_ERROR(send(rig, zip), ErrorCode::Unconfirmed, "keep it powered");
        QCOMPARE(rig.files()["update.zip"], zip);
        VERIFY_SOON(
            rig.client.status().error->message.english().contains("Keep it powered and wait"));
    }
};

RACKSIDE_TEST(Haf700FirmwareTest)

} // namespace rackside::test

#include "firmware_test.moc"
