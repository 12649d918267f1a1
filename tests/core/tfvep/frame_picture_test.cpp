#include "core/tfvep/video/stream.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QImageReader>
#include <QScopeGuard>

namespace rackside::test {

class FramePictureTest : public QObject
{
    Q_OBJECT

    static QByteArray frameOf(QSize size, QColor color)
    {
        QImage image(size, QImage::Format_RGB32);
        image.fill(color);
        QBuffer buffer;
        image.save(&buffer, "jpeg", 95);
        return buffer.data();
    }

private Q_SLOTS:
    // It comes first, since Qt never forgets a plug-in that it has found.
    void needsNoneOfQtsPlugIns()
    {
        const auto restore = qScopeGuard([paths = QCoreApplication::libraryPaths()] {
            QCoreApplication::setLibraryPaths(paths);
        });
        QCoreApplication::setLibraryPaths({});
        if (QImageReader::supportedImageFormats().contains("jpeg"))
            SKIP_VISIBLY("An earlier test has loaded Qt's JPEG plug-in.");
        QCOMPARE(tfvep::framePicture(tfvep::slateFor({}), {64, 64}).size(), QSize(64, 36));
    }

    void aSlateIsAJpegOfItsFramesSize()
    {
        const QImage slate = QImage::fromData(tfvep::slateFor(frameOf({801, 601}, Qt::red)));
        QCOMPARE(slate.size(), QSize(801, 601));
        QVERIFY(slate.pixelColor(400, 300).value() > 100 && slate.pixelColor(400, 9).value() < 9);
    }

    void keepsItsColoursAndShapeAtEveryScale()
    {
        const QByteArray frame = frameOf({1366, 768}, QColor(235, 126, 16));
        for (const int width : {2049, 1366, 683, 400, 200, 32}) {
            const QImage picture = tfvep::framePicture(frame, {width, 2000});
            QCOMPARE(picture.size(), QSize(width, width * 768 / 1366));
            const QColor corner = picture.pixelColor(picture.rect().bottomRight());
            QVERIFY2(corner.red() > 250 && std::abs(corner.green() - 128) < 5 && corner.blue() < 5,
                     qPrintable(corner.name()));
        }
    }

    void showsACutFrameAndRefusesWhatIsNone()
    {
        const QByteArray frame = frameOf({640, 480}, Qt::gray);
        QCOMPARE(tfvep::framePicture(frame.chopped(100), {64, 64}).size(), QSize(64, 48));
        for (const QByteArray &bad : {QByteArray(), QByteArray(500, 'x'), frame.first(100)})
            QVERIFY(tfvep::framePicture(bad, {64, 64}).isNull());
    }
};

RACKSIDE_TEST(FramePictureTest)

} // namespace rackside::test

#include "frame_picture_test.moc"
