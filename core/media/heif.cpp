#include "core/base/advice.h"
#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/media/decoded.h"
#include "core/media/picture_facts.h"
#include "core/media/readers.h"
#include "core/media/tool_finder.h"

#include <QLibrary>
#include <QScopeGuard>

#include <libheif/heif.h>

// The loaded library's function of this name, with the header's type.
#define HEIF(name) reinterpret_cast<decltype(&heif_##name)>(heifLibrary().resolve("heif_" #name))

namespace rackside::media {
namespace {

QLibrary &heifLibrary()
{
    static QLibrary *const library = [] {
        auto *found = new QLibrary("heif", 1);
        for (const QString &prefix : packagePrefixes()) {
            if (!found->load())
                found->setFileNameAndVersion(prefix + "/lib/heif", 1);
        }
        // From 1.14 on, this finds the decoders that are plug-ins.
        if (const QFunctionPointer init = found->resolve("heif_init"))
            reinterpret_cast<decltype(&heif_init)>(init)(nullptr);
        return found;
    }();
    return *library;
}

Error heifError(const QString &path, const QString &format, const heif_error &error)
{
    if (error.subcode == heif_suberror_Unsupported_codec
        || error.code == heif_error_Plugin_loading_error) {
        const Software plugin = format == "AVIF" ? Software::AvifDecoder : Software::HeicDecoder;
        return unusable(path,
                        Tr::tr("this libheif has no decoder for %1. Install its plug-in (%2), or "
                               "save the picture as JPEG")
                            .arg(format, howToInstall(plugin)),
                        ErrorCode::Unsupported);
    }
    if (error.code == heif_error_Unsupported_feature
        || error.code == heif_error_Memory_allocation_error) {
        return unusable(path, Tr::tr("libheif cannot read this %1 picture (%2). Save it as JPEG")
                                  .arg(format, QString::fromUtf8(error.message)));
    }
    return damagedPicture(path);
}

ColourSpace coloursOf(const heif_image_handle *handle, const heif_image *image)
{
    ColourSpace space;
    space.profile.resize(qsizetype(HEIF(image_handle_get_raw_color_profile_size)(handle)));
    if (!space.profile.isEmpty())
        HEIF(image_handle_get_raw_color_profile)(handle, space.profile.data());
    heif_color_profile_nclx *codes = nullptr;
    if (HEIF(image_handle_get_nclx_color_profile)(handle, &codes).code == heif_error_Ok
        || HEIF(image_get_nclx_color_profile)(image, &codes).code == heif_error_Ok) {
        space.codes = ColourSpace::Codes{codes->color_primaries, codes->transfer_characteristics};
        HEIF(nclx_color_profile_free)(codes);
    }
    return space;
}

QImageIOHandler::Transformations exifTurnOf(const heif_image_handle *handle)
{
    heif_item_id id = 0;
    if (HEIF(image_handle_get_list_of_metadata_block_IDs)(handle, "Exif", &id, 1) == 0)
        return {};
    QByteArray block(qsizetype(HEIF(image_handle_get_metadata_size)(handle, id)), 0);
    if (block.isEmpty()
        || HEIF(image_handle_get_metadata)(handle, id, block.data()).code != heif_error_Ok)
        return {};
    const qsizetype offset = ByteReader(block, ByteOrder::Big).u32();
    return turnInExif(block.mid(4 + offset));
}

// Older AVIF writers turn the colours alone, and libheif then drops or misplaces the transparency.
// Such a turn is taken out of the file, to be made afterwards.
QImageIOHandler::Transformations takeLoneTurn(QByteArray &bytes)
{
    constexpr QByteArrayView rotation("\0\0\0\x09irot", 8);
    if (!bytes.left(mebibyte).contains("auxiliary:alpha"))
        return {};
    const QImageIOHandler::Transformations turn = loneHeifTurn(bytes);
    if (const qsizetype at = bytes.indexOf(rotation); turn && at >= 0 && at + 8 < bytes.size())
        bytes[at + 8] = 0;
    return turn;
}

// libheif joins the tiles, and turns and crops as the file says.
Result<Source> decodeHeif(const QString &path, const QString &format, QByteArray bytes,
                          QSize screen)
{
    const QImageIOHandler::Transformations turn = takeLoneTurn(bytes);
    heif_context *context = HEIF(context_alloc)();
    heif_image_handle *handle = nullptr;
    heif_image *image = nullptr;
    heif_decoding_options *options = HEIF(decoding_options_alloc)();
    const auto release = qScopeGuard([&] {
        HEIF(decoding_options_free)(options);
        HEIF(image_release)(image);
        HEIF(image_handle_release)(handle);
        HEIF(context_free)(context);
    });
    heif_error error = HEIF(context_read_from_memory_without_copy)(context, bytes.constData(),
                                                                   bytes.size(), nullptr);
    if (error.code == heif_error_Ok)
        error = HEIF(context_get_primary_image_handle)(context, &handle);
    if (error.code != heif_error_Ok)
        return heifError(path, format, error);
    const QSize size(HEIF(image_handle_get_width)(handle), HEIF(image_handle_get_height)(handle));
    if (const Result<> fits = checkPictureSize(path, size); !fits)
        return fits.error();

    // Each thread would take memory of its own.
    if (const auto limitThreads = HEIF(context_set_max_decoding_threads))
        limitThreads(context, 0);
    options->ignore_transformations = turn != QImageIOHandler::TransformationNone;
    error = HEIF(decode_image)(handle, &image, heif_colorspace_RGB, heif_chroma_interleaved_RGBA,
                               options);
    if (error.code != heif_error_Ok)
        return heifError(path, format, error);

    QImage::Format layout = QImage::Format_RGBX8888;
    if (HEIF(image_handle_has_alpha_channel)(handle)) {
        layout = HEIF(image_handle_is_premultiplied_alpha)(handle)
                     ? QImage::Format_RGBA8888_Premultiplied
                     : QImage::Format_RGBA8888;
    }
    int stride = 0;
    uchar *pixels = HEIF(image_get_plane)(image, heif_channel_interleaved, &stride);
    Decoded decoded{QImage(pixels, HEIF(image_get_width)(image, heif_channel_interleaved),
                           HEIF(image_get_height)(image, heif_channel_interleaved), stride, layout),
                    coloursOf(handle, image), hasHeifTurn(bytes) ? turn : exifTurnOf(handle)};
    decoded.pictures = HEIF(context_get_number_of_top_level_images)(context);
    if (decoded.image.isNull())
        return damagedPicture(path);
    Source source = std::move(decoded).toSource(path, screen);
    source.still = source.still.copy(); // A small one may still lie in libheif's memory.
    return source;
}

} // namespace

QString heifFormat(QByteArrayView start)
{
    ByteReader in(start, ByteOrder::Big);
    const qsizetype length = in.u32();
    if (in.bytes(4) != "ftyp")
        return {};
    QByteArrayList brands;
    for (qsizetype at = 8; at < length && in.remaining() > 0; at += 4)
        brands.append(in.bytes(4).toByteArray());
    const auto hasAny = [&brands](const QByteArrayList &wanted) {
        return std::ranges::find_first_of(brands, wanted) != brands.end();
    };
    // A sequence is a video.
    if (hasAny({"avis", "msf1"}))
        return {};
    if (hasAny({"avif"}))
        return "AVIF";
    return hasAny({"heic", "heix", "heim", "heis", "mif1"}) ? "HEIC" : QString();
}

Result<Source> readHeif(const QString &path, const QString &format, QSize screen)
{
    Result<QByteArray> bytes = readFile(path, maxPictureBytes);
    if (!bytes)
        return bytes.error();
    // The youngest of the functions that cannot be done without, from 1.12.
    if (!HEIF(image_handle_is_premultiplied_alpha)) {
        return unusable(path,
                        Tr::tr("%1 pictures need the library libheif. Install it (%2), or save the "
                               "picture as JPEG")
                            .arg(format, howToInstall(Software::Libheif)),
                        ErrorCode::Unsupported);
    }
    try {
        return decodeHeif(path, format, std::move(*bytes), screen);
    } catch (const std::bad_alloc &) {
        return unusable(path, Tr::tr("there is not enough memory for it"));
    }
}

} // namespace rackside::media

#undef HEIF
