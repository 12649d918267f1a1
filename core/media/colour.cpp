#include "core/media/colour.h"

#define CMS_NO_REGISTER_KEYWORD
#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include <lcms2.h>

namespace rackside::media {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;
using Transform = std::unique_ptr<void, decltype(&cmsDeleteTransform)>;

enum Primaries { Bt2020 = 9, DciP3 = 11, DisplayP3 = 12 };
enum Transfer { Linear = 8, Pq = 16, Hlg = 18 };

// The curve of ffmpeg's tonemap=mobius. 1 is white.
double compressed(double light)
{
    constexpr double knee = hdrKnee;
    constexpr double peak = double(hdrPeakNits) / hdrWhiteNits;
    constexpr double a = -knee * knee * (peak - 1) / (knee * knee - 2 * knee + peak);
    constexpr double b = (knee * knee - 2 * knee * peak + peak) / (peak - 1);
    if (light <= knee)
        return light;
    return std::min(1.0, (b + knee) * (b + knee) / (b - a) * (light + a) / (light + b));
}

// By ITU-R BT.2100 for HDR. Viewers show every other transfer as sRGB's.
double lightOf(double signal, int transfer)
{
    if (transfer == Pq) {
        const double root = std::pow(signal, 1 / 78.84375);
        const double ratio = std::max(0.0, root - 0.8359375) / (18.8515625 - 18.6875 * root);
        return compressed(10000 * std::pow(ratio, 1 / 0.1593017578125) / hdrWhiteNits);
    }
    if (transfer == Hlg) {
        const double scene = signal <= 0.5
                                 ? signal * signal / 3
                                 : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
        return compressed(hdrPeakNits * std::pow(scene, 1.2) / hdrWhiteNits);
    }
    if (transfer == Linear)
        return signal;
    return signal <= 0.04045 ? signal / 12.92 : std::pow((signal + 0.055) / 1.055, 2.4);
}

Profile profileFor(const ColourSpace::Codes &codes)
{
    constexpr cmsCIExyY d65{0.3127, 0.3290, 1};
    cmsCIExyYTRIPLE corners{{0.64, 0.33, 1}, {0.30, 0.60, 1}, {0.15, 0.06, 1}};
    if (codes.primaries == Bt2020)
        corners = {{0.708, 0.292, 1}, {0.170, 0.797, 1}, {0.131, 0.046, 1}};
    else if (codes.primaries == DciP3 || codes.primaries == DisplayP3)
        corners = {{0.680, 0.320, 1}, {0.265, 0.690, 1}, {0.150, 0.060, 1}};
    std::array<cmsUInt16Number, 256> table{};
    for (std::size_t code = 0; code < table.size(); ++code)
        table.at(code) = qRound(65535 * lightOf(double(code) / 255, codes.transfer));
    cmsToneCurve *curve = cmsBuildTabulatedToneCurve16(nullptr, table.size(), table.data());
    const std::array curves{curve, curve, curve};
    Profile profile(cmsCreateRGBProfile(&d65, &corners, curves.data()), cmsCloseProfile);
    cmsFreeToneCurve(curve);
    return profile;
}

Profile openProfile(const ColourSpace &space)
{
    const bool isHdr = space.codes && (space.codes->transfer == Pq || space.codes->transfer == Hlg);
    if (space.codes && (isHdr || space.profile.isEmpty()))
        return profileFor(*space.codes);
    return {cmsOpenProfileFromMem(space.profile.constData(), space.profile.size()),
            cmsCloseProfile};
}

// Four bytes a pixel, in place. The fourth stays as it is.
bool transformPixels(QImage &image, const Profile &profile, cmsUInt32Number layout)
{
    const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
    cmsSetProfileVersion(srgb.get(),
                         2.1); // Version 4 would deepen a print's black and its colours.
    const Transform transform(profile ? cmsCreateTransform(profile.get(), layout, srgb.get(),
                                                           TYPE_RGBA_8, INTENT_PERCEPTUAL, 0)
                                      : nullptr,
                              cmsDeleteTransform);
    for (int y = 0; transform && y < image.height(); ++y)
        cmsDoTransform(transform.get(), image.scanLine(y), image.scanLine(y), image.width());
    return transform != nullptr;
}

} // namespace

bool isSrgb(const ColourSpace &space)
{
    constexpr int tolerance = 3;
    QImage samples(64, 1, QImage::Format_RGBA8888);
    for (int index = 0; index < samples.width(); ++index) {
        const auto level = [index](int shift) { return 40 + 60 * (index >> shift & 3); };
        samples.setPixel(index, 0, qRgb(level(0), level(2), level(4)));
    }
    const QImage converted = toSrgb(samples, space);
    return !converted.isNull()
           && std::equal(samples.constBits(), samples.constBits() + samples.sizeInBytes(),
                         converted.constBits(),
                         [](int one, int other) { return std::abs(one - other) <= tolerance; });
}

QImage toSrgb(const QImage &image, const ColourSpace &space)
{
    if (!space.isStated())
        return image;
    constexpr cmsUInt32Number greyInRgba =
        COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | BYTES_SH(1);
    const Profile profile = openProfile(space);
    const bool isGrey = profile && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
    QImage converted = image.convertToFormat(QImage::Format_RGBA8888);
    if (isGrey && !converted.allGray())
        return {};
    return transformPixels(converted, profile, isGrey ? greyInRgba : TYPE_RGBA_8) ? converted
                                                                                  : QImage();
}

bool convertInks(QImage &inks, const QByteArray &profile)
{
    const bool isExact = transformPixels(inks, openProfile({profile}), TYPE_CMYK_8);
    uchar *const end = inks.bits() + inks.sizeInBytes();
    for (uchar *pixel = inks.bits(); pixel != end; pixel += 4) {
        for (int ink = 0; !isExact && ink < 3; ++ink)
            pixel[ink] = (255 - pixel[ink]) * (255 - pixel[3]) / 255;
        pixel[3] = 255;
    }
    inks.reinterpretAsFormat(QImage::Format_RGBX8888);
    return isExact;
}

} // namespace rackside::media
