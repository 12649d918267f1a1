// The live picture of one sender, with its rates, its meters, Snapshot, Record and a window of its
// own.
#pragma once

#include "core/tfvep/client.h"
#include "core/tfvep/video/recorder.h"
#include "ui/common/banner.h"
#include "ui/common/icons.h"

namespace rackside::ui {

class SenderView;

class PreviewCard : public Card
{
    Q_OBJECT

public:
    // Its parts are called "picture", "rates", "snapshot", "record", "popOut" and "pictureWindow".
    explicit PreviewCard(const tfvep::Client &unit);

    bool isRecording() const { return m_recorder.isRecording(); }

private:
    void refresh();
    QString suggestedName(const QString &suffix) const;
    void askToSave();
    void toggleRecording();
    void showRecorded(const QString &path, const tfvep::Recording &recording);

    const tfvep::Client &m_unit;
    SenderView *m_view;
    QLabel *m_rates = named(new ElidedLabel, "rates");
    QPushButton *m_snapshot = makeButton("snapshot", tr("Snapshot…"), icon("snapshot"));
    QPushButton *m_record = makeButton("record", {});
    Banner *m_banner = new Banner;
    tfvep::Recorder m_recorder;
};

} // namespace rackside::ui
