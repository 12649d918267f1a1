#include "core/media/picture.h"

#include "core/base/tr.h"
#include "core/media/decoded.h"
#include "core/media/jpeg.h"
#include "core/media/readers.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QRegularExpression>

namespace rackside::media {
namespace {

// Canon's, Fujifilm's, Olympus's and Panasonic's. Most others start as any TIFF does.
bool startsRawPhoto(const QByteArray &start)
{
    static const QRegularExpression signature(
        R"(^(?s:II\*\x00....CR\x02|....ftypcrx |FUJIFILMCCD-RAW|IIR[OS]\x08|MMOR\x00|IIU\x00))");
    return QString::fromLatin1(start.constData(), start.size()).contains(signature);
}

} // namespace

Result<std::optional<Source>> readPicture(const QString &path, QSize screen)
{
    const QFileInfo info(path);
    if (!info.isFile())
        return unusable(path, info.exists() ? Tr::tr("it is not an ordinary file")
                                            : Tr::tr("there is no such file"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return unusable(path, file.errorString());
    if (file.size() == 0)
        return unusable(path, Tr::tr("it is empty"));
    if (file.size() > maxVideoBytes)
        return unusable(path, Tr::tr("it is larger than the limit of %1").arg("2 GiB"));

    if (startsRawPhoto(file.peek(16)))
        return rawPhoto(path);
    const QString heif = heifFormat(file.peek(256));
    const QByteArray format = rasterFormat(file.peek(16));
    if (heif.isEmpty() && format.isEmpty())
        return std::optional<Source>();
    const Result<Source> source =
        heif.isEmpty() ? readRaster(path, format, screen) : readHeif(path, heif, screen);
    if (!source)
        return source.error();
    return std::optional(*source);
}

QImage compose(const QImage &picture, const Recipe &recipe, QSize screen)
{
    const bool fills = recipe.framing == Recipe::Framing::Fill;
    // A thin strip would become too long to scale whole.
    constexpr int longestShape = 20;
    const int most = longestShape * std::min(picture.width(), picture.height());
    if (const QSize kept = picture.size().boundedTo({most, most});
        fills && kept != picture.size()) {
        const QPoint corner(qRound((picture.width() - kept.width()) * recipe.crop.x()),
                            qRound((picture.height() - kept.height()) * recipe.crop.y()));
        return compose(picture.copy({corner, kept}), recipe, screen);
    }
    const QSize size =
        picture.size()
            .scaled(screen, fills ? Qt::KeepAspectRatioByExpanding : Qt::KeepAspectRatio)
            .expandedTo({1, 1});
    const QPointF share = fills ? recipe.crop : QPointF(0.5, 0.5);
    const QPoint corner(qRound((screen.width() - size.width()) * share.x()),
                        qRound((screen.height() - size.height()) * share.y()));

    QImage canvas(screen, QImage::Format_ARGB32_Premultiplied);
    canvas.fill(recipe.background);
    QPainter(&canvas).drawImage(
        corner, picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    return canvas;
}

QByteArray encodePng(const QImage &image, Effort effort)
{
    QBuffer buffer;
    image.save(&buffer, "png", effort == Effort::Quick ? 85 : -1);
    return buffer.data();
}

Converted convertStill(const Source &source, Recipe recipe, QSize screen, Format format)
{
    if (format == Format::Png) {
        recipe.background = Qt::transparent;
        const QImage image = compose(source.still, recipe, screen);
        return {format, encodePng(image, Effort::Usual), image};
    }
    const bool conforms = !source.plainJpeg.isEmpty() && source.pictureSize == screen;
    const QByteArray jpeg =
        conforms ? source.plainJpeg : encodeJpeg(compose(source.still, recipe, screen));
    return {Format::Jpeg, jpeg, QImage::fromData(jpeg), conforms};
}

} // namespace rackside::media
