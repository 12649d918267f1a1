// The live picture of one sender, with its rates, its meters, Snapshot, Record and a window of its
// own.
#pragma once

#include "core/tfvep/client.h"
#include "core/tfvep/video/recorder.h"
#include "ui/common/banner.h"

namespace rackside::ui {

class SenderView;

class PreviewCard : public Card
{
    Q_OBJECT

public:
    // Its parts are called "picture", "rates", "snapshot", "record", "popOut" and "pictureWindow".
    explicit PreviewCard(const tfvep::Client &unit);
    ~PreviewCard() override { m_flows.close(); }

    bool isRecording() const { return m_recorder.isRecording(); }

private:
    void refresh();
    QString suggestedName(const QString &suffix) const;
    void askToSave();
    Task<Result<>> save(QString path, QByteArray frame);
    void toggleRecording();
    void showRecorded(const QString &path, const tfvep::Recording &recording);

    const tfvep::Client &m_unit;
    SenderView *m_view;
    QLabel *m_rates;
    QPushButton *m_snapshot;
    QPushButton *m_record;
    Banner *m_banner;
    tfvep::Recorder m_recorder;
    FlowScope m_flows;
};

} // namespace rackside::ui
