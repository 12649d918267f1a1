// A kind that exists only here gets scenes, the site's verbs and the report from shared code.
#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/report/report_content.h"
#include "core/scenes/scene.h"
#include "core/scenes/site_rules.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

class Lamp : public Device
{
public:
    explicit Lamp(QString name) : Device(std::move(name)) {}
    ~Lamp() override { shutDown(); }
    Q_DISABLE_COPY_MOVE(Lamp)

    void applySettings(const QJsonObject &given) override { settings = given; }
    Task<Result<>> dim(int wanted)
    {
        level.confirm(wanted);
        co_return Done{};
    }

    QJsonObject settings;
    Known<int> level;

private:
    Task<Result<>> establish() override { co_return Done{}; }
    void tearDown(const Error & /*reason*/) override { level.markStale(); }
};

class LampKind : public Kind
{
public:
    QString key() const override { return "lamp"; }
    Phrase name() const override { return "Work light"; }
    std::unique_ptr<Device> makeClient(const DeviceEntry &entry, const Rack & /*rack*/) override
    {
        return std::make_unique<Lamp>(entry.name);
    }
    QList<Setting> settings(const Device &device) const override
    {
        const auto &lamp = static_cast<const Lamp &>(device);
        const Setting level{.key = "level",
                            .label = "Level",
                            .maximum = 10,
                            .ceiling = lamp.settings["ceiling"].toInt(10),
                            .lockedAs = lamp.settings["locked"].toBool()
                                            ? std::optional<Phrase>("it")
                                            : std::nullopt,
                            .followsGang = true};
        return {level.showing(lamp.level)};
    }
    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        return {{{"level"}, [=](const Claim &) {
                     return static_cast<Lamp *>(device)->dim(values["level"].toInt());
                 }}};
    }
    QString gang(const Device &device) const override
    {
        return static_cast<const Lamp &>(device).settings["gang"].toString();
    }
};

} // namespace

class SixthKindTest : public QObject
{
    Q_OBJECT

    struct Room
    {
        Kinds kinds{std::make_shared<LampKind>()};
        Site site{parseSite(R"({"format": 1, "devices": [
            {"id": "left", "kind": "lamp", "name": "Left lamp", "settings": {"gang": "A"}},
            {"id": "right", "kind": "lamp", "settings": {"gang": "a", "ceiling": 5}},
            {"id": "exit", "kind": "lamp", "settings": {"locked": true}}],
            "scenes": [{"name": "Bright", "devices": {"left": {"level": "90%"}}}]})",
                            siteRules(kinds))
                      ->data};
        Rack rack{site, kinds, {}};
        Desk desk{rack};
        Watch watch{desk, {}};

        // As the owner of the site would run it.
        ProgramRun run(const QString &group, const QString &verb,
                       QHash<QString, QStringList> values)
        {
            values.insert({{"SITE", {"room.rackside"}}, {"--json", {}}});
            const ctl::Call call{group, verb, values};
            const auto invocation =
                std::make_shared<ctl::Invocation>(call, ctl::Premises{&desk, &watch});
            const ctl::Ending ending =
                await(ctl::Invocation::run(invocation, ctl::findVerb(ctl::allGroups(), call)));
            return {ending.status, ending.output.toUtf8(), ending.errors};
        }
        ProgramRun set(const QString &device, const QString &value)
        {
            return run("site", "set",
                       {{"DEVICE", {device}}, {"KEY", {"level"}}, {"VALUE", {value}}});
        }
        QJsonValue level(const QString &id)
        {
            return run("site", "state", {}).json().value("devices")[id]["values"]["level"];
        }
    };

private Q_SLOTS:
    void itIsSetAndShownWithItsGangCeilingAndLock()
    {
        Room room;
        QCOMPARE(room.level("left")["certainty"], "unknown");
        QCOMPARE(room.set("LEFT LAMP", "7").json()["value"], 7);
        QCOMPARE(room.level("left"), QJsonObject({{"value", 7}, {"certainty", "confirmed"}}));
        QCOMPARE(room.level("right")["value"], 5);

        QVERIFY(room.set("left", "11").errors.contains("Give 0 to 10"));
        QCOMPARE(room.set("exit", "1").exitCode, 2);
        QCOMPARE(room.level("exit")["certainty"], "unknown");
        room.desk.setLocked(true);
        QCOMPARE(room.set("left", "1").json()["error_code"], "locked");
        QCOMPARE(room.level("left")["value"], 7);
    }

    void itIsInScenesAndInTheReport()
    {
        Room room;
        QCOMPARE(room.run("scene", "run", {{"NAME", {"Bright"}}}).exitCode, 0);
        QCOMPARE(room.level("left")["value"], 9);

        QStringList cells;
        for (const Report::Section &section : composeReport(room.rack, {}).sections) {
            for (const QList<Report::Cell> &row : section.rows) {
                for (const Report::Cell &cell : row)
                    cells.append(cell.text.english());
            }
        }
        for (const char *words : {"Work light", "90%", "50%; the ceiling is 50%", "Level: 90%"})
            QVERIFY2(cells.contains(words), qPrintable(cells.join('|')));
    }
};

RACKSIDE_TEST(SixthKindTest)

} // namespace rackside::test

#include "sixth_kind_test.moc"
