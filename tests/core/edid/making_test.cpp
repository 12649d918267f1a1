#include "core/edid/common.h"
#include "core/edid/edit.h"
#include "core/edid/mode_tables.h"
#include "core/edid/wording.h"
#include "tests/core/edid/judge.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace rackside::test {

class MakingTest : public QObject
{
    Q_OBJECT

    static edid::NamedEdid standard(const QString &name)
    {
        return *std::ranges::find(edid::standardEdids(), name, &edid::NamedEdid::name);
    }

    static void verifyNoWorse(const edid::NamedEdid &before, const edid::Edid &after)
    {
        QVERIFY2(after.badChecksums().isEmpty(), qPrintable(before.name));
        const QSet<QString> added = judge(after).failures - judge(before.edid).failures;
        if (!added.isEmpty())
            QFAIL(listed(before.name, added));
    }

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

private Q_SLOTS:
    void standardEdidsConform()
    {
        QCOMPARE(edid::standardEdids().size(), 12);
        for (const edid::NamedEdid &entry : edid::standardEdids())
            QVERIFY2(judge(entry.edid).failures.isEmpty(),
                     listed(entry.name, judge(entry.edid).failures));
        QVERIFY(judge(standard("4K60-7.1").edid).modes().contains("3840x2160 60"));
        QCOMPARE(edid::summary(edid::describe(standard("4K60-7.1").edid)),
                 "3840x2160 at 60 Hz, 7.1 audio");
        QCOMPARE(edid::summary(edid::describe(standard("1080p50-stereo").edid)),
                 "1920x1080 at 50 Hz, stereo audio");
    }

    void commonEdidOffersNothingThatAMemberLacks()
    {
        REQUIRE_SHARED_FOLDER();
        QRandomGenerator random(2014);
        int built = 0;
        for (int round = 0; round < 150; ++round) {
            QList<edid::NamedEdid> group;
            for (int count = random.bounded(2, 5); count > 0; --count)
                group.append(corpus()[random.bounded(corpus().size())]);
            const Result<edid::CommonEdid> common = edid::commonEdid(group);
            if (!common) {
                VERIFY_ERROR(common, ErrorCode::BadInput, "share no mode");
                continue;
            }
            ++built;
            QVERIFY(common->edid.bytes().size() <= 256 && common->edid.badChecksums().isEmpty());
            const Verdict ours = judge(common->edid);
            QVERIFY(!ours.modes().isEmpty());
            for (const edid::NamedEdid &member : group) {
                const Verdict theirs = judge(member.edid);
                QVERIFY2(theirs.modes().contains(ours.modes()),
                         listed(member.name, ours.modes() - theirs.modes()));
                QVERIFY2(sounds(theirs).contains(sounds(ours)),
                         listed(member.name, sounds(ours) - sounds(theirs)));
                QVERIFY2(ours.maxTmdsMhz() <= theirs.maxTmdsMhz(), qPrintable(member.name));
            }
        }
        QVERIFY(built > 100);
    }

    void commonEdidPrefersTheBestSharedModeAndNamesTheLimit()
    {
        const Result<edid::CommonEdid> common = edid::commonEdid(
            {standard("4K60-7.1"), standard("1080p60-7.1"), standard("4K30-stereo")});
        VERIFY_OK(common);
        QCOMPARE(edid::summary(edid::describe(common->edid)), "1920x1080 at 60 Hz, stereo audio");
        QCOMPARE(common->limits, QStringList({"1080p60-7.1 limits the picture: without it, "
                                              "3840x2160 at 30 Hz would be possible.",
                                              "Audio is limited by 4K30-stereo."}));
        QVERIFY2(judge(common->edid).failures.isEmpty(),
                 listed("common", judge(common->edid).failures));

        const edid::NamedEdid odd{"Odd", edid::compose({"Odd", *edid::dmtMode(0x4C)})};
        VERIFY_ERROR(edid::commonEdid({odd, standard("720p60-stereo")}), ErrorCode::BadInput,
                     "share no mode");
    }

    void fittingAddsNoFailure()
    {
        REQUIRE_SHARED_FOLDER();
        for (const edid::NamedEdid &entry : corpus()) {
            const edid::Edid fitted = edid::fitted(entry.edid);
            QVERIFY(fitted.bytes().size() <= 256);
            QCOMPARE(fitted.declaredBlocks() * 128, fitted.bytes().size());
            verifyNoWorse(entry, fitted);
        }
    }

    void fittingListsWhatIsLost()
    {
        REQUIRE_SHARED_FOLDER();
        const edid::Edid three = corpusEdid("asus-vg28uql1a");
        QCOMPARE(edid::losses(three, edid::fitted(three)),
                 QStringList({"Block 2 (DisplayID)", "3840x2160 at 100 Hz", "3840x2160 at 144 Hz",
                              "3840x1600 at 144 Hz"}));
        QCOMPARE(edid::fitted(vendorEdid()), vendorEdid());
    }

    void editsTakeEffectAndAddNoFailure()
    {
        REQUIRE_SHARED_FOLDER();
        for (const edid::NamedEdid &entry : corpus()) {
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
            const Verdict first{verdict.all("DTD +1:(.*)").value(0), {}};
            QCOMPARE(first.modes(), QSet{modeKey(*changes.preferred)});
            for (const QString &mode : verdict.modes())
                QVERIFY2(mode.section('x', 0, 0).toInt() <= 1920, qPrintable(entry.name));
        }
    }

    void refusesEditsThatCannotBeMade()
    {
        const edid::Edid small = standard("720p60-stereo").edid;
        QCOMPARE(*edid::edited(small, {}), small);
        VERIFY_ERROR(edid::edited(small, {"Fourteen signs"}), ErrorCode::BadInput, "1 to 13");
        VERIFY_ERROR(edid::edited(small, {"Bühne"}), ErrorCode::BadInput, "accents");
        VERIFY_ERROR(edid::edited(small, {.cap = QSize(320, 200)}), ErrorCode::BadInput,
                     "no mode within 320x200");
        VERIFY_ERROR(edid::edited(small, {.preferred = edid::vicMode(97)}), ErrorCode::BadInput,
                     "not among");
        const edid::Edid dvi = edid::compose({"DVI", *edid::vicMode(4)});
        VERIFY_ERROR(edid::edited(dvi, {.audio = edid::AudioChoice::Stereo}), ErrorCode::BadInput,
                     "no CTA-861 block");
    }

    void survivesDamagedEdids()
    {
        QRandomGenerator random(7);
        for (int round = 0; round < 300; ++round) {
            QByteArray bytes = standard("4K60-7.1").edid.bytes();
            for (int count = 0; count < 30; ++count)
                bytes[random.bounded(8, 256)] = char(random.bounded(256));
            const edid::Edid damaged = *edid::Edid::parse(bytes);
            QVERIFY(!edid::facts(damaged).empty());
            QVERIFY(edid::fitted(damaged).badChecksums().isEmpty());
            const Result<edid::Edid> edited =
                edid::edited(damaged, {"X", QSize(1280, 720), {}, edid::AudioChoice::None});
            QVERIFY(!edited || edited->badChecksums().isEmpty());
            const Result<edid::CommonEdid> common = edid::commonEdid({{"damaged", damaged}});
            QVERIFY(!common || common->edid.bytes().size() <= 256);
        }
    }
};

RACKSIDE_TEST(MakingTest)

} // namespace rackside::test

#include "making_test.moc"
