// A QR code, dark on light in either palette, since that is what cameras read.
#pragma once

#include <QImage>
#include <QWidget>

namespace rackside::ui {

class QrCode : public QWidget
{
    Q_OBJECT

public:
    QrCode();

    // With none, it is blank.
    void setText(const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QImage m_modules;
};

} // namespace rackside::ui
