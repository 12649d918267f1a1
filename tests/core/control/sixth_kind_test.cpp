// A kind that exists only here gets scenes, the site's verbs, remotes, problems and the report from
// shared code.
#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/report/report_content.h"
#include "core/scenes/scene.h"
#include "core/scenes/site_rules.h"
#include "tests/core/remote/api_call.h"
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
        Q_EMIT stateChanged();
        co_return Done{};
    }
    Phrase warning() const override { return m_isBlown ? "The bulb has blown. Replace it." : ""; }
    void setBlown(bool isBlown)
    {
        m_isBlown = isBlown;
        Q_EMIT stateChanged();
    }
    void unplug()
    {
        setReconnects(false);
        drop(error(ErrorCode::Disconnected, "It has no power. Plug it in."));
    }

    QJsonObject settings;
    Known<int> level;

private:
    Task<Result<>> establish() override { co_return Done{}; }
    void tearDown(const Error & /*reason*/) override { level.markStale(); }

    bool m_isBlown = false;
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
        QTemporaryDir folder;
        remote::Hub hub{desk, watch, folder.path()};

        Lamp &lamp(const QString &id) const { return static_cast<Lamp &>(*rack.device(id)); }
        Result<> openRemotes()
        {
            remote::Settings settings;
            settings.osc = settings.http = {.place = {}, .isOn = true};
            return await(hub.apply(settings));
        }
        quint16 port(const QString &name) const
        {
            const QList<remote::Hub::Status> all = hub.status();
            return std::ranges::find(all, name, &remote::Hub::Status::name)->place->port;
        }
        QJsonObject http(const QByteArray &method, const QByteArray &route,
                         const QByteArray &body = {}) const
        {
            return jsonOf(
                *callApi(port("http"), method + " /api/v1/" + route,
                         "Authorization: Bearer " + fileContent(hub.tokenFile()).trimmed(), body));
        }
        // "exit error It has no power. | Plug it in."
        static QStringList problemsIn(const QJsonObject &answer)
        {
            QStringList lines;
            for (const auto &entry : answer["problems"].toArray()) {
                const QJsonObject problem = entry.toObject();
                lines.append(QString("%1 %2 %3 | %4")
                                 .arg(problem["id"].toString(), problem["severity"].toString(),
                                      problem["text"].toString(), problem["remedy"].toString()));
            }
            return lines;
        }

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

    void remotesSetItAndHearOfIt()
    {
        Room room;
        VERIFY_OK(room.openRemotes());
        LineClient osc(room.port("osc"));
        osc.write("/rackside/left-lamp/level/fader 0.8\n");
        QVERIFY(osc.hears("/rackside/right/level 5\n"));
        QCOMPARE(room.lamp("left").level.confirmed(), 8);
        osc.write("/rackside/scene Bright\n");
        QVERIFY(osc.hears("/rackside/left/level 9\n"));

        QCOMPARE(room.http("POST", "devices/left/level", R"({"value": "30%"})")["value"], 3);
        QCOMPARE(room.lamp("right").level.confirmed(), 3);
        QVERIFY(osc.hears("/rackside/left/level 3\n"));
        QCOMPARE(room.http("POST", "devices/exit/level", R"({"value": 1})")["error_code"],
                 "locked");
        QVERIFY(!room.lamp("exit").level.last());
        QCOMPARE(room.http("GET", "state").value("devices")["left"]["values"]["level"]["value"], 3);
        const QJsonValue onPhone = room.http("GET", "controls").value("devices")[0];
        QCOMPARE(onPhone["kind_name"], "Work light");
        QCOMPARE(onPhone["controls"][0]["key"], "level");
    }

    void itsProblemsComeAndGoForScriptsAndRemotes()
    {
        Room room;
        VERIFY_OK(room.openRemotes());
        LineClient osc(room.port("osc"));
        osc.write("/rackside/state\n");
        QVERIFY(osc.hears("/rackside/problems 0\n"));

        room.lamp("left").setBlown(true);
        QVERIFY(osc.hears("Left lamp: The bulb has blown."));
        const QString blown = "left warning The bulb has blown. | Replace it.";
        QCOMPARE(Room::problemsIn(room.run("site", "problems", {}).json()), QStringList{blown});
        room.lamp("exit").unplug();
        QVERIFY(osc.hears("/rackside/problems 2\n"));
        QCOMPARE(Room::problemsIn(room.http("GET", "problems")),
                 QStringList({"exit error It has no power. | Plug it in.", blown}));

        room.lamp("left").setBlown(false);
        VERIFY_OK(await(room.lamp("exit").connectDevice()));
        QVERIFY(osc.hears("/rackside/problems 0\n"));
        QCOMPARE(room.http("GET", "problems").value("problems"), QJsonArray());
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
        for (const char *words : {"Work light", "90%", "50%; the ceiling is 50%", "Level"})
            QVERIFY2(cells.contains(words), qPrintable(cells.join('|')));
    }
};

RACKSIDE_TEST(SixthKindTest)

} // namespace rackside::test

#include "sixth_kind_test.moc"
