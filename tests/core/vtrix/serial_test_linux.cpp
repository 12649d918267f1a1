#include "core/base/files.h"
#include "core/link/serial_system.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>

#include <unistd.h>

namespace rackside::test {

class SerialTest : public QObject
{
    Q_OBJECT

    static std::unique_ptr<vtrix::Client> clientAt(const QString &path,
                                                   const QString &usbIdentity = {})
    {
        return std::make_unique<vtrix::Client>(
            "Matrix", makeLink(path, {.usb = {usbIdentity}}, vtrix::Client::linkDefaults()));
    }

private Q_SLOTS:
    void saysThatAPortIsInUse()
    {
        sim::VtrixSimulator unit;
        const QString path = *unit.serveSerial(9600);
        const auto first = clientAt(path);
        VERIFY_OK(await(first->connectDevice()));
        const auto second = clientAt(path);
        VERIFY_ERROR(await(second->connectDevice()), ErrorCode::Busy, "in use by another program");
        first->disconnectDevice();
        VERIFY_OK(await(second->connectDevice()));
    }

    void goesByWhoHoldsThePortsLock()
    {
        sim::VtrixSimulator unit;
        const QString path = *unit.serveSerial(9600);
        const auto client = clientAt(path);
        VERIFY_OK(await(client->connectDevice()));
        const QString lock = PortLock::find(path)->file;
        client->disconnectDevice();

        // The host's name has changed since, so Qt would never take it for stale.
        QProcess holder;
        holder.start("sleep", {"60"});
        QVERIFY(holder.waitForStarted());
        VERIFY_OK(
            writeFile(lock, QByteArray::number(holder.processId()) + "\nrackside\nold-name\n"));
        VERIFY_ERROR(await(client->connectDevice()), ErrorCode::Busy, "--site");
        holder.kill();
        QVERIFY(holder.waitForFinished());
        VERIFY_OK(await(client->connectDevice()));
    }

    void saysThatPermissionIsMissing()
    {
        sim::VtrixSimulator unit;
        const QString path = *unit.serveSerial(9600);
        QVERIFY(QFile::setPermissions(QFileInfo(path).absolutePath(), QFile::Permissions(0x7755)));
        QVERIFY(QFile::setPermissions(QFileInfo(path).canonicalFilePath(), {}));
        // Root may open anything, so it is nobody for the moment.
        constexpr uid_t nobody = 65534;
        const bool isRoot = ::getuid() == 0;
        if (isRoot && ::setresuid(nobody, nobody, 0) != 0)
            SKIP_VISIBLY("cannot give up root's rights");
        const auto restore =
            qScopeGuard([isRoot] { std::ignore = isRoot && ::setresuid(0, 0, 0) == 0; });
        const auto client = clientAt(path);
        VERIFY_ERROR(await(client->connectDevice()), ErrorCode::Permission, "no permission");
    }

    void neverOpensAnotherAdapterAtTheRememberedPath()
    {
        sim::VtrixSimulator unit;
        const auto client = clientAt(*unit.serveSerial(9600), "ffff:ffff:none");
        VERIFY_ERROR(await(client->connectDevice()), ErrorCode::Disconnected, "not plugged in");
    }
};

RACKSIDE_TEST(SerialTest)

} // namespace rackside::test

#include "serial_test_linux.moc"
