#include "ui/extenders/preview_card.h"

#include "ui/common/icons.h"
#include "ui/common/prompts.h"
#include "ui/extenders/sender_view.h"

namespace rackside::ui {

PreviewCard::PreviewCard(const tfvep::Client &unit)
    : Card(tr("Picture")), m_unit(unit), m_view(new SenderView(unit)), m_rates(new ElidedLabel),
      m_snapshot(makeButton("snapshot", tr("Snapshot…"), icon("snapshot"))),
      m_record(makeButton("record", {})), m_banner(new Banner), m_recorder(unit)
{
    QPushButton *popOutButton = makeButton("popOut", tr("Pop out"), icon("pop-out"));
    auto *own = new SenderView(unit, 0ms, this);
    m_view->setObjectName("picture");
    own->setObjectName("pictureWindow");
    makePopOut(*own);
    m_rates->setObjectName("rates");
    m_rates->setForegroundRole(QPalette::PlaceholderText);
    titleRow()->insertWidget(1, m_rates, 1);
    titleRow()->addWidget(m_snapshot);
    titleRow()->addWidget(m_record);
    titleRow()->addWidget(popOutButton);
    auto *row = new QHBoxLayout;
    row->addWidget(m_view, 1);
    row->addWidget(m_view->makeMeter());
    body()->addWidget(m_banner);
    body()->addLayout(row, 1);

    connect(own, &PictureView::doubleClicked, own, [own] { toggleFullScreen(*own); });
    connect(m_view, &PictureView::doubleClicked, own, [own] { popOut(*own); });
    connect(popOutButton, &QPushButton::clicked, own, [own] { popOut(*own); });
    connect(m_snapshot, &QPushButton::clicked, this, &PreviewCard::askToSave);
    connect(m_record, &QPushButton::clicked, this, &PreviewCard::toggleRecording);
    connect(m_view, &SenderView::refreshed, this, &PreviewCard::refresh);
    connect(&m_recorder, &tfvep::Recorder::progressed, this, [this](const tfvep::Recording &soFar) {
        const QTime time = QTime(0, 0).addMSecs(static_cast<int>(soFar.duration.count()));
        m_banner->showMessage(Tone::Accent, tr("Recording: %1, %2, frames lost: %3")
                                                .arg(time.toString("H:mm:ss"),
                                                     locale().formattedDataSize(soFar.bytes))
                                                .arg(soFar.lostFrames));
    });
    refresh();
}

void PreviewCard::refresh()
{
    m_snapshot->setEnabled(m_view->isLive());
    m_record->setEnabled(m_view->isLive() || isRecording());
    m_record->setText(isRecording() ? tr("Stop recording") : tr("Record…"));
    m_record->setIcon(icon("record", isRecording() ? Tone::Bad : Tone::Plain));
    m_rates->setText(m_view->ratesText());
}

QString PreviewCard::suggestedName(const QString &suffix) const
{
    return m_unit.name() + QDateTime::currentDateTime().toString(" yyyy-MM-dd HHmmss") + suffix;
}

void PreviewCard::toggleRecording()
{
    if (isRecording()) {
        m_recorder.stop();
        return;
    }
    chooseFileToSave(this, tr("Record"), tr("Matroska videos (*.mkv)"), suggestedName(".mkv"),
                     [this](const QString &path) {
                         whenDone(m_recorder.record(path), this,
                                  [this, path](const tfvep::Recording &recording) {
                                      showRecorded(path, recording);
                                  });
                         refresh();
                     });
}

void PreviewCard::showRecorded(const QString &path, const tfvep::Recording &recording)
{
    QStringList sentences;
    if (recording.failure)
        sentences.append(recording.failure->message);
    if (recording.frames > 0) {
        sentences.append(tr("Recorded to %1. Frames: %2, lost: %3.")
                             .arg(path, QString::number(recording.frames),
                                  QString::number(recording.lostFrames)));
    }
    m_banner->showMessage(recording.failure ? Tone::Bad : Tone::Good, sentences.join(' '));
    refresh();
}

void PreviewCard::askToSave()
{
    // The frame of the click, not of the moment when a name has been chosen.
    const QByteArray frame = m_unit.stream()->frame();
    chooseFileToSave(this, tr("Save Snapshot"), tr("JPEG pictures (*.jpg *.jpeg)"),
                     suggestedName(".jpg"), [this, frame](const QString &path) {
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
