#include "core/vtrix/orders.h"
#include "tests/core/control/demo_rack.h"
#include "tests/support/device_state.h"

namespace rackside::test {

class DeskTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aLockedOutputHoldsAgainstEveryWayToRouteIt()
    {
        DemoRack demo(true);
        const vtrix::Matrix matrix(*demo.desk, {}, "matrix");
        VERIFY_SOON(matrix->isConnected());
        VERIFY_OK(await(matrix.set("output_2", 1)));
        VERIFY_OK(await(
            vtrix::take(matrix, {{*vtrix::Output::fromNumber(2), *vtrix::Input::fromNumber(5)}})));
        demo.site.changeSettings("matrix",
                                 {{"locked", QJsonArray{2}}, {"outputs", QJsonArray{"", "Wall"}}});

        const vtrix::Patch both{{*vtrix::Output::fromNumber(1), *vtrix::Input::fromNumber(7)},
                                {*vtrix::Output::fromNumber(2), *vtrix::Input::fromNumber(7)}};
        const auto before = demo.matrix().routing();
        QList<QByteArray> changes;
        const auto listening =
            connect(&demo.matrix(), &sim::StreamSimulator::frameReceived,
                    [&changes](const QByteArray &frame) {
                        const auto route = vtrix::decodeAs<vtrix::Route>(frame);
                        if (!route || !route->outputs.isEmpty()) // Or it is the sign of life.
                            changes.append(frame);
                    });
        for (const Result<> &refusal :
             {vtrix::checkPatch(matrix, both), await(vtrix::take(matrix, both)),
              await(matrix.set({{"output_1", 7}, {"output_2", 7}})), await(vtrix::undo(matrix))})
            VERIFY_ERROR(refusal, ErrorCode::BadInput, "output 2 (Wall) is locked");
        VERIFY_ERROR(await(vtrix::recallPreset(matrix, {}, vtrix::Locks::Respect)),
                     ErrorCode::BadInput, "output 2 (Wall), which is locked");
        VERIFY_OK(
            await(matrix.set("output_8", inputOn(demo.matrix(), 8)))); // All else has arrived.
        disconnect(listening);
        QCOMPARE(changes.size(), 1);
        QCOMPARE(demo.matrix().routing(), before);

        VERIFY_OK(await(vtrix::recallPreset(matrix, {}, vtrix::Locks::Override)));
        QCOMPARE(inputOn(demo.matrix(), 2), 2);
    }
};

RACKSIDE_TEST(DeskTest)

} // namespace rackside::test

#include "desk_test.moc"
