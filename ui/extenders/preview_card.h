// The live picture of one sender, with its rates, its meters, Snapshot and a window of its own.
#pragma once

#include "core/tfvep/client.h"
#include "ui/common/banner.h"
#include "ui/extenders/picture_view.h"

namespace rackside::ui {

class PreviewCard : public Card
{
    Q_OBJECT

public:
    // Its parts are called "picture", "rates", "snapshot", "popOut" and "pictureWindow".
    explicit PreviewCard(tfvep::Client &unit);
    ~PreviewCard() override;

private:
    void follow();
    void refresh();
    void fitDecoding();
    void showPicture();
    QString notice() const;
    void popOut();
    void askToSave();
    Task<Result<>> save(QString path, QByteArray frame);

    tfvep::Client &m_unit;
    PictureView *m_view;
    PictureView *m_window;
    AudioMeter *m_meter;
    QLabel *m_rates;
    QPushButton *m_snapshot;
    Banner *m_banner;
    QTimer m_meterTimer;
    FlowScope m_flows;
};

} // namespace rackside::ui
