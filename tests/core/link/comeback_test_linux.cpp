// A lost link is tried again at once when it has a new chance, however long its back-off.
#include "core/link/device.h"
#include "tests/support/network_namespace.h"
#include "tests/support/test.h"

#include <QThread>

namespace rackside::test {

class AbsentDevice : public Device
{
public:
    AbsentDevice() : Device("Absent", {.firstRetry = 1h, .longestRetry = 1h}) { connectDevice(); }
    ~AbsentDevice() override { shutDown(); }

    int tries = 0;

private:
    Task<Result<>> establish() override
    {
        ++tries;
        co_return error(ErrorCode::Disconnected, "Not there.");
    }
    void tearDown(const Error & /*reason*/) override {}
};

class ComebackTest : public QObject
{
    Q_OBJECT

    static bool isTriedAgain(const AbsentDevice &device, Milliseconds limit = 30s)
    {
        return waitUntil([&device, before = device.tries] { return device.tries > before; }, limit);
    }

    PrivateNetwork m_lan;

private Q_SLOTS:
    void afterAnAdapterGainsAnAddressOrACable()
    {
        const Result<> entered = m_lan.enter("192.0.2.1/24", {"192.0.2.2/24"});
        if (entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY("Network namespaces need root.");
        VERIFY_OK(entered);
        // The kernel would add link-local addresses in its own time.
        VERIFY_OK(PrivateNetwork::configure(
            {"link set panel0 addrgenmode none", "address flush dev panel0 scope link"}));
        const AbsentDevice device;
        QVERIFY(!isTriedAgain(device, 2s));
        VERIFY_OK(PrivateNetwork::configure({"address add 198.51.100.1/24 dev panel0"}));
        VERIFY_SOON(device.tries == 2);

        const auto setCable = [this](const QString &state) {
            m_lan.onDeviceSide(
                [&] { VERIFY_OK(PrivateNetwork::configure({"link set device0 " + state})); });
        };
        setCable("down");
        QVERIFY(!isTriedAgain(device, 3s));
        setCable("up");
        VERIFY_SOON(device.tries == 3);
    }

    void afterTheComputerHasSleptButNotIfItWasDisconnected()
    {
        const AbsentDevice device;
        AbsentDevice unwanted;
        unwanted.disconnectDevice();
        QThread::sleep(6);
        QVERIFY(isTriedAgain(device));
        QCOMPARE(unwanted.tries, 1);
    }
};

RACKSIDE_TEST(ComebackTest)

} // namespace rackside::test

#include "comeback_test_linux.moc"
