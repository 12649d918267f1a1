#include "core/media/picture.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QBuffer>
#include <QColorSpace>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QSvgRenderer>

namespace rackside::media {
namespace {

struct JpegLayout
{
    bool isPlain = false; // Baseline, three components, 4:2:0.
    bool isComplete = false;
};

// A decoder fills the missing part of a cut-off JPEG with grey and reports no error.
JpegLayout inspectJpeg(const QByteArray &bytes)
{
    constexpr quint8 baselineFrame = 0xC0;
    constexpr quint8 startOfScan = 0xDA;
    JpegLayout layout;
    qsizetype at = 2;
    while (byteAt(bytes, at) == 0xFF && byteAt(bytes, at + 1) != startOfScan) {
        if (byteAt(bytes, at + 1) == baselineFrame) {
            layout.isPlain = byteAt(bytes, at + 9) == 3 && byteAt(bytes, at + 11) == 0x22
                             && byteAt(bytes, at + 14) == 0x11 && byteAt(bytes, at + 17) == 0x11;
        }
        const bool isFill = byteAt(bytes, at + 1) == 0xFF;
        at += isFill ? 1 : 2 + (byteAt(bytes, at + 2) << 8 | byteAt(bytes, at + 3));
    }
    layout.isComplete = bytes.indexOf("\xFF\xD9", at) >= 0;
    return layout;
}

Error badPicture(const QString &path, const QString &cause)
{
    return badInput(Tr::tr("Cannot use %1: %2.").arg(printable(QFileInfo(path).fileName()), cause));
}

// Just large enough to fill the screen, whichever way up.
QSize workingSize(QSize original, QSize screen)
{
    const int side = std::max(screen.width(), screen.height());
    return original.scaled(side, side, Qt::KeepAspectRatioByExpanding)
        .boundedTo(QSize(maxPictureSide, maxPictureSide));
}

Result<std::optional<Source>> readSvg(const QString &path, QSize screen)
{
    const Result<QByteArray> bytes = readFile(path, maxSvgBytes);
    if (!bytes)
        return bytes.error();
    // Without its declaration, which may name an encoding that the file was not saved in.
    QString text = decodeText(*bytes).text.trimmed();
    if (text.startsWith("<?xml"))
        text = text.mid(text.indexOf("?>") + 2);
    QSvgRenderer renderer(text.toUtf8());
    if (!renderer.isValid() || renderer.defaultSize().isEmpty())
        return badPicture(path, Tr::tr("it is not a valid SVG drawing"));
    QImage image(workingSize(renderer.defaultSize(), screen), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    {
        QPainter painter(&image);
        renderer.render(&painter);
    }
    return std::optional(Source{.path = path, .still = image, .pictureSize = image.size()});
}

// Qt gives no size for an oversized BMP, and for a GIF that of its first frame.
QSize sizeInHeader(const QByteArray &bytes, const QByteArray &format)
{
    constexpr quint32 shortestModernBmpHeader = 40;
    ByteReader header(bytes, ByteOrder::Little);
    header.skip(format == "gif" ? 6 : 14);
    if (format == "gif")
        return QSize{header.u16(), header.u16()};
    if (format == "bmp" && header.u32() >= shortestModernBmpHeader)
        return QSize{static_cast<int>(header.u32()), static_cast<int>(header.u32())};
    return {};
}

Result<> checkPictureSize(const QString &path, QSize size, bool isJpeg)
{
    const int megapixels = isJpeg ? maxJpegMegapixels : maxPictureMegapixels;
    if (std::max(size.width(), size.height()) <= maxPictureSide
        && qint64(size.width()) * size.height() <= megapixels * qint64(1'000'000))
        return Done{};
    return badPicture(path,
                      Tr::tr("it is %1x%2 pixels, and the limit is %3 a side and %4 megapixels")
                          .arg(size.width())
                          .arg(size.height())
                          .arg(maxPictureSide)
                          .arg(megapixels));
}

Result<std::optional<Source>> readRaster(const QString &path, const QByteArray &format,
                                         QSize screen)
{
    Result<QByteArray> bytes = readFile(path, maxPictureBytes);
    if (!bytes)
        return bytes.error();
    QBuffer buffer(&*bytes);
    QImageReader::setAllocationLimit(600); // In MiB; the limits below are the ones that count.
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const bool isJpeg = format == "jpeg";
    const QSize size = reader.size().expandedTo(sizeInHeader(*bytes, format));
    if (const Result<> fits = checkPictureSize(path, size, isJpeg); !fits)
        return fits.error();
    const bool moves = reader.supportsAnimation() && reader.imageCount() > 1;
    if (moves && format == "gif")
        return std::optional<Source>();

    const JpegLayout jpeg = isJpeg ? inspectJpeg(*bytes) : JpegLayout{.isComplete = true};
    const QSize working = workingSize(size, screen);
    if (isJpeg && size.width() > 2 * working.width())
        reader.setScaledSize(working * 2);
    const bool isUpright = reader.transformation() == QImageIOHandler::TransformationNone;
    QImage image = reader.read();
    if (image.isNull() || !jpeg.isComplete)
        return badPicture(path, Tr::tr("the picture is damaged or cut short"));

    const QColorSpace colours = image.colorSpace();
    image = image
                .scaled(workingSize(image.size(), screen), Qt::IgnoreAspectRatio,
                        Qt::SmoothTransformation)
                .convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (colours.isValid()) {
        image.setColorSpace(colours);
        image.convertToColorSpace(QColorSpace::SRgb);
    }
    return std::optional(
        Source{.path = path,
               .still = image,
               .plainJpeg = jpeg.isPlain && isUpright && size == screen ? *bytes : QByteArray(),
               .pictureSize = size,
               .losesAnimation = moves});
}

QByteArray encodeImage(const QImage &image, const char *format, int quality)
{
    QBuffer buffer;
    image.save(&buffer, format, quality);
    return buffer.data();
}

} // namespace

Result<std::optional<Source>> readPicture(const QString &path, QSize screen)
{
    const QFileInfo info(path);
    if (!info.isFile())
        return badPicture(path, info.exists() ? Tr::tr("it is not an ordinary file")
                                              : Tr::tr("there is no such file"));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return badPicture(path, file.errorString());
    if (file.size() == 0)
        return badPicture(path, Tr::tr("it is empty"));
    if (file.size() > maxVideoBytes)
        return badPicture(path, Tr::tr("it is larger than the limit of %1").arg("2 GiB"));

    const QString start = decodeText(file.peek(8 * kibibyte)).text.trimmed();
    if (start.startsWith('<') && start.contains("<svg"))
        return readSvg(path, screen);
    // Formats without a signature, such as TGA and WBMP, would claim some videos.
    const QByteArray format = QImageReader::imageFormat(&file);
    const QByteArrayList trusted{"jpeg", "png", "gif", "webp", "bmp", "tiff", "ppm", "pgm", "pbm"};
    if (!trusted.contains(format))
        return std::optional<Source>();
    return readRaster(path, format, screen);
}

QImage compose(const QImage &picture, const Recipe &recipe, QSize screen)
{
    const bool fills = recipe.framing == Recipe::Framing::Fill;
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

QByteArray encodeJpeg(const QImage &image)
{
    return encodeImage(image, "jpeg", 90); // Above 90, Qt writes 4:4:4.
}

Converted convertStill(const Source &source, Recipe recipe, QSize screen, Format format)
{
    if (format == Format::Png) {
        recipe.background = Qt::transparent;
        const QImage image = compose(source.still, recipe, screen);
        return {format, encodeImage(image, "png", -1), image};
    }
    const bool conforms = !source.plainJpeg.isEmpty() && source.pictureSize == screen;
    const QByteArray jpeg =
        conforms ? source.plainJpeg : encodeJpeg(compose(source.still, recipe, screen));
    return {Format::Jpeg, jpeg, QImage::fromData(jpeg), conforms};
}

} // namespace rackside::media
