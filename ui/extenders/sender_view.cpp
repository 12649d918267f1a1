#include "ui/extenders/sender_view.h"

#include <QShortcut>

namespace rackside::ui {

SenderView::SenderView(const tfvep::Client &unit, Milliseconds interval, QWidget *parent)
    : PictureView(parent), m_unit(unit), m_interval(interval)
{
    connect(this, &PictureView::roomChanged, this, &SenderView::fitDecoding);
    connect(&unit, &tfvep::Client::streamChanged, this, &SenderView::follow);
    connect(&unit, &tfvep::Client::ratesChanged, this, &SenderView::refresh);
    connect(&unit, &Device::statusChanged, this, &SenderView::refresh);
    connect(&unit, &Device::stateChanged, this, &SenderView::refresh);
    follow();
}

SenderView::~SenderView()
{
    if (m_stream)
        m_stream->setView(this, {});
}

AudioMeter *SenderView::makeMeter()
{
    auto *meter = new AudioMeter;
    connect(this, &SenderView::peaksMeasured, meter, &AudioMeter::showPeaks);
    connect(&m_unit, &tfvep::Client::streamChanged, meter, &AudioMeter::clear);
    return meter;
}

void SenderView::follow()
{
    m_stream = m_unit.stream();
    if (m_stream) {
        connect(m_stream, &tfvep::Stream::pictureChanged, this, &SenderView::showPicture);
        connect(m_stream, &tfvep::Stream::peaksMeasured, this, &SenderView::peaksMeasured);
    }
    fitDecoding();
    showPicture();
}

void SenderView::fitDecoding()
{
    if (m_stream)
        m_stream->setView(this, {room(), m_interval});
}

void SenderView::showPicture()
{
    const QImage next = m_stream ? m_stream->picture() : QImage();
    const bool isFirstOrLast = next.isNull() || picture().isNull();
    setPicture(next);
    if (isFirstOrLast)
        refresh();
}

QString SenderView::notice() const
{
    if (!m_stream) {
        return m_unit.status().state == ConnectionStatus::State::Disconnected
                   ? tr("Connect to wake this sender and see its picture")
                   : tr("Connecting…");
    }
    if (const QString warning = m_unit.warning(); !warning.isEmpty())
        return warning;
    if (m_stream->rates() && m_stream->rates()->framesPerSecond == 0)
        return tr("No picture is arriving. The diagnosis says why.");
    return m_stream->picture().isNull() ? tr("Waiting for the first frame…") : QString();
}

QString SenderView::ratesText() const
{
    if (!m_stream || !m_stream->rates() || m_stream->rates()->packetsPerSecond == 0)
        return {};
    const tfvep::StreamRates &rates = *m_stream->rates();
    return tr("%1 frames/s  ·  %2 Mbit/s  ·  %3% lost")
        .arg(qRound(rates.framesPerSecond))
        .arg(rates.mbitPerSecond, 0, 'f', 1)
        .arg(qRound(rates.lossPercent()));
}

void SenderView::refresh()
{
    setNotice(notice());
    setRecorded(m_unit.isRecorded());
    setWindowTitle(m_unit.name());
    Q_EMIT refreshed();
}

void makePopOut(QWidget &view)
{
    view.setWindowFlag(Qt::Window);
    view.resize(960, 540);
    QObject::connect(new QShortcut(Qt::Key_F11, &view), &QShortcut::activated, &view,
                     [&view] { toggleFullScreen(view); });
    QObject::connect(new QShortcut(QKeySequence::Cancel, &view), &QShortcut::activated, &view,
                     &QWidget::close);
}

void toggleFullScreen(QWidget &window)
{
    window.setWindowState(window.windowState() ^ Qt::WindowFullScreen);
}

} // namespace rackside::ui
