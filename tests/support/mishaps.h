// Things that befall a program, and which each system brings about in its own way.
#pragma once

#include <QProcess>

#include <csignal>
#include <functional>

namespace rackside::test {

// Starts it so that it can be interrupted, and read with Unix line ends.
void startOwnProgram(QProcess &program, const QString &name, const QStringList &arguments);
// SIGINT or SIGTERM. On Windows both are Ctrl+C.
void interrupt(QProcess &program, int signal = SIGINT);

// Runs `action` while no file of this program can grow past this size. Returns false, without
// running it, on a system that has no such limit.
[[nodiscard]] bool withFullDisk(int bytes, const std::function<void()> &action);

} // namespace rackside::test
