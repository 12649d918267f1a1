#include "ui/extenders/preview_card.h"

#include "ui/common/prompts.h"
#include "ui/extenders/sender_view.h"

namespace rackside::ui {

PreviewCard::PreviewCard(const tfvep::Client &unit)
    : Card(tr("Picture")), m_unit(unit), m_view(new SenderView(unit)), m_recorder(unit)
{
    QPushButton *popOutButton = makeButton("popOut", tr("Pop out"), icon("pop-out"));
    auto *own = named(new SenderView(unit, 0ms, this), "pictureWindow");
    m_view->setObjectName("picture");
    makePopOut(*own);
    m_rates->setForegroundRole(QPalette::PlaceholderText);
    titleRow()->insertWidget(1, m_rates, 1);
    addAll(titleRow(), {m_snapshot, m_record, popOutButton});
    addAll(body(), {m_banner, {makeRow({{m_view, 1}, m_view->makeMeter()}), 1}});

    connect(own, &PictureView::doubleClicked, own, [own] { toggleFullScreen(*own); });
    connect(m_view, &PictureView::doubleClicked, own, [own] { bringUp(*own); });
    connect(popOutButton, &QPushButton::clicked, own, [own] { bringUp(*own); });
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
    const auto save = [this, frame = m_unit.stream()->frame()](const QString &path) {
        m_banner->watchWork(
            [=] {
                const Result<> named = checkSuffix(path, "jpg");
                return named ? writeFile(path, frame) : named;
            },
            [this, path](Done) {
                m_banner->showMessage(Tone::Good, tr("Saved as %1.").arg(path));
            });
    };
    chooseFileToSave(this, tr("Save Snapshot"), tr("JPEG pictures (*.jpg *.jpeg)"),
                     suggestedName(".jpg"), save);
}

} // namespace rackside::ui
