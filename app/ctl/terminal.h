// The standard streams.
#pragma once

#include <QString>
#include <QThreadPool>

#include <atomic>
#include <cstdio>

namespace rackside::ctl {

// Both write UTF-8. Control characters other than tabs and line ends, which a device's or a
// file's text could use to drive the terminal, become question marks.
void printOutput(const QString &text);
void printError(const QString &text);

// For a program that must go on while its terminal is stopped or its pipe is full. It prints on a
// thread of its own, and leaves out what is past a limit.
class Printer
{
public:
    Printer() { m_thread.setMaxThreadCount(1); }

    void print(void (*to)(const QString &), const QString &text);
    // Whether all has been printed within this time.
    bool drain(std::chrono::milliseconds limit) { return m_thread.waitForDone(int(limit.count())); }

private:
    std::atomic<qsizetype> m_unprinted = 0;
    qint64 m_leftOut = 0;
    QThreadPool m_thread;
};

// The first line of standard input, of up to 128 bytes.
QString readInputLine();

// What each system does in its own way with the standard streams.
bool isTerminal(std::FILE *stream);
void writeText(std::FILE *stream, const QString &text);

} // namespace rackside::ctl
