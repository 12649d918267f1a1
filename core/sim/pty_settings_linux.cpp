#include "core/sim/pty.h"

#include <asm/termbits.h>
#include <sys/ioctl.h>

namespace rackside::sim {

// A terminal echoes by default, and the device would hear its own words.
void Pty::makeRaw() const
{
    termios2 raw{};
    ::ioctl(m_clientEnd, TCGETS2, &raw);
    raw.c_iflag = raw.c_oflag = raw.c_lflag = 0;
    ::ioctl(m_clientEnd, TCSETS2, &raw);
}

std::optional<int> Pty::clientBaudRate() const
{
    termios2 settings{};
    if (::ioctl(m_clientEnd, TCGETS2, &settings) != 0)
        return std::nullopt;
    return static_cast<int>(settings.c_ospeed);
}

} // namespace rackside::sim
