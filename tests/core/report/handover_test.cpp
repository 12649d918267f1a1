#include "core/edid/compose.h"
#include "core/report/report_writer.h"
#include "core/scenes/scene.h"
#include "core/vtrix/orders.h"
#include "tests/core/control/demo_rack.h"
#include "tests/core/report/pdf_text.h"

namespace rackside::test {

class HandoverTest : public QObject
{
    Q_OBJECT

    // Empty if it could not be written.
    static QStringList pagesOf(DemoRack &demo)
    {
        const QString path = demo.folder.filePath("report.pdf");
        ReportWriter writer(*demo.rack, *demo.watch);
        return await(writer.write(path, Voice::english())) ? pagesOfPdf(fileContent(path))
                                                           : QStringList();
    }
    static void keepOnly(DemoRack &demo, const QStringList &ids)
    {
        SiteData site = demo.site.data();
        site.devices.removeIf([&ids](const DeviceEntry &entry) { return !ids.contains(entry.id); });
        demo.site.replace(site);
    }

private Q_SLOTS:
    void init() { REQUIRE_PROGRAMS("pdftotext"); }

    void theFirstPageHasTheVenueTheVerdictAndLinesToSign()
    {
        DemoRack demo(false);
        demo.site.describe("<b>Hall</b> & %1", {});
        const QStringList pages = pagesOf(demo);
        VERIFY_HOLDS(pages.value(0), "Handover report <b>Hall</b> & %1 Made on",
                     "Faults were found", "Devices online: 10 of 10", "Problems: 3.",
                     "Foyer wall: Missing on port 3", "LED wall 3 3",
                     "Accepted by Name Date Signature");
        QVERIFY(pages[1].startsWith("Problems Device Severity Problem Remedy Foyer wall Fault"));
    }

    void theVerdictClaimsNoMoreThanWasChecked()
    {
        DemoRack demo(true);
        keepOnly(demo, {"matrix", "wall"});
        SiteData site = demo.site.data();
        site.devices.last().settings["ceiling"] = "10%";
        demo.site.replace(site);
        VERIFY_HOLDS(pagesOf(demo).value(0), "There are warnings, but no faults");

        demo.rack->setWanted("wall", false);
        const QString text = pagesOf(demo).join(' ');
        VERIFY_HOLDS(text, "Not every device was checked", "and so not checked: Stage wall",
                     "MCTRL660 Pro (not confirmed)");
        QVERIFY(!text.contains("No answer"));

        keepOnly(demo, {"matrix"});
        VERIFY_HOLDS(
            pagesOf(demo).value(0), "No faults were found",
            "Screens whose state is not known: LED wall, Lobby, Projector left and 5 more");
        keepOnly(demo, {});
        VERIFY_HOLDS(pagesOf(demo).value(0), "There are no devices to check");
    }

    void aDeadDeviceIsAFaultAndHasNoValues()
    {
        DemoRack demo(false);
        SiteData site{"Hall"};
        site.devices.append({"dead", mctrl::kindKey, "Dead wall", "/dev/no-such-port"});
        demo.site.replace(site);
        const QString text = pagesOf(demo).join(' ');
        VERIFY_HOLDS(
            text, "Faults were found", "No answer from: Dead wall",
            "Dead wall Not confirmed Not confirmed Not confirmed /dev/no-such-port No answer");
        QVERIFY(!text.contains("Brightness"));
    }

    void eachDeviceHasItsModelAndSerialNumberOrSaysThatItGaveNone()
    {
        DemoRack demo(false);
        VERIFY_OK(await(demo.rack->device("extender-camera")->connectDevice()));
        VERIFY_HOLDS(pagesOf(demo).join(' '), "Stage wall MCTRL660 Pro 1100230712345678 4.6.1.0",
                     "1100230712345679", "Media server HAF700II DEMO-0001 2.1.9.7",
                     "Lobby display FWD-S42H1 2001234",
                     "Bar display BRAVIA Not reported Not reported",
                     "Stage camera Not reported Not reported Not reported 127.");
    }

    void twoDevicesOfOneNameKeepTheirOwnSettings()
    {
        DemoRack demo(false);
        keepOnly(demo, {"wall", "foyer-wall"});
        DeviceEntry twin = *demo.site.device("foyer-wall");
        twin.name = "Stage wall";
        demo.site.updateDevice(twin);
        VERIFY_HOLDS(pagesOf(demo).join(' '), QString("Stage wall (%1) Source").arg(twin.address),
                     QString("Stage wall (%1) Source").arg(demo.site.device("wall")->address));
    }

    void theWiringAndTheInputsEdidsAreListed()
    {
        DemoRack demo(false);
        vtrix::changeLibrary(demo.site, [](edid::Library &library) {
            const edid::Edid content = edid::standardEdids().first().edid;
            const QDateTime time({2026, 3, 4}, {5, 6});
            library.writtenToInputs.emplace(edid::Port{"matrix", 1}, edid::Transfer{content, time});
            library.writtenToInputs.emplace(edid::Port{"matrix", 2},
                                            edid::Transfer{content, time, false});
        });
        VERIFY_HOLDS(
            pagesOf(demo).join(' '),
            "Stage matrix 1 LED wall Stage wall Not entered 2 Lobby Lobby display DVI "
            "7 Recorder Stage camera",
            "1280x720 at 60 Hz, stereo audio 2026-03-04 05:06 2 Playback A Only partly written:",
            "3 Playback B None was written");
    }

    void aValueThatIsOnlySentSaysSo()
    {
        DemoRack demo(true);
        const Handle<Device> wall(*demo.desk, {}, "side-wall");
        VERIFY_OK(await(demo.rack->reach("side-wall")));
        VERIFY_OK(await(wall.set("source", "hdmi-2")));
        VERIFY_HOLDS(pagesOf(demo).join(' '), "Side wall Source HDMI 2 (sent) Preset Not reported");
    }

    void scenesAreAGridWithoutInternalKeys()
    {
        DemoRack demo(false);
        QList<Scene> scenes = scenesOf(demo.site);
        scenes.append(
            {"Odd",
             {},
             {{"wall", {{"no_such", 1}, {"freeze", "toggle"}}}, {"gone_id", {{"output_2", 6}}}}});
        scenes.append({"Sixth", {}, {{"matrix", {{"output_8", 3}}}}});
        demo.site.setSection(Scene::siteSection, serializeScenes(scenes));
        const QString text = pagesOf(demo).join(' ');
        VERIFY_HOLDS(text, "Setting 1. Walk-in F1, Safe scene 2. Keynote F2 3. Video",
                     "Output 2: Lobby Signage Camera 1 Playback A – –",
                     "Brightness 40% 70% 90% – –", "Freeze – – – – Toggle",
                     "does not have – – – – Cannot be used", "Any setting – – – – Cannot be used",
                     "Scenes, part 2 Setting 6. Sixth Stage matrix Output 8: Spare Playback B");
        QVERIFY2(!text.contains('_'), qPrintable(text));
    }
};

RACKSIDE_TEST(HandoverTest)

} // namespace rackside::test

#include "handover_test.moc"
