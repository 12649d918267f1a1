#include "core/site/site_history.h"
#include "tests/support/test.h"

namespace rackside::test {

class HistoryTest : public QObject
{
    Q_OBJECT

    static SiteData threeWalls()
    {
        return {.name = "Hall",
                .devices = {{"a", "wall", "A"}, {"b", "wall", "B"}, {"c", "wall", "C"}}};
    }

private Q_SLOTS:
    void everyEditGoesBackAndForthExactly()
    {
        Site site(threeWalls());
        SiteHistory history(site);
        const QList<std::function<void()>> edits{
            [&] { site.changeSettings("b", {{"ceiling", 9}}); },
            [&] { site.removeDevice("b"); },
            [&] { site.addDevice({{}, "matrix", "M"}); },
            [&] { site.updateDevice({"a", "wall", "Stage", "COM3"}); },
            [&] { site.describe("Arena", "Notes"); },
            [&] { site.setSection("scenes", QJsonArray{1}); }};
        QList<SiteData> versions{site.data()};
        for (const std::function<void()> &edit : edits) {
            history.edit("Edit", edit);
            versions.append(site.data());
        }
        history.edit("Nothing", [] {});
        QCOMPARE(history.count(), edits.size());

        while (history.canUndo()) {
            history.undo();
            QVERIFY(site.data() == versions[history.index()]);
        }
        while (history.canRedo()) {
            history.redo();
            QVERIFY(site.data() == versions[history.index()]);
        }
        site.replace({});
        QVERIFY(!history.canUndo());
    }

    void whatWasLearntSinceAnEditOutlastsItsUndo()
    {
        Site site(threeWalls());
        SiteHistory history(site);
        history.edit("Two in one", [&] {
            site.updateDevice({"a", "wall", "Stage"});
            history.edit("Inner", [&] {
                site.setSection("edids",
                                QJsonObject{{"files", QJsonArray{1}}, {"written", QJsonArray()}});
            });
        });
        site.updateDevice({"a", "wall", "Stage", "COM4", {"0403:6001:", "1-2#0"}, {}, false});
        site.setSection("edids", QJsonObject{{"files", QJsonArray{1}}, {"written", QJsonArray{2}}});

        history.undo();
        QVERIFY(!history.canUndo());
        QVERIFY(site.device("a")
                == DeviceEntry({"a", "wall", "A", "COM4", {"0403:6001:", "1-2#0"}, {}, false}));
        QCOMPARE(site.section("edids"), QJsonObject({{"written", QJsonArray{2}}}));
    }
};

RACKSIDE_TEST(HistoryTest)

} // namespace rackside::test

#include "history_test.moc"
