#include "core/base/tr.h"
#include "core/media/decoded.h"
#include "core/media/jpeg.h"
#include "core/media/picture.h"
#include "core/media/picture_facts.h"
#include "core/media/readers.h"
#include "core/media/tool.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rackside::media {
namespace {

// Qt would mix the four inks without the profile.
QImage jpegInks(const QByteArray &bytes, QSize size, QSize wanted)
{
    QImage inks = decodeJpeg(bytes, size, wanted, JpegPixels::Inks);
    inks.invertPixels(QImage::InvertRgba); // JPEG files follow Photoshop, where 0 is full ink.
    return inks;
}

QImage tiffInks(const QByteArray &bytes)
{
    QByteArray relabelled = withInksAsRgba(bytes);
    QBuffer buffer(&relabelled);
    QImageReader reader(&buffer, "tiff");
    reader.setAutoTransform(false);
    return reader.read().convertToFormat(QImage::Format_RGBA8888);
}

// ffmpeg reads no animated WebP, so it gets the frames as files, and a list of their times.
Result<Source> unpackFrames(const QString &path, QImageReader &reader, const Decoded &model,
                            QSize screen)
{
    const qint64 pixels = qint64(reader.size().width()) * reader.size().height();
    if (reader.imageCount() > maxAnimationFrames
        || reader.imageCount() * pixels > maxAnimationMegapixels * qint64(1'000'000)) {
        return unusable(path, Tr::tr("the limit for an animated WebP is %1 frames, and %2 "
                                     "megapixels in all")
                                  .arg(maxAnimationFrames)
                                  .arg(maxAnimationMegapixels));
    }
    const Result<TemporaryFolder> folder = makeTemporaryFolder();
    if (!folder)
        return folder.error();
    Source source{.path = path, .input = {(*folder)->filePath("frames"), "concat", *folder}};
    QByteArray list = "ffconcat version 1.0\n";
    Result<> written = Done{};
    for (int number = 0; written && number < reader.imageCount(); ++number) {
        Decoded decoded{reader.read(), model.colours, model.turn};
        if (decoded.image.isNull())
            return damagedPicture(path);
        const Source frame = std::move(decoded).toSource(path, screen);
        source.losses = frame.losses;
        // As in a browser, a frame without a time of its own gets a tenth of a second.
        const Milliseconds shown(reader.nextImageDelay() > 10 ? reader.nextImageDelay() : 100);
        const QString name = QString("%1.png").arg(number);
        list += QString("file %1\noption framerate 1000\nduration %2ms\n")
                    .arg(name)
                    .arg(shown.count())
                    .toLatin1();
        source.input.frameTimes.append(shown);
        written = writeFile((*folder)->filePath(name), encodePng(frame.still, Effort::Quick));
    }
    // The last frame lasts only until another comes.
    list += QString("file %1.png\noption framerate 1000\n").arg(reader.imageCount() - 1).toLatin1();
    if (written)
        written = writeFile(source.input.path, list);
    if (!written)
        return written.error();
    return source;
}

Source animationForFfmpeg(const QString &path, const QByteArray &format, const PictureFacts &facts)
{
    Source source{.path = path, .input = {path, format == "gif" ? "gif" : "apng"}};
    source.input.isCutShort = facts.isCutShort;
    if (!isSrgb(facts.colours))
        source.losses.append(
            Tr::tr("Its colour profile cannot be used, so the colours may be off."));
    if (facts.turn.value_or(QImageIOHandler::TransformationNone))
        source.losses.append(Tr::tr("The animation is not turned upright."));
    return source;
}

Result<Source> readCmyk(const QString &path, QImage inks, Decoded decoded, QSize screen)
{
    if (inks.isNull())
        return damagedPicture(path);
    const bool isExact = convertInks(inks, std::exchange(decoded.colours, {}).profile);
    inks.setColorSpace({});
    decoded.image = std::move(inks);
    Source source = std::move(decoded).toSource(path, screen);
    if (!isExact)
        source.losses.append(Tr::tr("It is CMYK without a profile, so the colours are a guess."));
    return source;
}

} // namespace

// Qt's own guess asks every plug-in, and those without a signature would claim some videos.
QByteArray rasterFormat(const QByteArray &start)
{
    static const std::pair<const char *, QRegularExpression> signatures[] = {
        {"jpeg", QRegularExpression(R"(^\xFF\xD8)")},
        {"png", QRegularExpression(R"(^\x89PNG)")},
        {"gif", QRegularExpression("^GIF8[79]a")},
        {"webp", QRegularExpression("^RIFF(?s:....)WEBP")},
        {"bmp", QRegularExpression("^BM")},
        {"tiff", QRegularExpression(R"(^(II[*+]\x00|MM\x00[*+]))")},
        {"pbm", QRegularExpression(R"(^P[14]\s)")},
        {"pgm", QRegularExpression(R"(^P[25]\s)")},
        {"ppm", QRegularExpression(R"(^P[36]\s)")}};
    const QString letters = QString::fromLatin1(start.constData(), start.size());
    for (const auto &[format, signature] : signatures) {
        if (letters.contains(signature) && QImageReader::supportedImageFormats().contains(format))
            return format;
    }
    return {};
}

Result<Source> readRaster(const QString &path, const QByteArray &format, QSize screen)
{
    Result<QByteArray> bytes = readFile(path, maxPictureBytes);
    if (!bytes)
        return bytes.error();
    QBuffer buffer(&*bytes);
    QImageReader::setAllocationLimit(600); // In MiB; the limits below are the ones that count.
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(false);
    const int pictures =
        reader.imageCount(); // First: Qt counts a TIFF's from where it has read to.
    const bool isJpeg = format == "jpeg";
    const PictureFacts facts = PictureFacts::read(*bytes, format);
    if (facts.isRawPhoto)
        return rawPhoto(path);
    const QSize size = reader.size().expandedTo(facts.size);
    if (const Result<> fits =
            checkPictureSize(path, size, isJpeg ? maxJpegMegapixels : maxPictureMegapixels);
        !fits)
        return fits.error();

    const bool moves = facts.isAnimatedPng || (reader.supportsAnimation() && pictures > 1);
    if (moves && format != "webp")
        return animationForFfmpeg(path, format, facts);
    if (facts.isCutShort || size.isEmpty())
        return damagedPicture(path);
    Decoded decoded{{}, facts.colours, facts.turn.value_or(reader.transformation())};
    if (moves)
        return unpackFrames(path, reader, decoded, screen);
    if (facts.hasCmykAlpha)
        return unusable(path, Tr::tr("it is CMYK with transparency. Save it as an RGB picture"));

    decoded.pictures = pictures;
    const QSize enough = workingSize(size, screen) * 2;
    if (facts.isCmyk)
        return readCmyk(path, isJpeg ? jpegInks(*bytes, size, enough) : tiffInks(*bytes), decoded,
                        screen);
    if (isJpeg && size.width() > enough.width())
        reader.setScaledSize(enough);
    decoded.image = reader.read();
    if (decoded.image.isNull())
        return damagedPicture(path);
    const bool conforms =
        facts.isPlainJpeg && !decoded.turn && size == screen && isSrgb(facts.colours);
    Source source = std::move(decoded).toSource(path, screen);
    source.pictureSize = size;
    source.plainJpeg = conforms ? *bytes : QByteArray();
    return source;
}

} // namespace rackside::media
