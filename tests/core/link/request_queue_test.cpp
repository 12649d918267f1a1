#include "core/link/request_queue.h"
#include "tests/support/claimer.h"
#include "tests/support/test.h"

namespace rackside::test {

class RequestQueueTest : public QObject
{
    Q_OBJECT

    struct Bench
    {
        Bench()
        {
            QObject::connect(&queue, &RequestQueue::transmit,
                             [this](const Request &request) { sent += request.frame; });
            queue.start(1h);
        }

        FlowScope flows;
        RequestQueue queue{flows, [](ErrorCode code) { return Error{code, "blamed"}; }};
        QByteArray sent;
    };

    // A request that is answered by its own letter in upper case.
    static Request letter(char name, Priority priority = Priority::User)
    {
        const QByteArray frame(1, name);
        return {frame, [frame](const QByteArray &reply) { return reply == frame.toUpper(); },
                priority};
    }
    static Task<Result<QByteArray>> outcome(Pending<QByteArray> reply) { co_return co_await reply; }

    static void answerAll(Bench &bench, qsizetype count)
    {
        VERIFY_SOON((bench.queue.offer(bench.sent.right(1).toUpper()), bench.sent.size() == count));
    }

private Q_SLOTS:
    void keepsOneRequestOutstandingAndIgnoresOtherFrames()
    {
        Bench bench;
        const Pending<QByteArray> first = bench.queue.submit(letter('a'));
        std::ignore = bench.queue.submit(letter('b'));
        QVERIFY(!bench.queue.offer("B"));
        QCOMPARE(bench.sent, "a");
        QVERIFY(bench.queue.offer("A"));
        QVERIFY(!bench.queue.offer("A"));
        QCOMPARE(*await(outcome(first)), "A");
        VERIFY_SOON(bench.sent == "ab");
    }

    void urgentGoesFirstAndPollingLast()
    {
        Bench bench;
        for (const Request &request :
             {letter('a'), letter('s', Priority::Background), letter('p', Priority::Poll),
              letter('b'), letter('c'), letter('u', Priority::Urgent)})
            std::ignore = bench.queue.submit(request);
        answerAll(bench, 6);
        QCOMPARE(bench.sent, "aubcps");
    }

    void latestValueWins()
    {
        Bench bench;
        Claimer claim;
        QList<Pending<QByteArray>> replies;
        for (const char name : {'a', 'b', 'c', 'd'}) {
            Request request = letter(name);
            request.claim = claim({"level"});
            replies.append(bench.queue.submit(request));
        }
        answerAll(bench, 2);
        QCOMPARE(bench.sent, "ad");
        QVERIFY(await(outcome(replies[1])).failedWith(ErrorCode::Overtaken));
    }

    void repeatsOnlyAsOftenAsAllowed()
    {
        Bench bench;
        Request request = letter('a');
        request.timeout = 1ms;
        request.attempts = 3;
        VERIFY_ERROR(await(outcome(bench.queue.submit(request))), ErrorCode::Timeout, "blamed");
        QCOMPARE(bench.sent, "aaa");
    }

    void repeatsNothingThatWasOvertaken()
    {
        Bench bench;
        Claimer claim;
        Request request = letter('a');
        request.timeout = 1ms;
        request.attempts = 3;
        request.claim = claim({"power"});
        const Pending<QByteArray> reply = bench.queue.submit(request);
        claim({"power"});
        QVERIFY(await(outcome(reply)).failedWith(ErrorCode::Overtaken));
        QCOMPARE(bench.sent, "a");
    }

    void leavesTheGapThatADeviceNeeds()
    {
        Bench bench;
        const Clock::time_point start = Clock::now();
        std::ignore = bench.queue.submit({.frame = "a", .gapAfter = 80ms});
        VERIFY_OK(await(outcome(bench.queue.submit({"b"}))));
        QVERIFY(Clock::now() - start >= 80ms);
    }

    void stopEndsEverythingAndReplaysNothing()
    {
        Bench bench;
        const Pending<QByteArray> outstanding = bench.queue.submit(letter('a'));
        const Pending<QByteArray> waiting = bench.queue.submit(letter('b'));
        bench.queue.stop({ErrorCode::Disconnected, "cut"});
        VERIFY_ERROR(await(outcome(outstanding)), ErrorCode::Disconnected, "cut");
        VERIFY_ERROR(await(outcome(waiting)), ErrorCode::Disconnected, "cut");
        QVERIFY(
            await(outcome(bench.queue.submit(letter('c')))).failedWith(ErrorCode::Disconnected));
        bench.queue.start(1h);
        std::ignore = bench.queue.submit(letter('d'));
        QCOMPARE(bench.sent, "ad");
    }

    void refusesAnEndlessBacklog()
    {
        Bench bench;
        for (std::size_t count = 0; count <= RequestQueue::maxWaiting; ++count)
            QVERIFY(!bench.queue.submit(letter('a')).isFinished());
        QVERIFY(await(outcome(bench.queue.submit(letter('b')))).failedWith(ErrorCode::Busy));
    }
};

RACKSIDE_TEST(RequestQueueTest)

} // namespace rackside::test

#include "request_queue_test.moc"
