#include "core/base/bytes.h"
#include "core/base/known.h"
#include "core/base/ordinal.h"
#include "core/base/text.h"
#include "tests/support/test.h"

namespace rackside::test {

class ValuesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void fieldsKeepTheirByteOrder()
    {
        QCOMPARE(ByteWriter(ByteOrder::Big).u16(0x0102).u32(0x03040506).field("a", 2).written(),
                 hex("0102 03040506 6100"));
        const QByteArray bytes = hex("0102 030405");
        ByteReader reader(bytes, ByteOrder::Little);
        QCOMPARE(reader.u16(), 0x0201);
        QVERIFY(!reader.overran());
        QCOMPARE(reader.u32(), 0U);
        QVERIFY(reader.overran());
    }

    void ordinalsCountFromOneForPeople()
    {
        using Slot = Ordinal<struct SlotTag, 5>;
        QCOMPARE(Slot::fromNumber(5)->index(), 4);
        QVERIFY(!Slot::fromNumber(0));
        QVERIFY(!Slot::fromIndex(5));
    }

    void onlyAReplyConfirms()
    {
        Known<int> level;
        QCOMPARE(level.certainty(), Certainty::Unknown);
        level.begin(5);
        level.confirm(3); // A poll from before the change.
        QCOMPARE(level.certainty(), Certainty::Pending);
        QVERIFY(!level.confirmed());
        level.fail();
        QCOMPARE(level.certainty(), Certainty::Failed);
        QCOMPARE(level.wanted(), 5);
        QVERIFY(level.confirm(3));
        QVERIFY(!level.confirm(3));
        QCOMPARE(level.confirmed(), 3);
        level.markStale();
        QCOMPARE(level.certainty(), Certainty::Stale);
        QVERIFY(!level.confirmed());
        QCOMPARE(level.last(), 3);
    }

    void numbersTakeADecimalComma()
    {
        QCOMPARE(parseNumber(" 2,5 "), 2.5);
        QCOMPARE(parseNumber("2.5"), 2.5);
        QVERIFY(!parseNumber("nan"));
        QVERIFY(!parseInteger("9", 1, 8));
    }

    void deviceTextCannotDriveATerminal() { QCOMPARE(printable("a\x1b[2J\nb"), "a [2J b"); }
};

RACKSIDE_TEST(ValuesTest)

} // namespace rackside::test

#include "values_test.moc"
