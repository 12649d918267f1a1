#include "core/edid/custom.h"
#include "core/edid/edit.h"
#include "core/edid/wording.h"
#include "tests/core/edid/judge.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace rackside::test {

class CustomTest : public QObject
{
    Q_OBJECT

    using Audio = edid::AudioChoice;

    static Result<edid::CustomEdid> make(const QString &mode, const QString &timing = {},
                                         Audio audio = Audio::None)
    {
        Result<edid::CustomRequest> request = edid::CustomRequest::parse(mode);
        if (!request)
            return request.error();
        request->timing = timing;
        request->audio = audio;
        return edid::customEdid(*request);
    }
    static void verifyConforms(const QString &mode, Audio audio)
    {
        const Result<edid::CustomEdid> made = make(mode, {}, audio);
        VERIFY_OK(made);
        QCOMPARE(made->edid.bytes().size(), 256);
        const Verdict verdict = judge(made->edid);
        QVERIFY2(verdict.failures.isEmpty(), listed(mode, verdict.failures));
        const QString size = mode.section('@', 0, 0);
        const QStringList rates = verdict.all(" " + size + R"( +([\d.]+) Hz)");
        const double wanted = mode.section('@', 1).toDouble();
        QVERIFY2(std::ranges::any_of(rates,
                                     [wanted](const QString &rate) {
                                         return std::abs(rate.toDouble() / wanted - 1) < 0.00021;
                                     }),
                 qPrintable(mode + verdict.report));
        QVERIFY(made->mode.clockKhz >= 25'000);
        for (const edid::Mode &offered : edid::describe(made->edid).modes()) {
            const edid::Sweep &across = offered.horizontal;
            QVERIFY2((across.front | across.sync | across.back) % 2 == 0, qPrintable(mode));
            QVERIFY2(across.active % 2 == 0 || offered == made->mode, qPrintable(mode));
        }
        QCOMPARE(joined(made->notes, " ").english().contains("Raspberry Pi 4"),
                 made->mode.width() % 2 != 0);
        QVERIFY(verdict.maxTmdsMhz() * 1000 >= made->mode.clockKhz);
        QCOMPARE(verdict.report.contains("Linear PCM"), audio != Audio::None);
        QVERIFY(edid::describe(made->edid).modes().contains(made->mode));
        QCOMPARE(edid::describe(made->edid).warnings, Phrases());
    }

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS("edid-decode"); }

    void awkwardSizesConform()
    {
        for (const char *mode :
             {"3456x1152@60", "1920x1080@59.94", "1366x769@50", "1001x333@29.97", "16x16@23.976",
              "128x128@60", "256x128@59.94", "640x480@60", "64x2048@60", "4095x2160@60",
              "4096x2160@60", "5760x1080@59.94", "16384x16@240", "1080x4320@50", "16x8192@24"}) {
            for (const Audio audio : {Audio::None, Audio::Stereo, Audio::Surround71})
                verifyConforms(mode, audio);
        }
    }

    void anySizeConformsOrIsRefused()
    {
        QRandomGenerator random(17);
        int made = 0;
        for (int round = 0; round < 200; ++round) {
            const QString mode = QString("%1x%2@%3")
                                     .arg(random.bounded(16, 32 << random.bounded(10)))
                                     .arg(random.bounded(16, 32 << random.bounded(9)))
                                     .arg(random.bounded(2300, 12000) / 100.0);
            if (make(mode)) {
                verifyConforms(mode, Audio(round % 4));
                ++made;
            }
        }
        QVERIFY(made > 150);
    }

    void theBlankingIsCvts()
    {
        for (const QSize size : {QSize(3456, 1152), QSize(1920, 1200), QSize(3840, 2160)}) {
            const edid::Mode mode = edid::customEdid({size})->mode;
            const QString request =
                QString("w=%1,h=%2,fps=60,rb=1").arg(size.width()).arg(size.height());
            const QString cvt = runProgram("edid-decode", {"--cvt", request}).output.simplified();
            QVERIFY2(cvt.contains(QString("Hfront 48 Hsync 32 Hback 80 Hpol P Vfront %1 Vsync %2 "
                                          "Vback %3 Vpol N")
                                      .arg(mode.vertical.front)
                                      .arg(mode.vertical.sync)
                                      .arg(mode.vertical.back)),
                     qPrintable(cvt));
        }
    }

    void aLargeModeIsPreferredAndCanBeCapped()
    {
        for (const Audio audio : {Audio::None, Audio::Stereo}) {
            const edid::Edid wide = make("5760x1080@60", {}, audio)->edid;
            const QString preferred = runProgram("edid-decode", {"-p"}, wide.bytes()).output;
            QVERIFY2(preferred.section("Preferred Video Timing", -1).contains("5760x1080"),
                     qPrintable(preferred));
            const edid::Edid capped = *edid::edited(wide, {.cap = QSize(3840, 2160)});
            QVERIFY(!judge(capped).modes().contains("5760x1080 60"));
        }
    }

    void takesATypedTimingAndNamesTheLink()
    {
        const Result<edid::CustomEdid> typed = make("1920x1080@60", "88, 44, 148, 4, 5, 36, +, +");
        VERIFY_OK(typed);
        QVERIFY(judge(typed->edid).failures.isEmpty());
        QVERIFY(judge(typed->edid).report.contains("148.500000 MHz"));
        QVERIFY(edid::describe(typed->edid).preferred->vertical.positive);
        QCOMPARE(typed->link, "HDMI 1.0");
        QCOMPARE(make("3456x1152")->link, "HDMI 1.4");
        QCOMPARE(make("3840x2160")->link, "HDMI 2.0");
    }

    void offersATimingWhoseFrontPorchFitsNoDescriptor()
    {
        const std::tuple<QString, QString, QString> timings[] = {
            {"3840x2160@50", "1056 88 296 8 10 72 + +", R"(VIC +96: .* 594\.0+ MHz)"},
            {"3840x2160@24", "1276 88 296 8 10 72 + +", R"(HDMI VIC 3: .* 297\.0+ MHz)"},
            {"1280x720@24", "1760 40 220 5 5 20 + +", R"(VIC +60: .* 59\.40+ MHz)"},
            {"3840x2160@50", "1100 88 252 8 10 72", R"(594\.0+ MHz.*\s+Hfront 1100 )"}};
        for (const auto &[mode, timing, line] : timings) {
            for (const Audio audio : {Audio::None, Audio::Stereo}) {
                const Result<edid::CustomEdid> made = make(mode, timing, audio);
                VERIFY_OK(made);
                Verdict verdict = judge(made->edid);
                // edid-decode overlooks that a descriptor has only ten bits for the front porch.
                verdict.failures.removeIf(
                    [](const QString &failure) { return failure.contains("can be represented"); });
                QVERIFY2(verdict.failures.isEmpty(), listed(mode, verdict.failures));
                QVERIFY2(verdict.report.contains(QRegularExpression(line)),
                         qPrintable(verdict.report));
                QVERIFY(edid::describe(made->edid).modes().contains(made->mode));
            }
        }
    }

    void takesAModeAsPeopleTypeIt()
    {
        QCOMPARE(make("1920 \u0425 1080 at 29,97 fps")->mode.text(), "1920x1080 at 29.97 Hz");
        QCOMPARE(make("1280\u00D7720p")->mode.text(), "1280x720 at 60 Hz");
        for (const char *mode : {"1920x1080@", "1920 1080", "1920x1080i50", "1920x1080@50@60"})
            VERIFY_ERROR(make(mode), ErrorCode::BadInput, "written like");
    }

    void makesTheModesOfBugReports()
    {
        REQUIRE_SHARED_FOLDER();
        const auto text = [](const QString &name) {
            return QString(fileContent(sharedPath("cases/mixed/" + name))).trimmed();
        };
        QStringList modes;
        for (const QString &line : text("typed-modes.txt").split('\n')) {
            VERIFY_OK(make(line));
            modes.append(make(line)->mode.text().english());
        }
        QCOMPARE(modes, QStringList({"1920x1080 at 60 Hz", "3456x1152 at 59.94 Hz",
                                     "1920x1080 at 50 Hz", "1920x1080 at 60 Hz"}));
        verifyConforms(text("small-wall.txt"), Audio::None);
        const QStringList broadcast = text("broadcast-timing.txt").split('\t');
        QCOMPARE(make(broadcast[0], broadcast[1])->mode.clockKhz, 594'000);
    }

    void refusesWhatCannotBe()
    {
        VERIFY_ERROR(make("7680x4320@60"), ErrorCode::BadInput, "600 MHz");
        VERIFY_ERROR(make("16384x16384@240"), ErrorCode::BadInput, "600 MHz");
        VERIFY_ERROR(make("512x4000@120"), ErrorCode::BadInput, "255 kHz");
        VERIFY_ERROR(make("128x128@60", "8 8 8 3 3 3"), ErrorCode::BadInput, "25 MHz");
        VERIFY_ERROR(make("1920x1080@60", "8 8 8 64 3 3"), ErrorCode::BadInput, "Number 4");
        VERIFY_ERROR(make("1920x1080@60", "8 8 8"), ErrorCode::BadInput, "front porch");
        VERIFY_ERROR(make("0x1080@60"), ErrorCode::BadInput, "from 16");
        VERIFY_ERROR(make("1920x1080@0"), ErrorCode::BadInput, "from 23");
        VERIFY_ERROR(make("1920x1080i@50"), ErrorCode::BadInput, "written like");
    }

    void aFlatWallsSummaryNamesItsOwnSize()
    {
        QVERIFY(edid::summary(edid::describe(make("5760x384@60")->edid))
                    .english()
                    .startsWith("2880x192 at 60 Hz (up to 5760x384 at 60 Hz)"));
    }
};

RACKSIDE_TEST(CustomTest)

} // namespace rackside::test

#include <QRegularExpression>

#include "custom_test.moc"
