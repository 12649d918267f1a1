#include "ui/extenders/preview_card.h"

#include "ui/common/icons.h"
#include "ui/common/prompts.h"

#include <QShortcut>

namespace rackside::ui {

PreviewCard::PreviewCard(tfvep::Client &unit)
    : Card(tr("Picture")), m_unit(unit), m_view(new PictureView), m_window(new PictureView(this)),
      m_meter(new AudioMeter), m_rates(new ElidedLabel),
      m_snapshot(makeButton("snapshot", tr("Snapshot…"), icon("snapshot"))), m_banner(new Banner)
{
    QPushButton *popOutButton = makeButton("popOut", tr("Pop out"), icon("pop-out"));
    m_view->setObjectName("picture");
    m_window->setObjectName("pictureWindow");
    m_window->setWindowFlag(Qt::Window);
    m_window->resize(960, 540);
    m_rates->setObjectName("rates");
    m_rates->setForegroundRole(QPalette::PlaceholderText);
    titleRow()->insertWidget(1, m_rates, 1);
    titleRow()->addWidget(m_snapshot);
    titleRow()->addWidget(popOutButton);
    auto *row = new QHBoxLayout;
    row->addWidget(m_view, 1);
    row->addWidget(m_meter);
    body()->addWidget(m_banner);
    body()->addLayout(row, 1);

    const auto toggleFullScreen = [this] {
        m_window->setWindowState(m_window->windowState() ^ Qt::WindowFullScreen);
    };
    connect(m_window, &PictureView::doubleClicked, this, toggleFullScreen);
    connect(new QShortcut(Qt::Key_F11, m_window), &QShortcut::activated, this, toggleFullScreen);
    connect(new QShortcut(QKeySequence::Cancel, m_window), &QShortcut::activated, m_window,
            &QWidget::close);
    for (PictureView *view : {m_view, m_window})
        connect(view, &PictureView::roomChanged, this, &PreviewCard::fitDecoding);
    connect(m_view, &PictureView::doubleClicked, this, &PreviewCard::popOut);
    connect(popOutButton, &QPushButton::clicked, this, &PreviewCard::popOut);
    connect(m_snapshot, &QPushButton::clicked, this, &PreviewCard::askToSave);
    connect(&m_meterTimer, &QTimer::timeout, this,
            [this] { m_meter->showPeaks(m_unit.stream()->takeAudioPeaks()); });
    connect(&unit, &tfvep::Client::streamChanged, this, &PreviewCard::follow);
    connect(&unit, &tfvep::Client::ratesChanged, this, &PreviewCard::refresh);
    connect(&unit, &Device::statusChanged, this, &PreviewCard::refresh);
    connect(&unit, &Device::stateChanged, this, &PreviewCard::refresh);
    follow();
}

PreviewCard::~PreviewCard()
{
    m_flows.close();
    // They are hidden, and would say so, after this part of the card is gone.
    for (PictureView *view : {m_view, m_window})
        view->disconnect(this);
}

void PreviewCard::follow()
{
    if (const tfvep::Stream *stream = m_unit.stream())
        connect(stream, &tfvep::Stream::pictureChanged, this, &PreviewCard::showPicture);
    m_meter->clear();
    fitDecoding();
    showPicture();
}

void PreviewCard::fitDecoding()
{
    tfvep::Stream *stream = m_unit.stream();
    if (stream)
        stream->setPictureSize(m_view->room().expandedTo(m_window->room()));
    if (stream && m_view->isVisible())
        m_meterTimer.start(50ms);
    else
        m_meterTimer.stop();
}

void PreviewCard::showPicture()
{
    const QImage picture = m_unit.stream() ? m_unit.stream()->picture() : QImage();
    const bool isFirstOrLast = picture.isNull() || m_view->picture().isNull();
    m_view->setPicture(picture);
    m_window->setPicture(picture);
    if (isFirstOrLast)
        refresh();
}

QString PreviewCard::notice() const
{
    const tfvep::Stream *stream = m_unit.stream();
    if (!stream) {
        return m_unit.status().state == ConnectionStatus::State::Disconnected
                   ? tr("Connect to wake this sender and see its picture")
                   : tr("Connecting…");
    }
    if (const QString warning = m_unit.warning(); !warning.isEmpty())
        return warning;
    if (stream->rates() && stream->rates()->framesPerSecond == 0)
        return tr("No picture is arriving. The diagnosis says why.");
    return stream->picture().isNull() ? tr("Waiting for the first frame…") : QString();
}

void PreviewCard::refresh()
{
    const tfvep::Stream *stream = m_unit.stream();
    const QString why = notice();
    m_view->setNotice(why);
    m_window->setNotice(why);
    m_window->setWindowTitle(m_unit.name());
    m_snapshot->setEnabled(why.isEmpty());
    if (stream && stream->rates() && stream->rates()->packetsPerSecond > 0) {
        const tfvep::StreamRates &rates = *stream->rates();
        m_rates->setText(tr("%1 frames/s  ·  %2 Mbit/s  ·  %3% lost")
                             .arg(qRound(rates.framesPerSecond))
                             .arg(rates.mbitPerSecond, 0, 'f', 1)
                             .arg(qRound(rates.lossPercent())));
    } else {
        m_rates->clear();
    }
}

void PreviewCard::popOut()
{
    m_window->show();
    m_window->raise();
    m_window->activateWindow();
}

void PreviewCard::askToSave()
{
    // The frame of the click, not of the moment when a name has been chosen.
    const QByteArray frame = m_unit.stream()->frame();
    const QString name =
        m_unit.name() + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmmss") + ".jpg";
    chooseFileToSave(this, tr("Save Snapshot"), tr("JPEG pictures (*.jpg *.jpeg)"), name,
                     [this, frame](const QString &path) {
                         m_banner->watch(save(path, frame), [this, path](Done) {
                             m_banner->showMessage(Tone::Good, tr("Saved as %1.").arg(path));
                         });
                     });
}

Task<Result<>> PreviewCard::save(QString path, QByteArray frame)
{
    const Pending<> writing =
        m_flows.inBackground([path, frame] { return writeFile(path, frame); });
    co_return co_await writing;
}

} // namespace rackside::ui
