#include "core/link/adapter_cache.h"
#include "tests/support/network_namespace.h"
#include "tests/support/test.h"

namespace rackside::test {

class AdapterCacheTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void followsTheSystemInTheBackground()
    {
        PrivateNetwork lan;
        const Result<> entered = lan.enter("192.0.2.1/24", {"192.0.2.2/24"});
        if (entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY("Network namespaces need root.");
        VERIFY_OK(entered);
        AdapterCache cache;
        VERIFY_OK(findAdapter("192.0.2.1", {}, cache.recent()));

        VERIFY_OK(PrivateNetwork::configure({"address add 198.51.100.1/24 dev panel0"}));
        QVERIFY(!findAdapter("198.51.100.1", {}, cache.recent()));
        // The call that finds it old still gets the old list, without waiting for the new.
        QTest::qWait(2000);
        QVERIFY(!findAdapter("198.51.100.1", {}, cache.recent()));
        VERIFY_SOON(bool(findAdapter("198.51.100.1", {}, cache.recent())));

        VERIFY_OK(PrivateNetwork::configure({"address del 198.51.100.1/24 dev panel0"}));
        QVERIFY(!findAdapter("198.51.100.1", {}, cache.present()));
    }
};

RACKSIDE_TEST(AdapterCacheTest)

} // namespace rackside::test

#include "adapter_cache_test_linux.moc"
