#include "core/base/interrupt.h"

#include <csignal>

namespace rackside {
namespace {

volatile std::sig_atomic_t wasInterrupted = 0;

void handleInterrupts(void (*handler)(int))
{
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

} // namespace

InterruptWatch::InterruptWatch()
{
    wasInterrupted = 0;
    handleInterrupts([](int) { wasInterrupted = 1; });
    m_timer.callOnTimeout([this] {
        if (!wasInterrupted)
            return;
        m_timer.stop();
        handleInterrupts(SIG_DFL);
        Q_EMIT interrupted();
    });
    m_timer.start(std::chrono::milliseconds(100));
}

InterruptWatch::~InterruptWatch()
{
    handleInterrupts(SIG_DFL);
}

} // namespace rackside
