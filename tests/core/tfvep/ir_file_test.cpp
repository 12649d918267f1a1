#include "core/tfvep/ir_file.h"
#include "tests/support/test.h"

#include <QStringEncoder>

namespace rackside::tfvep {

class IrFileTest : public QObject
{
    Q_OBJECT

    // The durations, or why there are none.
    static QString read(const QByteArray &file)
    {
        const Result<IrPulses> pulses = IrPulses::parse(file);
        if (!pulses)
            return pulses.error().message.english();
        QStringList numbers;
        for (const quint16 duration : pulses->durations)
            numbers.append(QString::number(duration));
        return numbers.join(' ');
    }

private Q_SLOTS:
    void readsEachFormAsPeopleSaveIt_data()
    {
        QTest::addColumn<QString>("text");
        const std::pair<const char *, const char *> forms[] = {
            {"list", "2400 600 1200 650 550"},
            {"signs", "+2400, -600; +1200 -650 +550 # on"},
            {"title", "NEC 32 power\n2400 600\n1200 650\n550\n"},
            {"title with a year", "Projector of 2019\nFrequency: 38000\n2400 600 1200 650 550"},
            {"words", "pulse 2400\nspace 600\n\npulse 1200\nspace 650\npulse 550"},
            {"mode2", "Using device: /dev/lirc1\nspace 16777215\npulse 2400\nspace 600\npulse "
                      "1200\nspace 650\npulse 550\ntimeout 21000\n"},
            {"mode2 in columns", "Using device: /dev/lirc1\n 31000\n\n 2400 600 1200 650\n 550"},
            {"ir-ctl", "carrier 40000\n+2400 -600 +1200 -650 +550 -125000"},
            {"leading gap", "rawData[6]:\n -32767\n +2400,- 600\n +1200,- 650\n + 550\nSum: 5400"},
            {"label", "Power on: 2400, 600,\n1200, 650, 550"},
            {"log", "[10:01:02][D][remote.raw:041]: Received Raw: 2400, -600, 1200,\n"
                    "[10:01:02][D][remote.raw:054]:   -650, 550"},
            {"array", "Protocol : SONY\nconst uint16_t on[] PROGMEM = {\n  2400, 600, /* head */\n"
                      "  1200, 650, 550,\n};\nuint32_t address = 0x1;"},
            {"json", "{\"raw\": [2400, 600, 1200, 650, 550]}"},
            {"flipper", "Filetype: IR signals file\nVersion: 1\n#\nname: Input 100\ntype: raw\n"
                        "frequency: 40000\nduty_cycle: 0.33\ndata: 2400 600 1200 650 550\n"},
            {"table", "Pulse (us);Space (us)\n\"2400\";\"600\"\n;\n1200;650\n550;\n"},
        };
        for (const auto &[name, text] : forms)
            QTest::newRow(name) << text;
    }

    void readsEachFormAsPeopleSaveIt()
    {
        QFETCH(const QString, text);
        const QString code = "2400 600 1200 650 550";
        QCOMPARE(read(text.toUtf8()), code);
        const QString saved =
            QString("Bühne 2, 12 Dec 2024\n\n" + text.toUpper()).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Latin1})
            QCOMPARE(read(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(saved)), code);
    }

    void readsTheFilesOfBugReports()
    {
        REQUIRE_SHARED_FOLDER();
        const auto file = [](const QString &name) {
            return test::fileContent(test::sharedPath("cases/ir/" + name));
        };
        for (const char *name : {"leading-space.txt", "label.txt", "flipper.ir", "c-array.txt"})
            QCOMPARE(read(file(name)), "9000 4500 560 560 560 1690 560");
        QVERIFY(read(file("empty-first-cell.csv")).startsWith("Line 2: a duration is missing"));
        for (const char *name : {"../mixed/sendir.txt", "../mixed/sendir-short.txt"})
            QVERIFY(read(file(name)).startsWith("Line 1: this is a Global Caché code"));
    }

    void refusesWhatCouldInvertTheCode()
    {
        const std::pair<QByteArray, const char *> files[] = {
            {"9000\n45o0", "Line 2: \"45o0\""},
            {"n/a,4500\n560,1690", "Line 1"},
            {"space,pulse\n4500,9000", "column first"},
            {"Pulse (µs)\n9000\n560\n560", "Line 1: this looks like one column"},
            {"4,500\n560", "one number or two"},
            {"9000,,560", "Line 1: a duration is missing"},
            {",4500,560", "Line 1: a duration is missing"},
            {"9000,4500\n560,\n560,1690", "Line 2: a duration is missing"},
            {"pulse,space\n9000,\n560,\n560,", "Line 2: a duration is missing"},
            {"9000,4500\n#DIV/0!,560\n560", "Line 2: \"#div/0!\""},
            {"9000,4500\n####,560\n560", "Line 2: \"####\""},
            {"9000 4500\n560\n560 1690", "Line 2: a duration is missing"},
            {"pulse\tspace\n9000\t4500\n\t560", "Line 3: a duration is missing"},
            {"pulse 9000\npulse 560\nspace 560", "Line 2: a duration is missing"},
            {"pulse 9000\nspace\npulse 560", "Line 2: a duration is missing"},
            {"9000, -4500,\n-560, 560", "Line 2: a duration is missing"},
            {"Power 9000 4500\n560 560 560", "Line 1: this could be a title"},
            {"Power 9000\n4500\n560", "Line 1: this could be a title"},
            {"no;us\n1;9000\n2;4500\n3;560", "row numbers"},
            {"on: 900 450 560\noff: 900 450 170", "Line 2: a second code"},
            {"int a[] = {900, 450, 560};\nint b[] = {900};", "Line 2: a second code"},
            {"type: raw\ndata: 900\ntype: raw\ndata: 800", "Line 3: a second code"},
            {"int a[5] = {900, 450, 560};", "declares 5 durations and holds 3"},
            {"int a[] = {900, 450,", "breaks off"},
            {"name: On\ntype: parsed\nprotocol: NEC", "Line 2: this Flipper signal is decoded"},
            {"pulse 900\nspace 70000\npulse 900", "Line 2: \"70000\""},
            {"On\nPower: SENDIR,1:3,7,40000,2,1,96,24BBC", "Line 2: this is a Global"},
            {"Power: 40000,3,1,96,24,48,24", "Line 1: this is a Global"},
            {"7\n455000\n1\n1\n96\n24", "Line 1: this is a Global"},
            {"0000 006D 0022", "0000"},
            {QByteArray("560 ").repeated(256), "has 256"},
        };
        for (const auto &[file, words] : files)
            VERIFY_ERROR(IrPulses::parse(file), ErrorCode::BadInput, words);
    }
};

RACKSIDE_TEST(IrFileTest)

} // namespace rackside::tfvep

#include "ir_file_test.moc"
