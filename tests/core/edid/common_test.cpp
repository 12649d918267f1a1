#include "core/edid/common.h"
#include "core/edid/import.h"
#include "core/edid/mode_tables.h"
#include "core/edid/wording.h"
#include "tests/core/edid/judge.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace rackside::test {

class CommonTest : public QObject
{
    Q_OBJECT

    // Each format with each count of channels and each sample rate that it allows.
    static QSet<QString> sounds(const Verdict &verdict)
    {
        QSet<QString> all;
        for (const QString &text :
             verdict.under("Audio Data Block").all(R"(^    (\S.*:\n(?:      .*\n)+))")) {
            const Verdict format{text, {}};
            for (int channels = format.all(R"(Max channels: (\d+))").value(0, "1").toInt();
                 channels > 0; --channels) {
                for (const QString &rate : format.all(R"(rates \(kHz\): (.*))").value(0).split(' '))
                    all.insert(text.section(':', 0, 0) + ' ' + QString::number(channels) + ' '
                               + rate);
            }
        }
        return all;
    }

    static void verifyOffersNoMore(const Verdict &ours, const edid::NamedEdid &member)
    {
        const Verdict theirs = judge(member.edid);
        QVERIFY2(theirs.modes().contains(ours.modes()),
                 listed(member.name, ours.modes() - theirs.modes()));
        QVERIFY2(sounds(theirs).contains(sounds(ours)),
                 listed(member.name, sounds(ours) - sounds(theirs)));
        QVERIFY2(ours.maxTmdsMhz() <= theirs.maxTmdsMhz(), qPrintable(member.name));
    }

    static void verifyConsistent(const Verdict &ours, const QString &name)
    {
        const int limit = ours.maxTmdsMhz();
        QVERIFY2(limit == 0 || ours.preferredClockMhz() <= limit, qPrintable(name));
        const QString inRgb =
            ours.under("Video Data Block").report + ours.all("(DTD.*)").join('\n');
        for (const QString &clock : Verdict{inRgb, {}}.all(R"(([\d.]+) MHz)"))
            QVERIFY2(limit == 0 || clock.toDouble() <= limit || ours.report.contains("Fixed Rate"),
                     qPrintable(name));
        QVERIFY2(ours.report.contains("(HDMI), OUI")
                     || (sounds(ours).isEmpty() && !ours.report.contains("Basic audio")),
                 qPrintable(name));
    }

    static void verifyNothingVanishes(const edid::CommonEdid &common,
                                      const QList<edid::NamedEdid> &group)
    {
        const Verdict ours = judge(common.edid);
        const QString notes = joined(common.limits, " ").english();
        const auto allHave = [&group](const auto &has) { return std::ranges::all_of(group, has); };
        for (const edid::Mode &mode : edid::describe(group.first().edid).modes()) {
            const bool isShared = allHave([&](const edid::NamedEdid &member) {
                return edid::describe(member.edid).modes().contains(mode);
            });
            QVERIFY2(!isShared || ours.modes().contains(modeKey(mode))
                         || notes.contains(mode.text().english()),
                     listed(group.first().name, {mode.text().english()}));
        }
        const std::pair<QString, QString> features[] = {
            {"Video Data Block (Dolby)", "Dolby Vision"},
            {"(HDR10+)", "HDR10+"},
            {"ST2084", "HDR"},
            {"Hybrid Log-Gamma", "HLG"},
            {"Basic audio", "Audio"},
            {"3D present", "3D"},
            {"(AMD)", "FreeSync"},
            {"Auto Low-Latency", "ALLM"}};
        for (const auto &feature : features) {
            const bool isShared = allHave([&](const edid::NamedEdid &member) {
                return judge(member.edid).report.contains(feature.first);
            });
            QVERIFY2(!isShared || ours.report.contains(feature.first)
                         || notes.contains(feature.second),
                     listed(group.first().name, {feature.second}));
        }
    }

    static edid::CommonEdid commonOf(const QStringList &names)
    {
        QList<edid::NamedEdid> group;
        for (const QString &name : names)
            group.append(sample(name));
        return *edid::commonEdid(group);
    }

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS("edid-decode"); }

    // Each sample alone, and seeded groups of two to four.
    void isConsistentOffersNoMoreAndNamesTheRest()
    {
        QList<QList<edid::NamedEdid>> groups;
        QRandomGenerator random(2014);
        for (const edid::NamedEdid &entry : samples()) {
            groups.append(QList{entry});
            groups.append(QList{entry});
            for (int count = random.bounded(1, 4); count > 0; --count)
                groups.last().append(samples()[random.bounded(samples().size())]);
        }
        qsizetype built = 0;
        for (const QList<edid::NamedEdid> &group : std::as_const(groups)) {
            const Result<edid::CommonEdid> common = edid::commonEdid(group);
            if (!common) {
                VERIFY_ERROR(common, ErrorCode::BadInput, "share no mode");
                continue;
            }
            ++built;
            QVERIFY(common->edid.bytes().size() <= 256 && common->edid.badChecksums().isEmpty());
            const Verdict ours = judge(common->edid);
            QVERIFY(!ours.modes().isEmpty());
            verifyConsistent(ours, group.first().name);
            verifyNothingVanishes(*common, group);
            for (const edid::NamedEdid &member : group)
                verifyOffersNoMore(ours, member);
        }
        QVERIFY(built > groups.size() * 3 / 4);
    }

    void prefersTheBestSharedModeAndNamesTheLimit()
    {
        const Result<edid::CommonEdid> common =
            edid::commonEdid({sample("4K60-7.1"), sample("1080p60-7.1"), sample("4K30-stereo")});
        VERIFY_OK(common);
        QCOMPARE(edid::summary(edid::describe(common->edid)), "1920x1080 at 60 Hz, stereo audio");
        QCOMPARE(common->limits, Phrases({"1080p60-7.1 limits the picture: without it, "
                                          "3840x2160 at 30 Hz would be possible.",
                                          "Audio is limited by 4K30-stereo."}));
        QVERIFY2(judge(common->edid).failures.isEmpty(),
                 listed("common", judge(common->edid).failures));

        const edid::NamedEdid odd{"Odd", edid::compose({"Odd", *edid::dmtMode(0x4C)})};
        VERIFY_ERROR(edid::commonEdid({odd, sample("720p60-stereo")}), ErrorCode::BadInput,
                     "share no mode");
    }

    void aModeAboveTheLimitStaysIn420()
    {
        const edid::CommonEdid common = commonOf({"Slow link", "4K60-7.1"});
        QCOMPARE(edid::summary(edid::describe(common.edid)),
                 "3840x2160 at 30 Hz (up to 3840x2160 at 60 Hz in 4:2:0), 7.1 audio");
        QVERIFY(joined(common.limits, " ")
                    .english()
                    .contains("TMDS limit of 300 MHz: 3840x2160 at 60 Hz"));
    }

    void keepsDolbyVisionThatIsTheSameAndNamesAnyOther()
    {
        const edid::CommonEdid same = commonOf({"Dolby A", "Dolby A"});
        QVERIFY(judge(same.edid).report.contains("(Dolby)"));
        QVERIFY(judge(same.edid).report.contains("Desired content max luminance: 112"));
        QCOMPARE(same.limits, Phrases());
        const edid::CommonEdid mixed = commonOf({"Dolby A", "Dolby B"});
        QVERIFY(!judge(mixed.edid).report.contains("(Dolby)"));
        QVERIFY(judge(mixed.edid).report.contains("(HDR10+)"));
        QVERIFY(mixed.limits.value(0).english().endsWith(": Dolby Vision."));
        QVERIFY(commonOf({"Dolby A", "4K60-7.1"})
                    .limits.contains("Dolby Vision is left out because of 4K60-7.1."));
    }

    void keepsAWideModeWhereABlockIsFreeAndElseNamesIt()
    {
        QVERIFY(judge(commonOf({"Wide DVI", "Wide HDMI"}).edid).modes().contains("5760x1200 66"));
        QVERIFY(commonOf({"Wide HDMI"})
                    .limits.value(0)
                    .english()
                    .contains("no place for them: 5760x1200"));
    }

    void mendsTheCommonsOfBugReports()
    {
        REQUIRE_SHARED_FOLDER();
        const auto withItself = [](const QString &name) {
            const edid::Edid file = edid::openEdids(sharedPath("cases/edid/" + name))->first();
            return judge(edid::commonEdid({{"A", file}, {"B", file}})->edid);
        };
        QVERIFY(withItself("common-wall-5760x1344.bin").modes().contains("5760x1344 60"));
        QVERIFY(withItself("common-dolby-vision.bin").report.contains("(Dolby)"));
        const Verdict mixed = judge(commonOf({"toshiba-49uhd", "lenovo-len_p44w"}).edid);
        QCOMPARE(mixed.maxTmdsMhz(), 300);
        QVERIFY(mixed.preferredClockMhz() > 0 && mixed.preferredClockMhz() <= 300);
    }
};

RACKSIDE_TEST(CommonTest)

} // namespace rackside::test

#include "common_test.moc"
