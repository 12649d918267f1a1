#include "core/edid/import.h"
#include "core/edid/library.h"
#include "core/edid/wording.h"
#include "tests/core/edid/judge.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

namespace rackside::test {

class DecodingTest : public QObject
{
    Q_OBJECT

    static QStringList texts(const QList<int> &numbers)
    {
        QStringList list;
        for (const int number : numbers)
            list.append(QString::number(number));
        return list;
    }

    // A bit for each of the phrases that the report holds.
    static int bits(const Verdict &verdict, const QStringList &phrases)
    {
        int value = 0;
        for (int bit = 0; bit < phrases.size(); ++bit)
            value |= int(verdict.report.contains(phrases[bit])) << bit;
        return value;
    }

    static void compareBase(const edid::Description &ours, const Verdict &theirs)
    {
        const Verdict base{theirs.report.section("\n----------------", 0, 0), {}};
        QCOMPARE(ours.manufacturer, base.all("Manufacturer: (...)").value(0));
        QCOMPARE(ours.productCode, base.all(R"(Model: (\d+))").value(0).toInt());
        QCOMPARE(ours.name, theirs.all("Display Product Name: '(.*)'").value(0).trimmed());
        QCOMPARE(QString("%1 cm x %2").arg(ours.sizeCm.width()).arg(ours.sizeCm.height()),
                 base.all("Maximum image size: (.*) cm").value(0, "0 cm x 0"));
        const QStringList first = base.all(R"(DTD +\d+: +(\d+x\d+i? +[\d.]+) Hz)")
                                      .value(0)
                                      .split(' ', Qt::SkipEmptyParts);
        QCOMPARE(ours.preferred ? ours.preferred->text().english().section(' ', 0, 0) : "",
                 first.value(0));
        QVERIFY(
            std::abs(ours.preferred.value_or(edid::Mode{}).refreshHz() - first.value(1).toDouble())
            < 0.001);
    }

    static void compareModes(const edid::Description &ours, const Verdict &theirs)
    {
        QSet<QString> modes;
        for (const edid::ListedMode &entry : ours.listed)
            modes.insert(modeKey(entry.mode));
        QVERIFY2(theirs.modes().contains(modes), listed("invented", modes - theirs.modes()));

        // Of DisplayID and other extensions we read the detailed timings only.
        Verdict decoded;
        for (const QString &block : theirs.report.split("\n----------------")) {
            if (block.contains(", Base EDID:") || block.contains(", CTA-861 Extension Block:"))
                decoded.report += block;
        }
        QVERIFY2(modes.contains(decoded.modes()), listed("missed", decoded.modes() - modes));
    }

    static void compareCta(const edid::Features &ours, const Verdict &all)
    {
        Verdict theirs;
        for (const QString &block : all.report.split("\n----------------")) {
            if (block.contains(", CTA-861 Extension Block:"))
                theirs.report += block;
        }
        const QString vic = R"(VIC +(\d+))";
        QCOMPARE(texts(ours.vics), theirs.under("Video Data Block").all(vic));
        QCOMPARE(texts(ours.vicsOnly420), theirs.under("YCbCr 4:2:0 Video Data").all(vic));
        const Verdict map = theirs.under("YCbCr 4:2:0 Capability Map");
        QCOMPARE(texts(ours.vicsAlso420),
                 map.report.contains("All VDB SVDs") ? texts(ours.vics) : map.all(vic));
        QCOMPARE(ours.maxTmdsMhz(), theirs.maxTmdsMhz());
        QCOMPARE(ours.flags >> 4, bits(theirs, {"Supports YCbCr 4:2:2", "Supports YCbCr 4:4:4",
                                                "Basic audio support", "Underscans IT"}));

        const edid::HdmiBlock hdmi = ours.hdmi.value_or(edid::HdmiBlock{0});
        QCOMPARE(
            hdmi.physicalAddress,
            theirs.all("Source physical address: (.*)").value(0).remove('.').toInt(nullptr, 16));
        QCOMPARE(texts(hdmi.hdmiVics), theirs.all(R"(HDMI VIC (\d+))"));
        QCOMPARE(hdmi.deepColour, bits(theirs, {"DC_Y444", "DC_30bit", "DC_36bit", "DC_48bit"}));
        const edid::HdmiForumBlock forum = ours.forum.value_or(edid::HdmiForumBlock{});
        QCOMPARE(forum.scdc, theirs.report.contains("SCDC Present"));
        QCOMPARE(forum.deepColour420, bits(theirs, {"10-bits/component Deep Color 4:2:0",
                                                    "12-bits/component Deep Color 4:2:0",
                                                    "16-bits/component Deep Color 4:2:0"}));
        QCOMPARE(ours.colorimetry & 0xFF, bits(theirs.under("Colorimetry"),
                                               {"xvYCC601", "xvYCC709", "sYCC601", "opYCC601",
                                                "opRGB", "BT2020cYCC", "BT2020YCC", "BT2020RGB"}));
        QCOMPARE(ours.transfers, bits(theirs.under("HDR Static"), {"SDR luminance", "HDR luminance",
                                                                   "ST2084", "Hybrid Log-Gamma"}));
        QCOMPARE(ours.dolbyVision, theirs.report.contains("Video Data Block (Dolby)"));
        QCOMPARE(ours.hdr10Plus, theirs.report.contains("(HDR10+)"));
        compareAudio(ours.audio,
                     theirs.under("Audio Data Block").all(R"(^    (\S.*:\n(?:      .*\n)+))"));
    }

    static void compareAudio(const QList<edid::AudioFormat> &ours, const QStringList &theirs)
    {
        const QStringList names{"",
                                "Linear PCM",
                                "AC-3",
                                "MPEG 1",
                                "MPEG 1 Layer 3",
                                "MPEG2",
                                "AAC LC",
                                "DTS:",
                                "ATRAC",
                                "One Bit Audio",
                                "Enhanced AC-3",
                                "DTS-HD",
                                "MAT",
                                "DST",
                                "WMA Pro",
                                ""};
        QCOMPARE(ours.size(), theirs.size());
        for (int index = 0; index < ours.size(); ++index) {
            const edid::AudioFormat &format = ours[index];
            const Verdict entry{theirs[index], {}};
            QVERIFY2(entry.report.startsWith(names[format.code]), qPrintable(entry.report));
            if (format.code != edid::AudioFormat::Extended)
                QCOMPARE(format.channels, entry.all(R"(Max channels: (\d+))").value(0).toInt());
            const Verdict rates{entry.all(R"(rates \(kHz\):(.*))").value(0), {}};
            QCOMPARE(format.rates,
                     bits(rates, {" 32", " 44.1", " 48", " 88.2", " 96", " 176.4", " 192"}));
        }
    }

private Q_SLOTS:
    void agreesWithEdidDecode_data()
    {
        QCOMPARE(corpus().size(), hasSharedFolder() ? 300 : 0);
        QTest::addColumn<int>("index");
        for (int index = 0; index < samples().size(); ++index)
            QTest::newRow(qPrintable(samples()[index].name)) << index;
    }

    void agreesWithEdidDecode()
    {
        REQUIRE_PROGRAMS("edid-decode");
        QFETCH(const int, index);
        const edid::Edid &edid = samples()[index].edid;
        const edid::Description ours = edid::describe(edid);
        const Verdict theirs = judge(edid);
        compareBase(ours, theirs);
        compareModes(ours, theirs);
        compareCta(ours.cta.value_or(edid::Features{}), theirs);
        QCOMPARE(edid.badChecksums().size(), theirs.all(R"(^Checksum: .*(should be))").size());

        const Result<QList<edid::Edid>> opened = edid::findEdids(edid.bytes(), {});
        VERIFY_OK(opened);
        QCOMPARE(opened->size(), 1);
        QCOMPARE(opened->first().bytes(), edid.bytes());
        const Result<QList<edid::Edid>> read = edid::findEdids(edid.hexText().toLatin1(), {});
        VERIFY_OK(read);
        QCOMPARE(read->first().blocks(), edid.blocks());
    }

    void leadsWithAPlainSummary()
    {
        REQUIRE_SHARED_FOLDER();
        QCOMPARE(edid::summary(edid::describe(vendorEdid())),
                 "1280x720 at 60 Hz (up to 3840x2160 at 30 Hz), stereo audio");
        QCOMPARE(edid::summary(edid::describe(sample("asus-vg28uql1a").edid)),
                 "3840x2160 at 60 Hz (up to 3840x2160 at 144 Hz), HDR10, stereo audio");
    }

    void warnsOfABadChecksumAndRepairsOnlyThatByte()
    {
        const edid::Edid sound = edid::standardEdids().first().edid;
        QByteArray bytes = sound.bytes();
        bytes[255] = char(~bytes[255]);
        const edid::Edid broken = *edid::Edid::parse(bytes);
        QCOMPARE(broken.badChecksums(), QList{1});
        QVERIFY(edid::describe(broken).warnings.value(0).english().contains(
            "Block 1 has a bad checksum"));
        QCOMPARE(broken.withRepairedChecksums(), sound);
    }

    void comparesTwo()
    {
        const QList<edid::NamedEdid> &standard = edid::standardEdids();
        QVERIFY(edid::differences(standard[0].edid, standard[0].edid).isEmpty());
        const QList<edid::Difference> found = edid::differences(standard[0].edid, standard[2].edid);
        const auto mode = std::ranges::find(found, "1920x1080 at 50 Hz", &edid::Difference::topic);
        QVERIFY(mode != found.end());
        QCOMPARE(mode->first, "");
        QVERIFY(mode->second.english().contains("VIC 31"));
    }

    void libraryKeepsEverythingThroughJson()
    {
        const edid::Edid one = edid::standardEdids()[0].edid;
        const edid::Edid other = edid::standardEdids()[1].edid;
        edid::Library library;
        QCOMPARE(*library.addFile("Hall", one), "Hall");
        QCOMPARE(*library.addFile("Hall", one), "Hall");
        QCOMPARE(*library.addFile("Hall", other), "Hall (2)");
        const edid::Port port{"matrix", 3};
        library.writtenToInputs.emplace(
            port, edid::Transfer{other, QDateTime::fromSecsSinceEpoch(1000), false});

        const edid::Library again = edid::Library::fromJson(library.toJson());
        QCOMPARE(again.files, library.files);
        QCOMPARE(again.writtenToInputs.at(port).edid, other);
        QCOMPARE(again.writtenToInputs.at(port).time.toSecsSinceEpoch(), 1000);
        QVERIFY(!again.writtenToInputs.at(port).complete);
    }
};

RACKSIDE_TEST(DecodingTest)

} // namespace rackside::test

#include "decoding_test.moc"
