#include "core/base/text.h"
#include "core/edid/import.h"
#include "tests/core/edid/judge.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QDir>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QStringEncoder>

namespace rackside::test {

class ImportTest : public QObject
{
    Q_OBJECT

    static QByteArrayList found(const QByteArray &content)
    {
        const Result<QList<edid::Edid>> edids = edid::findEdids(content, "the file");
        if (!edids)
            return {edids.error().message.english().toUtf8()};
        QByteArrayList list;
        for (const edid::Edid &edid : *edids)
            list.append(edid.bytes());
        return list;
    }

    static void verifyAsSaved(const QString &text, const QByteArrayList &expected)
    {
        QCOMPARE(found(text.toUtf8()), expected);
        const QString saved = QString("Bühne 2, 12 Dec 2024\n\n" + text).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                    QStringConverter::Utf16BE, QStringConverter::Latin1})
            QCOMPARE(found(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(saved)),
                     expected);
        QCOMPARE(found((text + '\n' + text).toUtf8()), expected);
        const QString quoted = "> " + QString(text).replace("\n", "\n> ") + "\n\nBe well, Ada";
        QCOMPARE(found(quoted.toUtf8()), expected);
        if (!text.contains("AP///"))
            QCOMPARE(found(text.toLower().toUtf8()), expected);
    }

    static QByteArray dumped(const QString &command, const QByteArray &bytes)
    {
        return runProgram(command.section(' ', 0, 0), command.split(' ').mid(1), bytes).output;
    }

    // `row` has %1 for the offset and %2 for sixteen bytes.
    static QString table(const QByteArray &bytes, const QString &row, int radix, int step = 16)
    {
        QString text;
        for (int index = 0; index * 16 < bytes.size(); ++index)
            text += row.arg(index * step, 2, radix, QChar('0'))
                        .arg(bytes.mid(index * 16, 16).toHex(' '));
        return text;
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
        verifyAsSaved(decodeText(original).text, expected);
    }

    void opensTheFilesOfBugReports()
    {
        REQUIRE_SHARED_FOLDER();
        const QDir folder(sharedPath("cases/edid"));
        const QStringList names = folder.entryList({"*.txt", "*.reg", "*.inf", "*.plist"});
        QCOMPARE(names.size(), 13);
        for (const QString &name : names)
            verifyAsSaved(decodeText(fileContent(folder.filePath(name))).text,
                          {fileContent(folder.filePath("right.bin"))});

        const auto mixed = [](const QString &name) {
            return fileContent(sharedPath("cases/mixed/" + name));
        };
        for (const char *name : {"commented-array.c", "terminal-braces.txt"})
            verifyAsSaved(mixed(name), {mixed("right.bin")});
        QCOMPARE(found(mixed("terminal-raw.log")), {mixed("right.bin")});
    }

    void readsWhatDumpProgramsWrite_data()
    {
        QTest::addColumn<QString>("command");
        for (const char *command :
             {"od", "od -x", "od -b", "od -tx1", "od -Ad -tx1z", "od -Ax -tx4", "od -Ax -tx8",
              "od -An -tx1", "od -An -v -tu1", "od -Ax -tx1 -w4", "od -Ax -v -tx1 -w1",
              "od -Ax -tx2 --endian=big", "base64", "base64 -w0", "basenc --base16 -w75"})
            QTest::newRow(command) << command;
    }

    void readsWhatDumpProgramsWrite()
    {
        REQUIRE_PROGRAMS("od", "base64", "basenc");
        QFETCH(const QString, command);
        verifyAsSaved(dumped(command, m_edid.bytes()), {m_edid.bytes()});
        for (qsizetype index = 0; index < samples().size(); index += 7) {
            const QByteArray bytes = samples()[index].edid.blocks().join();
            const QByteArrayList read = found(dumped(command, bytes));
            QVERIFY2(read == QByteArrayList{bytes}
                         || (command == "od -An -tx1" && read.first().contains(" line ")),
                     listed(samples()[index].name, {read.first().toPercentEncoding(" ")}));
        }
    }

    void worksOutPrefixesOffsetsAndLetters()
    {
        for (const edid::NamedEdid &entry : samples().mid(0, 40)) {
            const QByteArray bytes = entry.edid.blocks().join();
            for (const QString &text :
                 {table(bytes, "%1 %2\n", 16), table(bytes, "%1: %2 ; a row\n", 10),
                  table(bytes, "%1 | %2 |\n", 16, 1), table(bytes, "%2  // %1\n", 16),
                  table(bytes, "Dec 12 10:00:%1 pc kernel: [00] BAD %2\n", 10, 3),
                  table(bytes, "+00%1  %2  0123456789abcdef\n", 16)
                      .replace(QRegularExpression("^(.{56}).*"), "\\1................")})
                QCOMPARE(found(text.toUtf8()), {bytes});
        }
    }

    void joinsRegistryValuesByTheirNames()
    {
        const QByteArrayList blocks = m_edid.blocks();
        const QByteArray other = "\"Other\"=hex:" + QByteArray(128, 2).toHex(',') + '\n';
        const QByteArray base = "\"0\"=hex:" + blocks[0].toHex(',') + '\n';
        verifyAsSaved("[A]\n\"1\"=hex:" + blocks[1].toHex(',') + '\n' + other + base,
                      {m_edid.bytes()});
        QCOMPARE(found(base + other), {blocks[0]});
    }

    // Were a spoilt dump read with a bad checksum, Repair would make a valid, wrong EDID of it.
    void aSpoiltDumpIsRefusedAndNeverMisread()
    {
        QRandomGenerator random(14);
        int refused = 0;
        for (int round = 0; round < 600; ++round) {
            const edid::Edid &edid = samples()[random.bounded(samples().size())].edid;
            const QByteArray bytes = edid.blocks().join();
            const QString shapes[] = {"%2 // %1\n", "%1  %2\n", "[1.%1] drm: %2\n"};
            QStringList lines = table(bytes, shapes[round % 3], 16, round % 3 == 1 ? 16 : 0)
                                    .split('\n', Qt::SkipEmptyParts);
            const qsizetype row = random.bounded(qsizetype(1), lines.size() - 1);
            const qsizetype at = lines[row].indexOf(' ', 20) + 1;
            switch (random.bounded(6)) {
            case 0: lines.removeAt(row); break;
            case 1: lines.insert(row, QString(lines[row])); break;
            case 2: lines[row].remove(at, 3); break;
            case 3: lines[row].insert(at, "5a "); break;
            case 4: lines[row].remove(at, 1); break;
            default: lines[row][at] = 'O';
            }
            const QByteArray read = found(lines.join('\n').toUtf8()).first();
            refused += read.contains(" line ") ? 1 : 0;
            QVERIFY2(read.contains(" line ") || read == bytes, qPrintable(lines.join('\n')));
        }
        QVERIFY(refused > 550);
    }

    void namesTheLineAtFault()
    {
        const QStringList rows = table(m_edid.bytes(), "%1: %2\n", 16).split('\n');
        const auto changed = [&rows](const std::function<void(QStringList &)> &change) {
            QStringList lines = rows;
            change(lines);
            return edid::findEdids(lines.join('\n').toUtf8(), "a.txt");
        };
        VERIFY_ERROR(changed([](QStringList &lines) { lines.swapItemsAt(3, 4); }),
                     ErrorCode::BadInput, "line 4: its offset");
        VERIFY_ERROR(changed([](QStringList &lines) { lines[10].chop(3); }), ErrorCode::BadInput,
                     "line 11: it is not as long");
        VERIFY_ERROR(changed([](QStringList &lines) { lines[12][7] = 'l'; }), ErrorCode::BadInput,
                     "line 13: it holds something that is no byte");
        VERIFY_ERROR(edid::findEdids(QByteArray(m_edid.bytes()).replace("\n", "\r\n"), "a.bin"),
                     ErrorCode::BadInput, "copied as text");
        VERIFY_ERROR(edid::findEdids(m_edid.hexText().toLatin1().replace(48, 96, "*\n"), {}),
                     ErrorCode::BadInput, "line 2: the * does not say");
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

    void readsCommentedRowsOfUnevenLength()
    {
        for (const QByteArray comment : {", // Bytes 10 to 1f", "  # add 00", " /* be */"}) {
            for (const QByteArray separator : {", 0x", " "}) {
                QByteArray text;
                for (int at = 0, length = 8; at < 256; at += length, length = length * 5 % 19) {
                    const QByteArray row = ' ' + m_edid.bytes().mid(at, length).toHex(' ');
                    text += QByteArray(row).replace(' ', separator).mid(1) + comment + '\n';
                }
                QCOMPARE(found(text), {m_edid.bytes()});
            }
        }
    }

    void readsWhatSerialTerminalsShow()
    {
        for (const QString form : {"{%1}", "[%1] ", "<0x%1>", "(%1h)"}) {
            for (const int length : {16, 51, 256}) {
                QString text = "read 2\n";
                for (int at = 0; at < 256; ++at) {
                    text += form.arg(QString(m_edid.bytes().mid(at, 1).toHex()));
                    text += (at + 1) % length == 0 ? "\n" : "";
                }
                QCOMPARE(found(text.toUtf8() + "\nOK"), {m_edid.bytes()});
            }
        }
        const QByteArray other = edid::standardEdids().last().edid.bytes();
        QCOMPARE(found("1:\r\n" + m_edid.bytes() + "\r\n2:\r\n" + other + "OK"),
                 QByteArrayList({m_edid.bytes(), other}));
        for (const QByteArray &spoilt : {other.left(100), QByteArray(other).replace("\n", "\r\n")})
            VERIFY_ERROR(edid::findEdids("1:\r\n" + spoilt, "a.log"), ErrorCode::BadInput,
                         "raw EDID inside a.log");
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
                    .english()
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
        VERIFY_ERROR(edid::findEdids(mistyped, {}), ErrorCode::BadInput, "at line 4");
        VERIFY_ERROR(edid::findEdids(m_edid.hexText().left(3 * 48).toLatin1(), {}),
                     ErrorCode::BadInput, "breaks off after line 3");
        if (thisSystem != System::Windows)
            VERIFY_ERROR(edid::openEdids("/dev/zero"), ErrorCode::BadInput, "larger than");
    }
};

RACKSIDE_TEST(ImportTest)

} // namespace rackside::test

#include "import_test.moc"
