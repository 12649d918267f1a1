#include "app/kinds/kinds.h"
#include "core/edid/library.h"
#include "core/scenes/site_rules.h"
#include "core/site/site_format.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QStringEncoder>

namespace rackside::test {

class SiteFormatTest : public QObject
{
    Q_OBJECT

    static QByteArray formatOne()
    {
        return fileContent(sourcePath("tests/core/site/format-1.rackside"));
    }

private Q_SLOTS:
    void opensFormatOneWholeAndSavesItUnchanged()
    {
        const Result<ParsedSite> site = parseSite(formatOne());
        VERIFY_OK(site);
        QCOMPARE(site->data.name, "Théâtre Süd");
        QCOMPARE(site->data.devices.size(), 6);
        const DeviceEntry matrix = site->data.devices[0];
        QCOMPARE(matrix.kind, vtrix::kindKey);
        QCOMPARE(matrix.address, "/dev/ttyUSB0");
        QCOMPARE(matrix.usb.identity, "0403:6001:A50285BI");
        QVERIFY(!matrix.autoConnect);
        QCOMPARE(QJsonDocument::fromJson(serializeSite(site->data)),
                 QJsonDocument::fromJson(formatOne()));
    }

    void opensAFileThatWentThroughNotepad()
    {
        const SiteData clean = parseSite(formatOne())->data;
        const QString text = QString::fromUtf8(formatOne()).replace("\n", "\r\n");
        using enum QStringConverter::Encoding;
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Latin1}) {
            const Result<ParsedSite> site =
                parseSite(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text));
            VERIFY_OK(site);
            QVERIFY(site->data == clean);
            QCOMPARE(site->warning.english().contains("Windows-1252"), encoding == Latin1);
        }
    }

    void keysAndKindsOfALaterVersionSurviveAnEdit()
    {
        Site site(parseSite(R"({"format": 1, "future": {"big": 9007199254740993}, "devices": [
            {"id": "w", "kind": "wall", "colour": "teal", "settings": {"later": [1], "gang": "A"}},
            {"id": "p", "kind": "projector", "lamp": 3, "address": [7]}]})",
                            siteRules(allKinds()))
                      ->data);
        site.changeSettings("w", {{"ceiling", 9}, {"gang", QJsonValue()}});
        const QJsonObject saved = QJsonDocument::fromJson(serializeSite(site.data())).object();
        QCOMPARE(saved["future"]["big"].toInteger(), 9007199254740993);
        QCOMPARE(saved["devices"][0]["colour"], "teal");
        QCOMPARE(saved["devices"][0]["settings"],
                 QJsonObject({{"later", QJsonArray{1}}, {"ceiling", 9}}));
        QCOMPARE(saved["devices"][1]["lamp"], 3);
    }

    void theEdidsOfFormatOneOpenAndKeepUnknownKeys()
    {
        QJsonObject section = parseSite(formatOne())->data.sections["edids"].toObject();
        const edid::Library library = edid::Library::fromJson(section);
        QCOMPARE(library.files.first().name, "Hall");
        QVERIFY(library.readFromOutputs.contains({"matrix", 2}));
        QVERIFY(!library.writtenToInputs.at({"matrix", 1}).complete);

        QJsonObject file = section["files"].toArray().first().toObject();
        file["folder"] = "Projectors";
        section["files"] = QJsonArray{file, QJsonObject{{"name", "Later"}, {"link", "x"}}};
        section["tags"] = 3;
        QCOMPARE(edid::Library::fromJson(section).toJson(section), section);
    }

    void namesThePlaceAndTheCauseOfDamage()
    {
        const QByteArray device = R"({"id": "a", "kind": "wall"})";
        const auto withDevices = [](const QByteArray &list) {
            return R"({"format": 1, "devices": [)" + list + "]}";
        };
        const std::pair<QByteArray, const char *> cases[] = {
            {"", "it is empty"},
            {"{\n  \"format\": 1,\n  \"name\": oops\n}", "line 3, column"},
            {"[1]", "not a Rackside site"},
            {R"({"format": 2, "devices": "moved"})", "needs a newer Rackside"},
            {R"({"format": 1, "devices": {}})", "devices must be a list"},
            {withDevices(device + R"(, {"id": "b", "kind": "wall", "name": 5})"),
             "devices[1].name must be text"},
            {withDevices(R"({"kind": "wall"})"), "devices[0].id is missing"},
            {withDevices(device + ',' + device), "devices[1] has the same id"},
            {withDevices((device + ',').repeated(1000) + device), "more than 1000 devices"},
            {R"({"format": 1, "a": )" + QByteArray(64, '[') + QByteArray(64, ']') + '}',
             "64 levels"},
            {QByteArray(100000, '['), "64 levels"},
        };
        for (const auto &[text, words] : cases)
            VERIFY_ERROR(parseSite(text), ErrorCode::BadInput, words);
    }
};

RACKSIDE_TEST(SiteFormatTest)

} // namespace rackside::test

#include "format_test.moc"
