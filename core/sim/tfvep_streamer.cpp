#include "core/sim/tfvep_streamer.h"

#include "core/base/bytes.h"
#include "core/link/adapter.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QtEndian>

#include <cmath>
#include <numbers>

namespace rackside::sim {
namespace {

constexpr Milliseconds streamTick = 5ms;
constexpr qsizetype jpegBytesPerChunk = 1020;
constexpr quint16 firstFrameNumber = 65500; // So that every run crosses the wrap.
constexpr int testCardFrames = 50;
constexpr int sampleRate = 48000;
constexpr int samplePairsPerPacket = 124;
constexpr double fullTurn = 2 * std::numbers::pi;

// In video levels, and without text: fonts need a window system.
Result<QByteArray> drawTestCard(QSize size, qsizetype frame)
{
    QImage card(size, QImage::Format_RGB32);
    card.fill(QColor(16, 16, 16));
    QPainter painter(&card);
    painter.scale(size.width() / 160.0, size.height() / 90.0);
    double left = 0;
    for (const QRgb bar : {0xB4B4B4, 0xB4B410, 0x10B4B4, 0x10B410, 0xB410B4, 0xB41010, 0x1010B4}) {
        painter.fillRect(QRectF(left, 0, 160.0 / 7 + 1, 62), QColor(bar));
        left += 160.0 / 7;
    }
    for (int step = 0; step < 10; ++step) {
        const int level = 16 + step * 219 / 9;
        painter.fillRect(QRectF(16 * step, 62, 17, 12), QColor(level, level, level));
    }
    const double turn = static_cast<double>(frame) / testCardFrames;
    const QColor white(235, 235, 235);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(74 - 70 * std::cos(turn * fullTurn), 78, 12, 8), white);
    painter.setPen(QPen(white, 1.2, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(QColor(16, 16, 16));
    painter.translate(80, 31);
    painter.drawEllipse(QPointF(), 20, 20);
    painter.rotate(360 * turn);
    painter.drawLine(QPointF(), QPointF(0, -17));
    painter.end();

    QBuffer jpeg;
    if (!card.save(&jpeg, "jpeg", 85))
        return Error{ErrorCode::Unsupported, "Qt has no JPEG plug-in."};
    return jpeg.data();
}

// A tone that swells on the left while it fades on the right.
QByteArray tonePacket(qint64 number)
{
    QByteArray packet =
        '\0' + QByteArray(11, '\x55') + QByteArray(4 + 8 * samplePairsPerPacket, '\0');
    const double start = static_cast<double>(number) * samplePairsPerPacket / sampleRate;
    const double swell = 0.2 * std::sin(start * fullTurn / 2);
    char *sample = packet.data() + 16;
    for (int pair = 0; pair < samplePairsPerPacket; ++pair, sample += 8) {
        const double wave =
            INT32_MAX * std::sin((start + 1.0 * pair / sampleRate) * 1000 * fullTurn);
        qToBigEndian(static_cast<qint32>(wave * (0.25 + swell)), sample);
        qToBigEndian(static_cast<qint32>(wave * (0.25 - swell)), sample + 4);
    }
    return packet;
}

} // namespace

TfvepStreamer::TfvepStreamer(TfvepPicture picture)
    : m_picture(std::move(picture)), m_drawsTestCard(m_picture.frames.isEmpty())
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &TfvepStreamer::sendDue);
}

Result<> TfvepStreamer::bind(const QHostAddress &address)
{
    for (const auto &[socket, port] :
         {std::pair(&m_video, tfvep::videoPort), std::pair(&m_frameStarts, tfvep::frameStartPort),
          std::pair(&m_audio, tfvep::audioPort)}) {
        if (const Result<> bound = bindShared(*socket, address, port); !bound)
            return bound;
        socket->setSocketOption(QUdpSocket::MulticastLoopbackOption, 0);
    }
    m_wire.open(address);
    return Done{};
}

void TfvepStreamer::setPorts(quint16 video, quint16 audio)
{
    m_videoPort = video;
    m_audioPort = audio;
}

void TfvepStreamer::setDestinations(const QList<QHostAddress> &destinations)
{
    m_destinations = destinations;
    if (destinations.isEmpty()) {
        m_timer.stop();
    } else if (!m_timer.isActive()) {
        m_startedAt = Clock::now();
        m_frameOfRun = -1;
        m_audioOfRun = 0;
        m_timer.start(streamTick);
    }
}

void TfvepStreamer::sendDue()
{
    const double seconds = std::chrono::duration<double>(Clock::now() - m_startedAt).count();
    sendAudioUpTo(seconds);
    const double position = seconds * m_picture.framesPerSecond;
    if (const auto due = static_cast<qint64>(position); due > m_frameOfRun) {
        sendChunksUpTo(1);
        // After a short delay it catches up; after a long one it skips, as a camera would.
        m_frameOfRun = due - m_frameOfRun > 3 ? due : m_frameOfRun + 1;
        drawNextFrame();
        if (m_picture.frames.isEmpty())
            return;
        const qsizetype loop = m_drawsTestCard ? testCardFrames : m_picture.frames.size();
        m_frame = m_picture.frames.value(m_framesSent % loop, m_picture.frames.last());
        m_nextChunk = 0;
        ByteWriter start(ByteOrder::Big);
        start.u32(0).u16(firstFrameNumber + m_framesSent).field({}, 14);
        send(m_frameStarts, start.written(), tfvep::frameStartPort);
    }
    sendChunksUpTo(std::min(1.0, 1.2 * (position - static_cast<double>(m_frameOfRun))));
}

void TfvepStreamer::sendChunksUpTo(double share)
{
    const qsizetype chunks = (m_frame.size() + jpegBytesPerChunk - 1) / jpegBytesPerChunk;
    for (; m_nextChunk < static_cast<double>(chunks) * share; ++m_nextChunk) {
        const bool isLast = m_nextChunk == chunks - 1;
        ByteWriter chunk(ByteOrder::Big);
        chunk.u16(firstFrameNumber + m_framesSent)
            .u16(m_nextChunk | (isLast ? tfvep::lastChunkFlag : 0));
        chunk.field(QByteArrayView(m_frame).sliced(m_nextChunk * jpegBytesPerChunk),
                    jpegBytesPerChunk);
        sendChunk(chunk.written());
        m_framesSent += isLast ? 1 : 0;
    }
}

void TfvepStreamer::sendAudioUpTo(double seconds)
{
    constexpr qint64 longestBurst = 40;
    const auto due = static_cast<qint64>(seconds * sampleRate / samplePairsPerPacket);
    for (m_audioOfRun = std::max(m_audioOfRun, due - longestBurst); m_audioOfRun < due;
         ++m_audioOfRun)
        send(m_audio, tonePacket(m_audioOfRun), m_audioPort);
}

void TfvepStreamer::sendChunk(const QByteArray &chunk)
{
    if (!m_hasLengthBug)
        send(m_video, chunk, m_videoPort);
    else if (!m_wire.send(chunk, m_destinations.value(0), m_videoPort))
        send(m_video, chunk.left(tfvep::cutDatagramSize), m_videoPort);
}

void TfvepStreamer::send(QUdpSocket &socket, const QByteArray &datagram, quint16 port)
{
    for (const QHostAddress &destination : m_destinations)
        socket.writeDatagram(datagram, destination, port);
}

Task<> TfvepStreamer::drawNextFrame()
{
    if (!m_drawsTestCard || m_picture.frames.size() == testCardFrames
        || std::exchange(m_drawing, true))
        co_return;
    const Pending<QByteArray> drawing =
        m_flows.inBackground([size = m_picture.size, frame = m_picture.frames.size()] {
            return drawTestCard(size, frame);
        });
    const Result<QByteArray> jpeg = co_await drawing;
    if (!jpeg)
        co_return;
    m_picture.frames.append(*jpeg);
    m_drawing = false;
}

} // namespace rackside::sim
