#include "core/base/tr.h"
#include "core/sim/pty.h"

#include <QSocketNotifier>

#include <array>
#include <cstdlib>

#include <fcntl.h>
#include <unistd.h>

namespace rackside::sim {

Pty::~Pty()
{
    unplug();
}

QString Pty::path() const
{
    return m_folder.filePath("serial");
}

Result<QString> Pty::plugIn()
{
    unplug();
    m_deviceEnd = ::posix_openpt(O_RDWR | O_NOCTTY);
    if (m_deviceEnd < 0 || ::grantpt(m_deviceEnd) != 0 || ::unlockpt(m_deviceEnd) != 0
        || !QFile::link(QString::fromLocal8Bit(::ptsname(m_deviceEnd)), path()))
        return Error{ErrorCode::Unsupported, Tr::tr("Cannot open a pseudo-terminal.")};
    ::fcntl(m_deviceEnd, F_SETFL, O_NONBLOCK);
    ::fcntl(m_deviceEnd, F_SETFD, FD_CLOEXEC);
    // Held open, or the device's end would report an error whenever no client is there.
    m_clientEnd = ::open(::ptsname(m_deviceEnd), O_RDWR | O_NOCTTY | O_CLOEXEC);
    makeRaw();

    m_notifier = new QSocketNotifier(m_deviceEnd, QSocketNotifier::Read, this);
    connect(m_notifier, &QSocketNotifier::activated, this, [this] {
        std::array<char, 4096> buffer{};
        const ssize_t count = ::read(m_deviceEnd, buffer.data(), buffer.size());
        if (count > 0)
            Q_EMIT received(QByteArray(buffer.data(), count));
    });
    return path();
}

void Pty::unplug()
{
    if (QSocketNotifier *notifier = std::exchange(m_notifier, nullptr)) {
        notifier->setEnabled(false);
        notifier->deleteLater();
    }
    for (int *end : {&m_clientEnd, &m_deviceEnd}) {
        if (*end >= 0)
            ::close(std::exchange(*end, -1));
    }
    QFile::remove(path());
}

void Pty::write(const QByteArray &bytes) const
{
    // What does not fit is lost, as on a wire that nobody listens to.
    std::ignore = ::write(m_deviceEnd, bytes.constData(), bytes.size());
}

} // namespace rackside::sim
