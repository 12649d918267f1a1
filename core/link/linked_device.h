// A device that answers requests over a Link. A client built on it supplies the protocol: how to
// cut and describe frames, how to identify the device, and what to ask while it is idle.
#pragma once

#include "core/link/device.h"
#include "core/link/frame_cutter.h"
#include "core/link/link.h"
#include "core/link/request_queue.h"
#include "core/link/stray_bytes.h"

namespace rackside {

class LinkedDevice : public Device
{
    Q_OBJECT

public:
    // Asks what it asks while it is idle, now.
    Task<Result<>> pollNow();
    std::optional<SerialEndpoint> serialPort() const override;
    QString reachedAddress() const override { return m_link->reachedAddress(); }

protected:
    LinkedDevice(QString name, std::unique_ptr<Link> link, FrameScanner scanner,
                 const Timing &timing = {});

    // Proves that the right kind of device answers, and reads its state. Until it has, only
    // requests of Priority::Poll and below are sent.
    virtual Task<Result<>> identify() = 0;
    // Follows the state. It must ask at least once, since silence is how a dead link shows.
    virtual Task<Result<>> poll() = 0;
    // The rest between two polls, which any unanswered request cuts short.
    virtual Milliseconds pollPause() const { return timing().pollInterval; }
    virtual void markStale() = 0;
    // The frame's meaning, for the traffic log.
    virtual Phrase describe(const QByteArray &frame, Direction direction) const = 0;
    // What to check when the device is silent, as a sentence.
    virtual Phrase silenceAdvice() const = 0;
    // Whether a frame that is not the awaited reply makes sense all the same.
    virtual bool understands(const QByteArray & /*frame*/) const { return true; }
    // A frame that answered no outstanding request.
    virtual void onUnsolicited(const QByteArray & /*frame*/) {}
    // May put a better cause in the place of the link's own, for a connection that broke.
    virtual Error explainLoss(const Error &cause) { return cause; }

    // Which of a poll's questions are due: all while the device is in use, and at rest a share.
    template<typename Question>
    QList<Question> dueOf(const QList<Question> &questions) const
    {
        QList<Question> due;
        for (qsizetype index = 0; index < questions.size(); ++index) {
            if (m_quietPolls < pollsUntilRest || (index + m_quietPolls) % pollsPerRound == 0)
                due.append(questions[index]);
        }
        return due;
    }

    Pending<QByteArray> ask(Request request);
    const Request *outstanding() const { return m_queue.outstanding(); }
    Error notConnected() const { return blame(ErrorCode::Disconnected); }
    Link &link() { return *m_link; }

    void tearDown(const Error &reason) override;
    void onConnected() override { keepPolling(); }

private:
    static constexpr int pollsUntilRest = 5;
    static constexpr int pollsPerRound = 4;

    Task<Result<>> establish() final;
    Task<> keepPolling();
    void send(const Request &request);
    void take(const QList<FrameCutter::Piece> &pieces);
    void onLinkFailed(const Error &cause);
    Error blame(ErrorCode code) const;

    std::unique_ptr<Link> m_link;
    FrameCutter m_cutter;
    StrayBytes m_stray;
    RequestQueue m_queue;
    std::optional<Pending<>> m_opening;
    std::optional<Pending<>> m_pause;
    qint64 m_quietPolls = 0; // Since the last command, or the last poll with news.
};

} // namespace rackside
