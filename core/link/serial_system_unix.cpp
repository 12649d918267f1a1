#include "core/link/serial_system.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSerialPort>
#include <QSocketNotifier>

#include <cerrno>
#include <csignal>

namespace rackside {
namespace {

constexpr qint64 secondsToFillLock = 2;

QByteArray startOfFile(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(512)
                                                                      : QByteArray();
}

bool isRunning(int process)
{
    // One that has ended stays listed until its parent asks after it.
    return (::kill(process, 0) == 0 || errno != ESRCH)
           && !startOfFile(QString("/proc/%1/stat").arg(process)).contains(") Z ");
}

// The file starts with a process number. Qt puts the program's name on the next line.
PortLock::Holder holderOf(const QFileInfo &file)
{
    using enum PortLock::Holder;
    const QList<QByteArray> lines = startOfFile(file.filePath()).split('\n');
    const int process = lines.value(0).simplified().split(' ').value(0).toInt();
    if (process <= 0) {
        const bool isOld =
            file.lastModified().secsTo(QDateTime::currentDateTime()) > secondsToFillLock;
        return file.size() == 0 && isOld ? Gone : AnotherProgram;
    }
    if (!isRunning(process))
        return Gone;
    const QByteArray program = lines.value(1).toLower();
    if (program != "rackside" && program != "racksidectl")
        return AnotherProgram;
    return process == QCoreApplication::applicationPid() ? ThisProgram : Rackside;
}

} // namespace

QString portNameForQt(const QString &path)
{
    const QFileInfo node(path);
    return node.exists() ? node.absoluteFilePath() : path;
}

// Qt 6.8 takes a hang-up for an empty read, and tries again without end.
void watchForHangUp(QSerialPort &port, const std::function<void()> &react)
{
    auto *watch = new QSocketNotifier(port.handle(), QSocketNotifier::Exception, &port);
    QObject::connect(watch, &QSocketNotifier::activated, watch, react);
    QObject::connect(&port, &QSerialPort::aboutToClose, watch,
                     [watch] { watch->setEnabled(false); });
}

QString usbSocketOf(const QString &name)
{
    // Such as /sys/devices/pci0000:00/0000:00:14.0/usb1/1-2/1-2.3/1-2.3:1.0/ttyUSB0. The host
    // controller is named too, since buses may be numbered anew at each start.
    const QString device = QFileInfo("/sys/class/tty/" + name).canonicalFilePath();
    static const QRegularExpression usb(R"(^(?:.*/([^/]+)/usb\d+)?.*/(\d+-[\d.]+):\d+\.(\d+)/)");
    const QRegularExpressionMatch parts = usb.match(device);
    if (!parts.hasMatch())
        return {};
    // Some chips have all their ports on one interface.
    const int port = startOfFile(device + "/device/port_number").trimmed().toInt();
    return QString("%1/%2#%3.%4")
        .arg(parts.captured(1), parts.captured(2), parts.captured(3), QString::number(port));
}

std::optional<PortLock> PortLock::find(const QString &name)
{
    // The folders that Qt looks in.
    for (const char *folder : {"/var/lock", "/etc/locks", "/var/spool/locks", "/var/spool/uucp",
                               "/tmp", "/var/tmp", "/var/lock/lockdev", "/run/lock"}) {
        const QFileInfo file(QString(folder) + "/LCK.." + QString(name).replace('/', '_'));
        if (file.exists())
            return PortLock{file.filePath(), holderOf(file)};
    }
    return std::nullopt;
}

} // namespace rackside
