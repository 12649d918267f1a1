// Plays the exported file as Companion's Generic OSC module would.
#include "core/remote/companion.h"
#include "tests/core/remote/surface.h"

#include <QJsonDocument>

namespace rackside::test {

class CompanionTest : public QObject
{
    Q_OBJECT

    static QJsonObject exported(const RemoteRack &demo, QSize deck = {5, 3})
    {
        return QJsonDocument::fromJson(remote::CompanionFile::of(*demo.rack, *demo.hub.oscPlace(),
                                                                 deck, Voice::english())
                                           ->bytes)
            .object();
    }

    static QList<QJsonObject> buttonsOf(const QJsonObject &file)
    {
        QList<QJsonObject> buttons;
        const QJsonObject pages = file["pages"].toObject();
        for (int page = 1; page <= pages.size(); ++page) {
            for (const QJsonValue row : pages[QString::number(page)]["controls"].toObject()) {
                for (const QJsonValue control : row.toObject()) {
                    if (control["type"] == "button")
                        buttons.append(control.toObject());
                }
            }
        }
        return buttons;
    }

    static QString pathOf(const QJsonValue &entity)
    {
        return entity["options"]["path"].toString().section('/', 2);
    }

    static void run(Surface &deck, const QJsonValue &action)
    {
        const QJsonValue options = action["options"];
        const QHash<QString, QJsonArray> arguments{
            {"send_blank", {}},
            {"send_int", {options["int"].toString().toInt()}},
            {"send_string", {options["string"]}}};
        QVERIFY(arguments.contains(action["definitionId"].toString()));
        deck.send(pathOf(action), arguments[action["definitionId"].toString()]);
    }

private Q_SLOTS:
    void everyKeyWorksAndLightsItsLamp()
    {
        RemoteRack demo;
        demo.site.changeSettings("foyer-wall", {{"ceiling", 100}});
        const QJsonObject file = exported(demo);
        QVERIFY(!QJsonDocument(file).toJson().contains(demo.token().toUtf8()));
        const QJsonValue config = file["instances"]["rackside"]["config"];
        QVERIFY(config["listen"] == true && config["feedbackPort"].toString().toInt() > 0
                && config["feedbackPort"] != config["targetPort"]);
        Surface deck(config["targetPort"].toString().toUShort());
        run(deck, file["triggers"]["rackside-state"]["actions"][0]);
        QVERIFY(deck.shows("wall/brightness", 204));

        int lamps = 0;
        for (const QJsonObject &button : buttonsOf(file)) {
            const QJsonValue action = button["steps"]["0"]["action_sets"]["down"][0];
            const QJsonArray feedbacks = button["feedbacks"].toArray();
            QCOMPARE(feedbacks.last()["definitionId"], "check_expression");
            if (pathOf(action) == "state") {
                QVERIFY(pathOf(feedbacks[0]) == "alive" && deck.last("alive").isDouble());
                continue;
            }
            run(deck, action);
            if (feedbacks.size() == 1)
                continue;
            const QString wanted = feedbacks[0]["options"]["arguments"].toString();
            QVERIFY(
                deck.shows(pathOf(feedbacks[0]), feedbacks[0]["definitionId"] == "osc_feedback_int"
                                                     ? QJsonValue(wanted.toInt())
                                                     : wanted));
            ++lamps;
        }
        QCOMPARE(deck.all("error"), QList<QJsonValue>());
        QVERIFY(lamps > 4 + 8 * 8);
        QCOMPARE(inputOn(demo.matrix(), 8), 8);
    }

    void manyCuesGetMorePagesAndNamesStayText()
    {
        RemoteRack demo;
        QList<Scene> scenes{{"$(internal:time_hms)"}, {"A b"}, {"A-b"}};
        while (scenes.size() < 23)
            scenes.append({QString("Cue %1").arg(scenes.size())});
        demo.site.setSection(Scene::siteSection, serializeScenes(scenes));
        const QJsonValue pages = exported(demo)["pages"].toObject();
        QCOMPARE(pages["3"]["name"], "Cues 3/3");
        QCOMPARE(pages["3"]["controls"]["0"]["1"]["style"]["text"], "GO");
        QCOMPARE(pages["3"]["controls"]["0"]["2"]["style"]["text"], "Cue 22");
        const QJsonValue row = pages["1"]["controls"]["0"];
        QCOMPARE(row["2"]["style"]["text"], "$ (internal:time_hms)");
        QCOMPARE(exported(demo, {8, 4}).value("pages")["1"]["name"], "Cues");

        Surface deck(demo.port("osc"));
        for (const int place : {1, 2, 0}) { // Two of them share a slug.
            run(deck, row[QString::number(place + 2)]["steps"]["0"]["action_sets"]["down"][0]);
            VERIFY_SOON(demo.watch->cues().current() == place);
        }
        VERIFY_ERROR(remote::CompanionFile::of(*demo.rack, {QHostAddress::AnyIPv4, 9000}, {5, 3},
                                               Voice::english()),
                     ErrorCode::BadInput, "cannot send to 0.0.0.0:9000");
    }
};

RACKSIDE_TEST(CompanionTest)

} // namespace rackside::test

#include "companion_test.moc"
