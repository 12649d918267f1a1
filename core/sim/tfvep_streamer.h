// The picture and sound of a simulated sender, paced as a real one paces them.
#pragma once

#include "core/base/flow.h"
#include "core/sim/short_length_wire.h"
#include "core/tfvep/video/av_packets.h"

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
    void setPorts(quint16 video, quint16 audio);
    // Where it cannot write short lengths, it leaves out the bytes that a socket would lose.
    void addLengthBug() { m_hasLengthBug = true; }

    const TfvepPicture &picture() const { return m_picture; }
    bool isStreaming() const { return m_timer.isActive(); }
    qint64 framesSent() const { return m_framesSent; }

private:
    void sendDue();
    void sendChunksUpTo(double share);
    void sendAudioUpTo(double seconds);
    void sendChunk(const QByteArray &chunk);
    void send(QUdpSocket &socket, const QByteArray &datagram, quint16 port);
    Task<> drawNextFrame();

    TfvepPicture m_picture;
    bool m_drawsTestCard;
    bool m_drawing = false;
    bool m_hasLengthBug = false;
    // A real sender sends each from the port that it goes to.
    QUdpSocket m_video;
    QUdpSocket m_frameStarts;
    QUdpSocket m_audio;
    ShortLengthWire m_wire;
    quint16 m_videoPort = tfvep::videoPort;
    quint16 m_audioPort = tfvep::audioPort;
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
