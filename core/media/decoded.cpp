#include "core/media/decoded.h"

#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QColorSpace>
#include <QFileInfo>
#include <QTransform>

namespace rackside::media {

Error unusable(const QString &path, const Phrase &cause, ErrorCode code)
{
    return {
        code,
        Tr::tr("Cannot use %1: %2.").arg(printable(QFileInfo(path).fileName()), asClause(cause))};
}

Error rawPhoto(const QString &path)
{
    return unusable(path, Tr::tr("it is a raw photo, or only its thumbnail can be read. Export it "
                                 "as JPEG"));
}

Error damagedPicture(const QString &path)
{
    return unusable(path, Tr::tr("the picture is damaged or cut short"));
}

Result<> checkPictureSize(const QString &path, QSize size, int megapixels)
{
    if (std::max(size.width(), size.height()) <= maxPictureSide
        && qint64(size.width()) * size.height() <= megapixels * qint64(1'000'000))
        return Done{};
    return unusable(path, Tr::tr("it is %1x%2 pixels, and the limit is %3 a side and %4 megapixels")
                              .arg(size.width())
                              .arg(size.height())
                              .arg(maxPictureSide)
                              .arg(megapixels));
}

QSize workingSize(QSize original, QSize screen)
{
    const int side = std::max(screen.width(), screen.height());
    if (std::min(original.width(), original.height()) <= side)
        return original;
    return original.scaled(side, side, Qt::KeepAspectRatioByExpanding);
}

Source Decoded::toSource(const QString &path, QSize screen) &&
{
    Source source{.path = path, .pictureSize = image.size()};
    // Qt knows what a PNG says of its gamma and primaries without a profile.
    if (!colours.isStated() && image.colorSpace().isValid())
        colours.profile = image.colorSpace().iccProfile();
    // In place, since scaling would make a copy of the whole.
    if (image.hasAlphaChannel() && image.depth() == 32)
        image.convertTo(QImage::Format_ARGB32_Premultiplied);
    image = image.scaled(workingSize(image.size(), screen), Qt::IgnoreAspectRatio,
                         Qt::SmoothTransformation);
    if (const QImage converted = toSrgb(image, colours); !converted.isNull())
        image = converted;
    else
        source.losses.append(
            Tr::tr("Its colour profile cannot be used, so the colours may be off."));
    image.setColorSpace({});
    image = image.mirrored(turn.testFlag(QImageIOHandler::TransformationMirror),
                           turn.testFlag(QImageIOHandler::TransformationFlip));
    if (turn.testFlag(QImageIOHandler::TransformationRotate90))
        image = image.transformed(QTransform().rotate(90));
    source.still = image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (pictures > 1)
        source.losses.append(Tr::tr("The file holds %1 pictures, and one is used.").arg(pictures));
    return source;
}

} // namespace rackside::media
