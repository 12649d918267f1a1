#include "core/base/files.h"
#include "core/base/text.h"
#include "tests/support/test.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QThread>

#include <future>

namespace rackside::test {

class FilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsUpToTheLimitAndNoFurther()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("file");
        VERIFY_OK(writeFile(path, "12345"));
        QCOMPARE(*readFile(path, 5), "12345");
        VERIFY_ERROR(readFile(path, 4), ErrorCode::BadInput, "larger than");
        if (thisSystem != System::Windows)
            VERIFY_ERROR(readFile("/dev/zero", mebibyte), ErrorCode::BadInput, "larger than");
    }

    void namesWhyAFileCannotBeUsed()
    {
        const QTemporaryDir folder;
        VERIFY_ERROR(readFile(folder.path(), 5), ErrorCode::BadInput, "it is a folder");
        QFile none(folder.filePath("none"));
        QVERIFY(!none.open(QIODevice::ReadOnly));
        VERIFY_ERROR(readFile(none.fileName(), 5), ErrorCode::BadInput,
                     none.errorString().chopped(1));
        VERIFY_ERROR(checkWritable(folder.filePath("a/b")), ErrorCode::BadInput, "does not exist");
        VERIFY_OK(checkWritable(folder.filePath("new")));
    }

    void aFileThatIsReadForAMomentIsReplacedAllTheSame()
    {
        const QTemporaryDir folder;
        QFile reader(folder.filePath("file"));
        VERIFY_OK(writeFile(reader.fileName(), "old"));
        QVERIFY(reader.open(QIODevice::ReadOnly));
        const auto closer = std::async(std::launch::async, [&reader] {
            QThread::msleep(30);
            reader.close();
        });
        VERIFY_OK(writeFile(folder.filePath("file"), "new"));
        closer.wait();
        QCOMPARE(*readFile(folder.filePath("file"), 3), "new");
    }

    void decodesEveryUnicodeEncodingWithOrWithoutAMark()
    {
        using enum QStringConverter::Encoding;
        using Flag = QStringConverter::Flag;
        const QString saved = "Bühne links\r\nzwei\rdrei\n";
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE}) {
            for (const Flag flag : {Flag::Default, Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag)(saved);
                QCOMPARE(decodeText(bytes).text, "Bühne links\nzwei\ndrei\n");
                QVERIFY(!decodeText(bytes).legacyCodePage);
            }
        }
    }

    void saysWhenItGuessedALegacyCodePage()
    {
        const DecodedText decoded = decodeText(hex("42 FC 68 6E 65 20 96 20 80"));
        QCOMPARE(decoded.text, "Bühne – €");
        QVERIFY(decoded.legacyCodePage);
    }
};

RACKSIDE_TEST(FilesTest)

} // namespace rackside::test

#include "files_test.moc"
