// What the command line needs of its terminal, beyond plain printing.
#pragma once

#include "core/base/streams.h"

#include <QThreadPool>

#include <atomic>

namespace rackside::ctl {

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

} // namespace rackside::ctl
