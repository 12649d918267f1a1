// A frame as the round screen shows it. Dragging it, or the arrow keys, move the crop.
#pragma once

#include <QImage>
#include <QWidget>

class QMimeData;

namespace rackside::ui {

// The local files of a drag, but for sites, which the window opens.
QStringList droppedFiles(const QMimeData &data);

// Paints the image as a disc that fills the box.
void paintDisc(QPainter &painter, const QRectF &box, const QImage &image);

class RoundPreview : public QWidget
{
    Q_OBJECT

public:
    RoundPreview();

    void setImage(const QImage &image);
    const QImage &image() const { return m_image; }
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    // In widths of the screen.
    void dragged(const QPointF &distance);
    void fileDropped(const QString &path);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QRectF disc() const;

    QImage m_image;
    QPointF m_pointer;
};

} // namespace rackside::ui
