#include "ui/remote/qr_code.h"

#include <QPainter>
#include <qrcodegen.hpp>

namespace rackside::ui {

QrCode::QrCode()
{
    setObjectName("qrCode");
    setAccessibleName(tr("Pairing code"));
    setFixedSize(QSize(12, 12) * fontMetrics().height());
}

void QrCode::setText(const QString &text)
{
    constexpr int quietZone = 4;
    m_modules = {};
    if (!text.isEmpty()) {
        const auto code =
            qrcodegen::QrCode::encodeText(text.toUtf8().constData(), qrcodegen::QrCode::Ecc::LOW);
        m_modules = QImage(QSize(1, 1) * (code.getSize() + 2 * quietZone), QImage::Format_RGB32);
        for (int y = 0; y < m_modules.height(); ++y) {
            for (int x = 0; x < m_modules.width(); ++x)
                m_modules.setPixelColor(
                    x, y, code.getModule(x - quietZone, y - quietZone) ? Qt::black : Qt::white);
        }
    }
    update();
}

void QrCode::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_modules.isNull() ? palette().base() : Qt::white);
    if (m_modules.isNull())
        return;
    QRect box({}, m_modules.size() * std::max(1, width() / m_modules.width()));
    box.moveCenter(rect().center());
    painter.drawImage(box, m_modules);
}

} // namespace rackside::ui
