// The picture and sound of a simulated sender, paced as a real one paces them.
#pragma once

#include "core/base/flow.h"

#include <QHostAddress>
#include <QSize>
#include <QTimer>
#include <QUdpSocket>

namespace rackside::sim {

struct TfvepPicture
{
    QSize size{1280, 720};
    int framesPerSecond = 25;
    QList<QByteArray> frames{}; // JPEG files sent in a loop; by default a moving test card.
    // Each chunk loses its last eight bytes, as a socket sees a sender with the length bug.
    bool cutsChunks = false;
};

class TfvepStreamer : public QObject
{
    Q_OBJECT

public:
    explicit TfvepStreamer(TfvepPicture picture);
    ~TfvepStreamer() override { m_flows.close(); }

    Result<> bind(const QHostAddress &address);
    // Streams while there are any.
    void setDestinations(const QList<QHostAddress> &destinations);

    const TfvepPicture &picture() const { return m_picture; }
    bool isStreaming() const { return m_timer.isActive(); }
    qint64 framesSent() const { return m_framesSent; }

private:
    void sendDue();
    void sendChunksUpTo(double share);
    void sendAudioUpTo(double seconds);
    void send(const QByteArray &datagram, quint16 port);
    Task<> drawNextFrame();

    TfvepPicture m_picture;
    bool m_drawsTestCard;
    bool m_drawing = false;
    QUdpSocket m_socket;
    QList<QHostAddress> m_destinations;
    QTimer m_timer;
    Clock::time_point m_startedAt;
    qint64 m_frameOfRun = 0;
    qint64 m_audioOfRun = 0;
    qint64 m_framesSent = 0;
    QByteArray m_frame; // The one being sent.
    int m_nextChunk = 0;
    FlowScope m_flows;
};

} // namespace rackside::sim
