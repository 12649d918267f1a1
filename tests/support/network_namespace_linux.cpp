#include "tests/support/network_namespace.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QCoreApplication>
#include <QNetworkInterface>
#include <QStandardPaths>
#include <QThreadPool>

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

namespace rackside::test {
namespace {

int openPresentNamespace()
{
    return ::open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC);
}

// A thread stays in the namespace in which it began.
void endPooledThreads()
{
    QThreadPool::globalInstance()->waitForDone();
}

int enterNewNamespace()
{
    return ::unshare(CLONE_NEWNET) == 0 ? openPresentNamespace() : -1;
}

void switchNamespace(int descriptor)
{
    if (::setns(descriptor, CLONE_NEWNET) != 0)
        qFatal("Cannot switch the network namespace.");
}

Result<> runIp(const QStringList &commands)
{
    const QString ip = QStandardPaths::findExecutable("ip", {"/usr/sbin", "/sbin", "/usr/bin"});
    const ProgramRun run = runProgram(ip, {"-batch", "-"}, commands.join('\n').toUtf8() + '\n');
    if (run.exitCode != 0)
        return Error{ErrorCode::Unsupported, "ip failed: " + run.errors};
    return Done{};
}

Result<> bringUp(const QString &adapter, const QStringList &addresses)
{
    QStringList commands{"link set lo up", "link set " + adapter + " up"};
    for (const QString &address : addresses)
        commands.append("address add " + address + " broadcast + dev " + adapter);
    return runIp(commands);
}

bool isRunning(const QString &adapter)
{
    return QNetworkInterface::interfaceFromName(adapter).flags().testFlag(
        QNetworkInterface::IsRunning);
}

} // namespace

PrivateNetwork::~PrivateNetwork()
{
    endPooledThreads();
    if (m_deviceSide >= 0)
        switchNamespace(m_home);
    for (const int descriptor : {m_home, m_panelSide, m_deviceSide}) {
        if (descriptor >= 0)
            ::close(descriptor);
    }
}

Result<> PrivateNetwork::enter(const QString &panelAddress, const QStringList &deviceAddresses)
{
    endPooledThreads();
    m_home = openPresentNamespace();
    m_deviceSide = enterNewNamespace();
    m_panelSide = enterNewNamespace();
    if (m_deviceSide < 0 || m_panelSide < 0)
        return Error{ErrorCode::Permission, "Making a network namespace needs root."};

    Result<> done = runIp({QString("link add %1 type veth peer name %2 netns /proc/%3/fd/%4")
                               .arg(panelAdapter, deviceAdapter)
                               .arg(QCoreApplication::applicationPid())
                               .arg(m_deviceSide)});
    if (done)
        onDeviceSide([&] { done = bringUp(deviceAdapter, deviceAddresses); });
    if (done)
        done = bringUp(panelAdapter, {panelAddress});
    // The kernel notices each end's carrier by itself, up to a second late, and drops packets till
    // then.
    const auto hasCarrier = [this] {
        bool deviceHasIt = false;
        onDeviceSide([&deviceHasIt] { deviceHasIt = isRunning(deviceAdapter); });
        return deviceHasIt && isRunning(panelAdapter);
    };
    if (done && !waitUntil(hasCarrier))
        return Error{ErrorCode::Timeout, "The veth pair did not come up."};
    return done;
}

Result<> PrivateNetwork::configure(const QStringList &commands)
{
    return runIp(commands);
}

void PrivateNetwork::onDeviceSide(const std::function<void()> &action) const
{
    switchNamespace(m_deviceSide);
    action();
    switchNamespace(m_panelSide);
}

} // namespace rackside::test
