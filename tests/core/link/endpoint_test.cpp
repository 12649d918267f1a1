#include "core/link/endpoint.h"
#include "tests/support/test.h"

namespace rackside::test {

class EndpointTest : public QObject
{
    Q_OBJECT

    static QString parsed(const QString &text, std::optional<quint16> port = 5200)
    {
        const Result<Endpoint> endpoint = parseEndpoint(text, {{9600}, port});
        if (!endpoint)
            return endpoint.error().message.english();
        if (const auto *tcp = std::get_if<TcpEndpoint>(&*endpoint))
            return QString("tcp %1 %2").arg(tcp->host).arg(tcp->port);
        return "serial " + std::get<SerialEndpoint>(*endpoint).path;
    }

private Q_SLOTS:
    void tellsSerialPortsFromHosts()
    {
        QCOMPARE(parsed(" /dev/ttyUSB0 "), "serial /dev/ttyUSB0");
        QCOMPARE(parsed("ttyACM1"), "serial ttyACM1");
        QCOMPARE(parsed("com12"), "serial com12");
        QCOMPARE(parsed("127.0.0.1"), "tcp 127.0.0.1 5200");
        QCOMPARE(parsed("stage-wall.local:23"), "tcp stage-wall.local 23");
        QCOMPARE(parsed("[::1]:4001"), "tcp ::1 4001");
    }

    void refusesWhatCouldReachTheWrongDevice()
    {
        for (const char *text : {"10.1", "127.0.0.010", "300.1.1.1", "two words", "http://wall"})
            QVERIFY2(!parseEndpoint(text, {{9600}, 5200}), text);
        QVERIFY(parsed("127.0.0.1:70000").contains("1 to 65535"));
        QVERIFY(parsed("127.0.0.1", std::nullopt).contains("no standard port"));
        QVERIFY(parsed("").contains("No address"));
    }

    void takesOrNamesWhatPeopleCopy()
    {
        QCOMPARE(parsed("\uFF11\uFF12\uFF17.0.0.1\uFF1A23"), "tcp 127.0.0.1 23");
        QVERIFY(parsed("TCP://wall:23/").endsWith("without the tcp://."));
        QVERIFY(parsed("127.000.000.100:5200").endsWith("Write 127.0.0.100:5200."));

        REQUIRE_SHARED_FOLDER();
        const QStringList typed =
            QString(fileContent(sharedPath("cases/mixed/typed-addresses.txt"))).split('\n');
        QVERIFY(parsed(typed[0]).endsWith("without the http://."));
        QVERIFY(parsed(typed[1]).contains("leading zeros"));
        QVERIFY(parsed(typed[1]).endsWith("Write 192.168.0.10."));
        QCOMPARE(parsed(typed[2]), "serial COM3");
    }
};

RACKSIDE_TEST(EndpointTest)

} // namespace rackside::test

#include "endpoint_test.moc"
