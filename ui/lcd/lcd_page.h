// One screen: the preview on the left; its slots, live display and settings on the right.
#pragma once

#include "ui/common/device_page.h"
#include "ui/common/icons.h"
#include "ui/lcd/media_card.h"
#include "ui/lcd/slot_model.h"

#include <QProgressBar>

namespace rackside::ui {

class LiveCard;
class ScreenCard;
class SlotView;

class LcdPage : public DevicePage
{
    Q_OBJECT

public:
    LcdPage(Workspace &workspace, const QString &id);

    bool isUploading() const { return !m_uploader.jobs().empty(); }

protected:
    void refresh() override;

private:
    QWidget *makeSlotCard();
    QPushButton *makeMoreButton();
    void refreshProgress();
    haf700::UploadJob jobForPreview(haf700::Place place) const;
    void dropOnSlots(haf700::Slot first, const QStringList &paths);
    void uploadToSlots(const QList<haf700::UploadJob> &jobs);
    void uploadForGood(haf700::Place::Kind kind, const QString &consequence);
    void upload(const haf700::UploadJob &job);
    void noteOutcome(Tone tone, const QString &line);
    void askToDelete(std::optional<haf700::Slot> slot);

    Handle<haf700::Client> m_screen;
    haf700::Uploader m_uploader;
    SlotModel m_model;
    MediaCard *m_media = new MediaCard;
    LiveCard *m_live;
    ScreenCard *m_settings;
    SlotView *m_slots;
    QPushButton *m_send = makeButton("send", {}, icon("save"));
    QPushButton *m_delete = makeButton("delete", tr("Delete…"), icon("remove"));
    QList<QAction *> m_fileActions;
    QPushButton *m_more = nullptr;
    QWidget *m_progressRow = new QWidget;
    QProgressBar *m_progress = named(new QProgressBar, "progress", tr("Upload"));
    ElidedLabel *m_progressText = new ElidedLabel;
    QPushButton *m_cancel = makeButton("cancelUpload", tr("Cancel"));
    Banner *m_banner = named(new Banner, "uploadBanner");
    QStringList m_outcomes; // Of the present run of uploads.
    Tone m_outcomeTone = Tone::Good;
};

} // namespace rackside::ui
