#include "core/edid/common.h"
#include "core/edid/edit.h"
#include "core/edid/mode_tables.h"
#include "core/edid/wording.h"
#include "tests/core/edid/judge.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace rackside::test {

class MakingTest : public QObject
{
    Q_OBJECT

    static void verifyNoWorse(const edid::NamedEdid &before, const edid::Edid &after)
    {
        QVERIFY2(after.badChecksums().isEmpty(), qPrintable(before.name));
        const QSet<QString> added = judge(after).failures - judge(before.edid).failures;
        if (!added.isEmpty())
            QFAIL(listed(before.name, added));
    }

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS("edid-decode"); }

    void standardEdidsConform()
    {
        QCOMPARE(edid::standardEdids().size(), 12);
        for (const edid::NamedEdid &entry : edid::standardEdids())
            QVERIFY2(judge(entry.edid).failures.isEmpty(),
                     listed(entry.name, judge(entry.edid).failures));
        QVERIFY(judge(sample("4K60-7.1").edid).modes().contains("3840x2160 60"));
        QCOMPARE(edid::summary(edid::describe(sample("4K60-7.1").edid)),
                 "3840x2160 at 60 Hz, 7.1 audio");
        QCOMPARE(edid::summary(edid::describe(sample("1080p50-stereo").edid)),
                 "1920x1080 at 50 Hz, stereo audio");
    }

    void fittingAddsNoFailure()
    {
        for (const edid::NamedEdid &entry : samples()) {
            const edid::Edid fitted = edid::fitted(entry.edid);
            QVERIFY(fitted.bytes().size() <= 256);
            QCOMPARE(fitted.declaredBlocks() * 128, fitted.bytes().size());
            verifyNoWorse(entry, fitted);
        }
    }

    void fittingListsWhatIsLost()
    {
        REQUIRE_SHARED_FOLDER();
        const edid::Edid three = sample("asus-vg28uql1a").edid;
        QCOMPARE(edid::losses(three, edid::fitted(three)),
                 Phrases({"Block 2 (DisplayID)", "3840x2160 at 100 Hz", "3840x2160 at 144 Hz",
                          "3840x1600 at 144 Hz"}));
        QCOMPARE(edid::fitted(vendorEdid()), vendorEdid());
    }

    void editsTakeEffectAndAddNoFailure()
    {
        for (const edid::NamedEdid &entry : samples()) {
            edid::Changes changes{"Stage left"};
            QList<edid::Mode> modes = edid::preferableModes(entry.edid);
            modes.removeIf(
                [](const edid::Mode &mode) { return mode.width() > 1920 || mode.height() > 1080; });
            if (!modes.isEmpty())
                changes = {changes.name, QSize(1920, 1080), modes[modes.size() / 4]};
            if (edid::describe(entry.edid).cta.value_or(edid::Features{}).hdmi)
                changes.audio = edid::AudioChoice::Surround51;
            const Result<edid::Edid> edited = edid::edited(entry.edid, changes);
            QVERIFY2(edited, qPrintable(entry.name));
            verifyNoWorse(entry, *edited);

            const Verdict verdict = judge(*edited);
            QCOMPARE(verdict.all("Display Product Name: '(.*)'").value(0), "Stage left");
            if (changes.audio) {
                QVERIFY(verdict.report.contains("Basic audio support"));
                QCOMPARE(verdict.all(R"(Linear PCM:\n +Max channels: (\d))"), {"6"});
            }
            if (!changes.cap)
                continue;
            QVERIFY(verdict.maxTmdsMhz() == 0
                    || verdict.preferredClockMhz() <= verdict.maxTmdsMhz());
            const Verdict first{verdict.all("DTD +1:(.*)").value(0), {}};
            QCOMPARE(first.modes(), QSet{modeKey(*changes.preferred)});
            for (const QString &mode : verdict.modes())
                QVERIFY2(mode.section('x', 0, 0).toInt() <= 1920, qPrintable(entry.name));
        }
    }

    void editsNameAllThatEdidDecodeMisses()
    {
        QRandomGenerator random(2026);
        for (const edid::NamedEdid &entry : samples()) {
            const QList<edid::Mode> modes = edid::preferableModes(entry.edid);
            if (modes.isEmpty())
                continue;
            const edid::Edid edited =
                *edid::edited(entry.edid, {"Stage", {}, modes[random.bounded(modes.size())]});
            const QString lost = joined(edid::losses(entry.edid, edited), "\n").english();
            const Verdict before = judge(entry.edid);
            const Verdict after = judge(edited);
            for (const QString &mode : before.modes() - after.modes())
                QVERIFY2(lost.contains(mode.section(' ', 0, 0)), listed(entry.name, {mode}));
            for (const auto &[theirs, ours] : {std::pair("3D present", "3D"),
                                               {"Product Serial Number:", "Serial number"},
                                               {"Alphanumeric Data String", "Free text"}}) {
                QVERIFY2(lost.contains(ours) || !before.report.contains(theirs)
                             || after.report.contains(theirs),
                         listed(entry.name, {ours}));
            }
        }
    }

    void anEditKeepsWhatFitsOfDisplayIdAndLeavesOnePreferredMode()
    {
        const edid::Edid wide = sample("Wide HDMI").edid;
        const edid::Edid capped = *edid::edited(wide, {.cap = QSize(3840, 2160)});
        QVERIFY(judge(capped).modes().contains("2560x1600 60"));
        QCOMPARE(edid::losses(wide, capped),
                 Phrases({"Block 2 (DisplayID)", "5760x1200 at 65.65 Hz"}));
        const QString marked = R"(DTD: +(\d+x\d+) .*preferred\))";
        QCOMPARE(judge(wide).all(marked), {"5760x1200"});
        const edid::Edid other = *edid::edited(wide, {.preferred = edid::vicMode(16)});
        QCOMPARE(judge(other).all(marked), {"1920x1080"});
        verifyNoWorse(sample("Wide HDMI"), other);
    }

    void refusesEditsThatWouldContradictTheEdid()
    {
        VERIFY_ERROR(edid::edited(sample("Slow link").edid, {.preferred = edid::vicMode(96)}),
                     ErrorCode::BadInput, "TMDS limit of 300 MHz");
        const edid::Changes stereo{.audio = edid::AudioChoice::Stereo};
        VERIFY_ERROR(edid::edited(sample("No HDMI").edid, stereo), ErrorCode::BadInput, "for DVI");
        REQUIRE_SHARED_FOLDER();
        VERIFY_ERROR(edid::edited(sample("apple-xdr_5k").edid, stereo), ErrorCode::BadInput,
                     "for DVI");
    }

    void refusesEditsThatCannotBeMade()
    {
        const edid::Edid small = sample("720p60-stereo").edid;
        QCOMPARE(*edid::edited(small, {}), small);
        VERIFY_ERROR(edid::edited(small, {"Fourteen signs"}), ErrorCode::BadInput, "1 to 13");
        VERIFY_ERROR(edid::edited(small, {"Bühne"}), ErrorCode::BadInput, "accents");
        VERIFY_ERROR(edid::edited(small, {.cap = QSize(320, 200)}), ErrorCode::BadInput,
                     "no mode within 320x200");
        VERIFY_ERROR(edid::edited(small, {.preferred = edid::vicMode(16)}), ErrorCode::BadInput,
                     "not among");
        const edid::Edid dvi = edid::compose({"DVI", *edid::vicMode(4)});
        VERIFY_ERROR(edid::edited(dvi, {.audio = edid::AudioChoice::Stereo}), ErrorCode::BadInput,
                     "no CTA-861 block");
    }

    void survivesDamagedEdids()
    {
        QRandomGenerator random(7);
        int edits = 0;
        int commons = 0;
        for (int round = 0; round < 300; ++round) {
            QByteArray bytes = sample("4K60-7.1").edid.bytes();
            for (int count = 0; count < 30; ++count)
                bytes[random.bounded(8, 256)] = char(random.bounded(256));
            const edid::Edid damaged = *edid::Edid::parse(bytes);
            QVERIFY(!edid::facts(damaged).empty());
            QVERIFY(edid::fitted(damaged).badChecksums().isEmpty());
            const Result<edid::Edid> edited =
                edid::edited(damaged, {"X", QSize(1280, 720), {}, edid::AudioChoice::None});
            if (edited) {
                ++edits;
                QVERIFY(edited->badChecksums().isEmpty());
                QCOMPARE(edid::describe(*edited).name, "X");
            }
            const Result<edid::CommonEdid> common = edid::commonEdid({{"damaged", damaged}});
            QVERIFY(!common || common->edid.bytes().size() <= 256);
            commons += common ? 1 : 0;
        }
        // A refusal would leave the checks above with nothing to judge.
        QCOMPARE(edits, 300);
        QCOMPARE(commons, 300);
    }
};

RACKSIDE_TEST(MakingTest)

} // namespace rackside::test

#include "making_test.moc"
