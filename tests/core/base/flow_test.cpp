#include "core/base/flow.h"
#include "tests/support/test.h"

#include <QThread>

namespace rackside::test {
namespace {

Task<Result<int>> awaitNumber(Pending<int> pending)
{
    co_return co_await pending;
}

Task<Result<>> sleepTwice(FlowScope *scope, int *resumptions)
{
    Result<> slept = co_await scope->sleep(1h);
    ++*resumptions;
    slept = co_await scope->sleep(1h);
    ++*resumptions;
    co_return slept;
}

} // namespace

class FlowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void firstResultWinsAndResumesFromTheEventLoop()
    {
        FlowScope scope;
        const Pending<int> pending = scope.expect<int>();
        Task<Result<int>> task = awaitNumber(pending);
        QVERIFY(pending.finish(1));
        QVERIFY(!pending.finish(2));
        QVERIFY(!task.isReady());
        QCOMPARE(*await(std::move(task)), 1);
    }

    void destroyingTheScopeEndsItsFlowsAtOnce()
    {
        int resumptions = 0;
        auto scope = std::make_unique<FlowScope>();
        Task<Result<>> task = sleepTwice(scope.get(), &resumptions);
        scope.reset();
        QCOMPARE(resumptions, 2);
        QVERIFY(await(std::move(task)).failedWith(ErrorCode::Cancelled));
    }

    void abortOverridesAResultOnItsWay()
    {
        FlowScope scope;
        const Pending<int> pending = scope.expect<int>();
        Task<Result<int>> task = awaitNumber(pending);
        pending.finish(1);
        scope.abortAll({ErrorCode::Disconnected, "gone"});
        VERIFY_ERROR(await(std::move(task)), ErrorCode::Disconnected, "gone");
    }

    void waitWithALimitEnds()
    {
        FlowScope scope;
        VERIFY_ERROR(await(awaitNumber(scope.expect<int>(1ms, {ErrorCode::Timeout, "late"}))),
                     ErrorCode::Timeout, "late");
    }

    void backgroundWorkRunsOnAnotherThread()
    {
        FlowScope scope;
        const Pending<int> work = scope.inBackground([home = QThread::currentThread()] {
            return Result<int>(QThread::currentThread() == home ? 0 : 7);
        });
        QCOMPARE(*await(awaitNumber(work)), 7);
    }

    void callbackIsDroppedWithItsContext()
    {
        FlowScope scope;
        const Pending<int> pending = scope.expect<int>();
        auto context = std::make_unique<QObject>();
        bool called = false;
        whenDone(awaitNumber(pending), context.get(), [&](const Result<int> &) { called = true; });
        context.reset();
        pending.finish(1);
        QTest::qWait(10);
        QVERIFY(!called);
    }
};

RACKSIDE_TEST(FlowTest)

} // namespace rackside::test

#include "flow_test.moc"
