// "No route to host" is also how macOS refuses the local network, so TCP and UDP both answer it
// with this system's advice.
#include "core/base/advice.h"
#include "core/link/adapter.h"
#include "core/link/tcp_link.h"
#include "tests/support/network_namespace.h"
#include "tests/support/test.h"

#include <QUdpSocket>

namespace rackside::test {

class NoRouteTest : public QObject
{
    Q_OBJECT

    static void verifyAdvised(const QString &message)
    {
        QVERIFY2(message.contains("192.0.2.2") && message.endsWith(howToReachNetwork().english()),
                 qPrintable(message));
    }

private Q_SLOTS:
    void tcpAndUdpGiveTheSystemsAdvice()
    {
        PrivateNetwork lan;
        const Result<> entered = lan.enter("192.0.2.1/24", {"192.0.2.2/24"});
        if (entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY("Network namespaces need root.");
        VERIFY_OK(entered);
        VERIFY_OK(PrivateNetwork::configure({"route add unreachable 192.0.2.2"}));

        QString failure;
        TcpLink link({"192.0.2.2", 5200});
        connect(&link, &Link::failed,
                [&](const Error &error) { failure = error.message.english(); });
        link.open();
        VERIFY_SOON(!failure.isEmpty());
        verifyAdvised(failure);

        const Result<Adapter> adapter = findAdapter(PrivateNetwork::panelAdapter);
        VERIFY_OK(adapter);
        QUdpSocket socket;
        VERIFY_OK(bindShared(socket, adapter->address, 0));
        const Result<> sent = sendVia(socket, *adapter, "?", QHostAddress("192.0.2.2"), 3800);
        QVERIFY(!sent);
        verifyAdvised(sent.error().message.english());
    }
};

RACKSIDE_TEST(NoRouteTest)

} // namespace rackside::test

#include "no_route_test_linux.moc"
