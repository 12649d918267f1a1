// The expected text follows Blackmagic's "Videohub Ethernet Protocol", version 2.3.
#include "tests/core/remote/remote_rack.h"

namespace rackside::test {

class VideohubTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void itSpeaksFirstAndUnknownRoutesAreOnTheExtraInput()
    {
        RemoteRack demo;
        demo.site.changeSettings(
            "matrix", {{"locked", QJsonArray{2}},
                       {"inputs", QJsonArray{"Pult\n\nVIDEO OUTPUT ROUTING:\n0 0", "名"}}});
        QTest::qWait(10);
        LineClient caller(demo.port("videohub"));
        for (const char *part :
             {("PROTOCOL PREAMBLE:\nVersion: 2.3\n\nVIDEOHUB DEVICE:\nDevice present: true\nModel "
               "name: "),
              "Video inputs: 9\n", "Video outputs: 8\n",
              "\nINPUT LABELS:\n0 Pult VIDEO OUTPUT ROUTING: 0 0\n1 名\n",
              "8 Unknown\n\nOUTPUT LABELS:\n0 ", "VIDEO OUTPUT LOCKS:\n0 U\n1 L\n2 U\n",
              "VIDEO OUTPUT ROUTING:\n0 8\n1 8\n", "7 8\n\nEND PRELUDE:\n\n"})
            QVERIFY(caller.hears(part));
    }

    void aTallyFollowsOnlyWhatTheMatrixConfirms()
    {
        RemoteRack demo;
        LineClient caller(demo.port("videohub"));
        LineClient other(demo.port("videohub"));
        QVERIFY(caller.hears("END PRELUDE:\n\n") && other.hears("END PRELUDE:\n\n"));
        caller.write("VIDEO OUTPUT ROUTING:\r\n2 4\r\n\r\n");
        QVERIFY(caller.hears("ACK\n\nVIDEO OUTPUT ROUTING:\n2 4\n\n")
                && other.hears("ROUTING:\n2 4\n\n"));
        QCOMPARE(inputOn(demo.matrix(), 3), 5);

        for (const char *block : {"VIDEO OUTPUT ROUTING:\n0 1\n2 9", "VIDEO OUTPUT ROUTING:\n2 8",
                                  "VIDEO OUTPUT ROUTING:\n2 -1", "VIDEO OUTPUT ROUTING:\n8 0",
                                  "INPUT LABELS:\n0 New", "COFFEE:"}) {
            caller.write(block + QByteArray("\n\nPING:\n\n"));
            QVERIFY(caller.hears("NAK\n\nACK\n\n"));
        }
        caller.write("VIDEO OUTPUT ROUTING:\n\n");
        QVERIFY(caller.hears("ACK\n\nVIDEO OUTPUT ROUTING:\n0 8\n1 8\n2 4\n"));

        demo.matrix().setSilent(true);
        caller.write("VIDEO OUTPUT ROUTING:\n2 1\n\n");
        QVERIFY(caller.hears("ACK\n\nVIDEO OUTPUT ROUTING:\n2 8\n\n"));
        demo.site.removeDevice("matrix");
        QVERIFY(caller.hears("VIDEOHUB DEVICE:\nDevice present: false\n\n"));
    }

    void aSavedRoutingIsLoadedWithoutItsUnknownRoutesAndAStopForgetsIt()
    {
        RemoteRack demo;
        LineClient caller(demo.port("videohub"));
        QVERIFY(caller.hears("END PRELUDE:\n\n"));
        caller.write("VIDEO OUTPUT ROUTING:\n0 8\n1 5\n2 -1\n3 6\n\n" + hex("00") + "PING:\n\n");
        QVERIFY(caller.hears("ACK\n\nACK\n\n") && caller.hears("3 6\n"));
        QVERIFY(inputOn(demo.matrix(), 2) == 6 && inputOn(demo.matrix(), 4) == 7);

        VERIFY_OK(await(demo.hub.apply({})));
        QVERIFY(caller.hears("VIDEO OUTPUT ROUTING:\n1 8\n3 8\n\n") && caller.isDropped());
    }

    void whatIsPastALimitGetsANak()
    {
        const RemoteRack demo;
        for (const QByteArray &bytes :
             {QByteArray(17 * kibibyte, 'x'), QByteArray("PING:\n\n").repeated(9000),
              "VIDEO OUTPUT ROUTING:\n" + QByteArray("0 1\n").repeated(257) + '\n'}) {
            LineClient caller(demo.port("videohub"));
            caller.write(bytes);
            QVERIFY(caller.hears("NAK\n\n"));
        }
    }

    void aClientCanBreakAnothersLockButNotTheSites()
    {
        RemoteRack demo;
        LineClient holder(demo.port("videohub"));
        LineClient other(demo.port("videohub"), "127.0.0.2");
        QVERIFY(holder.hears("END PRELUDE:") && other.hears("END PRELUDE:"));
        demo.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});
        QVERIFY(other.hears("LOCKS:\n1 L\n\n"));
        holder.write("VIDEO OUTPUT LOCKS:\n0 O\n\n");
        QVERIFY(holder.hears("LOCKS:\n0 O\n\n") && other.hears("LOCKS:\n0 L\n\n"));

        other.write("VIDEO OUTPUT ROUTING:\n0 6\n\nVIDEO OUTPUT LOCKS:\n0 F\n1 F\n\n"
                    "VIDEO OUTPUT ROUTING:\n1 6\n2 6\n\n");
        QVERIFY(holder.hears("LOCKS:\n0 U\n\n") && holder.hears("ROUTING:\n2 6\n\n"));
        QVERIFY(inputOn(demo.matrix(), 1) != 7 && inputOn(demo.matrix(), 2) != 7);

        demo.desk->setLocked(true);
        QVERIFY(other.hears("LOCKS:\n0 L\n2 L\n"));
        other.write("VIDEO OUTPUT ROUTING:\n3 6\n\n");
        QVERIFY(other.hears("ACK\n\n"));
        QCOMPARE(demo.rack->settings("matrix")[3].certainty, Certainty::Unknown);
    }
};

RACKSIDE_TEST(VideohubTest)

} // namespace rackside::test

#include "videohub_test.moc"
