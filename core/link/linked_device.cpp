#include "core/link/linked_device.h"

#include "core/base/tr.h"

namespace rackside {
namespace {

bool isRoutine(const Request *request)
{
    return request && request->priority >= Priority::Poll;
}

} // namespace

LinkedDevice::LinkedDevice(QString name, std::unique_ptr<Link> link, FrameScanner scanner,
                           const Timing &timing)
    : Device(std::move(name), timing), m_link(std::move(link)), m_cutter(std::move(scanner)),
      m_queue(flows(), [this](ErrorCode code) { return blame(code); })
{
    connect(m_link.get(), &Link::opened, this, [this] {
        if (m_opening)
            m_opening->finish(Done{});
    });
    connect(m_link.get(), &Link::received, this,
            [this](const QByteArray &bytes) { take(m_cutter.feed(bytes)); });
    connect(m_link.get(), &Link::failed, this, &LinkedDevice::onLinkFailed);

    connect(&m_queue, &RequestQueue::transmit, this, &LinkedDevice::send);
    connect(&m_queue, &RequestQueue::aboutToTimeOut, this, [this] { take(m_cutter.flush()); });
    connect(&m_queue, &RequestQueue::unanswered, this, [this](int count) {
        if (isConnected() && count >= this->timing().silencesUntilDead)
            drop(blame(ErrorCode::Timeout));
        else if (m_pause)
            m_pause->finish(Done{});
    });
}

std::optional<SerialEndpoint> LinkedDevice::serialPort() const
{
    return isConnected() ? m_link->serialPort() : std::nullopt;
}

Pending<QByteArray> LinkedDevice::ask(Request request)
{
    request.attempts = std::min(request.attempts, timing().silencesUntilDead);
    // The link is everybody's, so a caller can shorten a wait, but not lengthen it or end the link.
    if (const auto &patience = request.claim.patience();
        patience && !request.timeout && *patience < timing().replyTimeout) {
        request.timeout = patience;
        request.attempts = 1;
        request.silenceIsNormal = true;
    }
    if (isConnected() || isRoutine(&request))
        return m_queue.submit(std::move(request));
    const Pending<QByteArray> refusal = flows().expect<QByteArray>();
    refusal.finish(notConnected());
    return refusal;
}

Task<Result<>> LinkedDevice::establish()
{
    const quint64 mine = session();
    m_stray = {};
    for (;;) {
        const Pending<> opening =
            flows().expect(timing().connectTimeout, blame(ErrorCode::Timeout));
        m_opening = opening;
        m_link->open();
        const Result<> opened = co_await opening;
        if (!opened)
            co_return opened;

        m_cutter.clear();
        m_queue.start(timing().replyTimeout);
        const Result<> identified = co_await identify();
        if (mine != session() || !identified.wentUnanswered() || !m_link->tryNextSetting())
            co_return identified;
    }
}

Task<Result<>> LinkedDevice::pollNow()
{
    m_quietPolls = 0;
    return poll();
}

Task<> LinkedDevice::keepPolling()
{
    const quint64 mine = session();
    bool inDoubt = false;
    while (mine == session()) {
        const Pending<> pause = flows().sleep(inDoubt ? 0ms : pollPause());
        m_pause = pause;
        const Result<> rested = co_await pause;
        if (!rested)
            co_return;
        ++m_quietPolls;
        const auto wakening =
            connect(this, &Device::stateChanged, this, [this] { m_quietPolls = 0; });
        const Result<> polled = co_await poll();
        disconnect(wakening);
        inDoubt = polled.wentUnanswered();
    }
}

void LinkedDevice::tearDown(const Error &reason)
{
    m_quietPolls = 0;
    m_queue.stop(reason);
    m_link->close();
    markStale();
    Q_EMIT stateChanged();
}

void LinkedDevice::send(const Request &request)
{
    if (!isRoutine(&request))
        m_quietPolls = 0;
    if (isLogging())
        log(Direction::Sent, describe(request.frame, Direction::Sent), request.frame,
            isRoutine(&request));
    m_link->write(request.frame);
}

void LinkedDevice::take(const QList<FrameCutter::Piece> &pieces)
{
    for (const FrameCutter::Piece &piece : pieces) {
        const bool duringRoutine = isRoutine(outstanding());
        Phrase meaning;
        if (isLogging())
            meaning = piece.isFrame ? describe(piece.bytes, Direction::Received) : Tr::tr("Noise");
        const bool isReply = piece.isFrame && m_queue.offer(piece.bytes);
        if (isReply)
            m_stray.forgive();
        else if (!piece.isFrame || !understands(piece.bytes))
            m_stray.add(piece.bytes);
        log(Direction::Received, meaning, piece.bytes, isReply && duringRoutine);
        if (piece.isFrame && !isReply) {
            // Queued, to stay in order with the flows that earlier frames have woken.
            const auto deliver = [this, frame = piece.bytes, mine = session()] {
                if (mine == session())
                    onUnsolicited(frame);
            };
            QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
        }
    }
}

void LinkedDevice::onLinkFailed(const Error &cause)
{
    // Queued, so that a reply that came just before the break still reaches its flow.
    const auto handle = [this, cause, mine = session()] {
        if (mine != session())
            return;
        const Error reason = explainLoss(cause);
        drop(error(reason.code, reason.message));
    };
    QMetaObject::invokeMethod(this, handle, Qt::QueuedConnection);
}

Error LinkedDevice::blame(ErrorCode code) const
{
    if (code == ErrorCode::Timeout && !m_stray.isEmpty())
        return error(ErrorCode::NotUnderstood, m_stray.explanation());
    if (code == ErrorCode::Timeout && hasWorked())
        return error(code, Tr::tr("No answer. It answered earlier, so check its power and whether "
                                  "a cable has come out."));
    if (code == ErrorCode::Timeout)
        return error(code, Tr::tr("No answer. %1").arg(silenceAdvice()));
    if (code == ErrorCode::Busy)
        return error(code, Tr::tr("Too many commands are waiting. Let them finish first."));
    return error(code, Tr::tr("Not connected. Connect it first."));
}

} // namespace rackside
