// The panel, started with words that it cannot use.
#include "tests/support/programs.h"

namespace rackside::test {

class RefusalTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aScriptReadsTheReasonAndIsNotHeldUp()
    {
        const QMap<QString, QStringList> mistakes{
            {"Unknown option 'größe'", {"--größe"}},
            {"Give one site", {"one.rackside", "two.rackside"}},
            {"The demo stays on 127", {"--demo", "--osc", "192.0.2.1:9000"}}};
        const QStringList unseen{"-platform", "offscreen"};
        for (const auto &[reason, words] : mistakes.asKeyValueRange()) {
            const ProgramRun run = runProgram(ownProgram("rackside"), unseen + words);
            QCOMPARE(run.exitCode, 2);
            QVERIFY2(run.errors.contains("rackside: " + reason), qPrintable(run.errors));
        }
    }
};

RACKSIDE_TEST(RefusalTest)

} // namespace rackside::test

#include "refusal_test.moc"
