// Runs our programs and independent ones, while simulators in this process keep answering.
#pragma once

#include "tests/support/test.h"

#include <QJsonObject>
#include <QProcess>

namespace rackside::test {

struct ProgramRun
{
    int exitCode = -1; // Also when it crashed, hung or could not be started.
    QByteArray output{};
    QString errors{};

    QJsonObject json() const;
};

// The path of one of the programs built beside the tests.
QString ownProgram(const QString &name);
bool isInstalled(const QString &program);
// Such as "curl is not installed"; empty if all are.
QByteArray missingOf(const QStringList &programs);

ProgramRun runProgram(const QString &program, const QStringList &arguments,
                      const QByteArray &input = {}, Milliseconds limit = 120s);
// With Unix line ends on every system.
ProgramRun runCtl(const QStringList &arguments, const QByteArray &input = {});

} // namespace rackside::test

// On Linux, CI has them all.
#define REQUIRE_PROGRAMS(...)                                                                      \
    do {                                                                                           \
        const QByteArray missing = ::rackside::test::missingOf({__VA_ARGS__});                     \
        if (missing.isEmpty())                                                                     \
            break;                                                                                 \
        QVERIFY2(!::rackside::test::runsInCi()                                                     \
                     || ::rackside::thisSystem != ::rackside::System::Linux,                       \
                 missing);                                                                         \
        SKIP_VISIBLY(missing);                                                                     \
    } while (false)
