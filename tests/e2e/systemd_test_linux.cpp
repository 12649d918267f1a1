// What `site serve` tells systemd.
#include "core/site/site_file.h"
#include "tests/support/mishaps.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace rackside::test {

class SystemdTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void itSaysThatItIsReadyAliveAndStopping()
    {
        const QTemporaryDir folder;
        const QByteArray path = folder.filePath("notify").toLocal8Bit();
        sockaddr_un address{AF_UNIX, {}};
        std::ranges::copy(path, std::begin(address.sun_path));
        const int manager = socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0);
        QCOMPARE(bind(manager, reinterpret_cast<const sockaddr *>(&address), sizeof address), 0);
        QByteArray heard;
        const auto hear = [&] {
            std::array<char, 64> bytes{};
            return heard.append(bytes.data(),
                                std::max<ssize_t>(0, recv(manager, bytes.data(), bytes.size(), 0)));
        };

        VERIFY_OK(SiteFile(folder.filePath("hall.rackside")).overwrite({}));
        QProcess owner;
        owner.setEnvironment(QProcess::systemEnvironment()
                             << "NOTIFY_SOCKET=" + path << "WATCHDOG_USEC=150000"
                             << "RACKSIDE_DATA=" + folder.path());
        startOwnProgram(owner, "racksidectl", {"site", "serve", folder.filePath("hall.rackside")});
        VERIFY_SOON(hear().startsWith("READY=1WATCHDOG=1WATCHDOG=1"));
        interrupt(owner, SIGTERM);
        VERIFY_SOON(hear().endsWith("STOPPING=1"));
        VERIFY_SOON(owner.state() == QProcess::NotRunning);
        QCOMPARE(owner.exitCode(), 0);
        close(manager);
    }
};

RACKSIDE_TEST(SystemdTest)

} // namespace rackside::test

#include "systemd_test_linux.moc"
