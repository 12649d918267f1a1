#include "core/base/text.h"
#include "core/edid/import.h"
#include "tests/core/edid/judge.h"
#include "tests/support/test.h"

#include <QDir>
#include <QStringEncoder>

namespace rackside::test {

class ImportTest : public QObject
{
    Q_OBJECT

    static QByteArrayList found(const QByteArray &content)
    {
        const Result<QList<edid::Edid>> edids = edid::findEdids(content, "the file");
        if (!edids)
            return {edids.error().message.toUtf8()};
        QByteArrayList list;
        for (const edid::Edid &edid : *edids)
            list.append(edid.bytes());
        return list;
    }

    const edid::Edid m_edid = edid::standardEdids().first().edid;

private Q_SLOTS:
    void opensEveryFormAsPeopleSaveIt_data()
    {
        REQUIRE_SHARED_FOLDER();
        QTest::addColumn<QString>("name");
        const QStringList names = QDir(sharedPath("edid/forms")).entryList({"*-*"}, QDir::Files);
        QCOMPARE(names.size(), 22);
        for (const QString &name : names)
            QTest::newRow(qPrintable(name)) << name;
    }

    void opensEveryFormAsPeopleSaveIt()
    {
        QFETCH(const QString, name);
        const QDir folder(sharedPath("edid/forms/expected"));
        QByteArrayList expected{fileContent(folder.filePath(name + ".bin"))};
        if (folder.exists(name + ".1.bin"))
            expected.append(fileContent(folder.filePath(name + ".1.bin")));
        const QByteArray original = fileContent(sharedPath("edid/forms/" + name));
        QCOMPARE(found(original), expected);

        const QString text = decodeText(original).text;
        const QString saved = QString("Bühne 2, 12 Dec 2024\n\n" + text).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                    QStringConverter::Utf16BE, QStringConverter::Latin1})
            QCOMPARE(found(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(saved)),
                     expected);
        QCOMPARE(found((text + '\n' + text).toUtf8()), expected);
        QCOMPARE(found(text.toLower().toUtf8()), expected);
    }

    void readsHexInRowsOfAnyLength()
    {
        for (const int length : {1, 4, 10, 30, 256}) {
            for (const char separator : {'\0', ' ', ',', ':'}) {
                QByteArray text;
                for (int at = 0; at < 256; at += length)
                    text += m_edid.bytes().mid(at, length).toHex(separator) + '\n';
                QCOMPARE(found(text), {m_edid.bytes()});
            }
        }
    }

    void readsADumpCopiedFromAWebPageOrATerminal()
    {
        QCOMPARE(found(m_edid.hexText().replace(' ', QChar::Nbsp).toUtf8()), {m_edid.bytes()});
        QCOMPARE(found(m_edid.hexText().replace("\n", "\x1B[0m\n").toUtf8()), {m_edid.bytes()});
        const QString remarked =
            m_edid.hexText().insert(47, " <- the header, and then who made it");
        QCOMPARE(found(remarked.toUtf8()), {m_edid.bytes()});
    }

    void unfoldsTheRowsThatHexdumpStars()
    {
        QByteArray text;
        for (int at = 0; at < 256; at += 16) {
            const QByteArray row = m_edid.bytes().mid(at, 16);
            if (at == 0 || row != m_edid.bytes().mid(at - 16, 16))
                text += QByteArray::number(at, 16).rightJustified(8, '0') + "  " + row.toHex(' ')
                        + "  |................|\n";
            else if (!text.endsWith("*\n"))
                text += "*\n";
        }
        QVERIFY(text.contains('*'));
        QCOMPARE(found(text + "00000100\n"), {m_edid.bytes()});
    }

    void offersEachOfSeveralRawEdids()
    {
        const QByteArray other = edid::standardEdids().last().edid.bytes();
        QCOMPARE(found(m_edid.bytes() + other), QByteArrayList({m_edid.bytes(), other}));
    }

    void reportsAMissingBlockWithoutRefusing()
    {
        const Result<QList<edid::Edid>> half =
            edid::findEdids(m_edid.bytes().left(150).toHex(' '), {});
        VERIFY_OK(half);
        QVERIFY(edid::describe(half->first())
                    .warnings.value(0)
                    .contains("declares 2 blocks but holds only 1"));
    }

    void saysWhyThereIsNoEdid()
    {
        for (const QByteArray &content :
             {QByteArray(), QByteArray("Dear Sir"), QByteArray(256, '\xFF')})
            VERIFY_ERROR(edid::findEdids(content, "a.bin"), ErrorCode::BadInput,
                         "There is no EDID in a.bin");
        VERIFY_ERROR(edid::findEdids(m_edid.bytes().left(100), {}), ErrorCode::BadInput,
                     "cut short");
        const QByteArray mistyped = m_edid.hexText().toLatin1().replace(3 * 48, 2, "O1");
        VERIFY_ERROR(edid::findEdids(mistyped, {}), ErrorCode::BadInput, "breaks off after line 3");
        VERIFY_ERROR(edid::openEdids("/dev/zero"), ErrorCode::BadInput, "larger than");
    }
};

RACKSIDE_TEST(ImportTest)

} // namespace rackside::test

#include "import_test.moc"
