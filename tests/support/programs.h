// Runs our programs and independent ones, while simulators in this process keep answering.
#pragma once

#include "core/base/flow.h"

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

ProgramRun runProgram(const QString &program, const QStringList &arguments,
                      const QByteArray &input = {}, Milliseconds limit = 120s);
ProgramRun runCtl(const QStringList &arguments, const QByteArray &input = {});

} // namespace rackside::test
