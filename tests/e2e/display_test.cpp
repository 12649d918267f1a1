#include "core/sim/bravia_simulator.h"
#include "core/sim/sony_simulator.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

namespace rackside::test {

class DisplayCommandsTest : public QObject
{
    Q_OBJECT

    ProgramRun display(const QStringList &words) const
    {
        return runCtl(QStringList{"display"} + words + QStringList{"-d", m_address, "--json"});
    }

    sim::SonySimulator m_unit;
    QString m_address = *m_unit.serveTcp();

private Q_SLOTS:
    void listsWhatIsFitted()
    {
        const QJsonObject fitted = display({"inputs"}).json();
        QCOMPARE(fitted["inputs"],
                 QJsonArray({"S-Video", "Video", "RGB/YUV (analog)", "DVI", QJsonValue()}));
        const QJsonObject card{{"type", "Digital only"}, {"input", "Digital/Digital"}};
        QCOMPARE(fitted["options"], QJsonArray({card, QJsonValue(), QJsonValue()}));
    }

    void keepsTheGapFromOneRunToTheNext()
    {
        QCOMPARE(display({"input", "S-Video"}).exitCode, 0);
        QCOMPARE(display({"volume", "12"}).exitCode, 0);
        QCOMPARE(m_unit.commandsTooEarly(), 0);
        const QJsonObject status = display({"status"}).json();
        QCOMPARE(status["input"], "s-video");
        QCOMPARE(status["signal"], false);
        QCOMPARE(status["volume"], 12);
    }

    void drivesABravia()
    {
        sim::BraviaSimulator unit(sony::Dialect::bravia());
        const QString fwd = std::exchange(m_address, *unit.serveTcp());
        const auto restore = qScopeGuard([&] { m_address = fwd; });
        QCOMPARE(display({"input", "hdmi-2"}).exitCode, 0);
        QCOMPARE(unit.value(sony::Function::AllowWaking), 0);
        QCOMPARE(display({"allow-waking"}).exitCode, 0);
        QCOMPARE(unit.value(sony::Function::AllowWaking), 1);
        QCOMPARE(display({"picture-mute", "on"}).json()["confirmed"], false);
        const QJsonObject status = display({"status"}).json();
        QVERIFY(status["model"] == "BRAVIA" && status["input"] == "hdmi-2"
                && status["picture_mute"].isNull());
    }

    void saysWhatCannotBeDone()
    {
        QCOMPARE(display({"input", "scart"}).exitCode, 2);
        QCOMPARE(display({"power", "off"}).exitCode, 0);
        QVERIFY(display({"status"}).json()["volume"].isNull());
        const ProgramRun refused = display({"mute", "on"});
        QCOMPARE(refused.exitCode, 1);
        QVERIFY(refused.errors.contains("switched on"));
    }
};

RACKSIDE_TEST(DisplayCommandsTest)

} // namespace rackside::test

#include "display_test.moc"
