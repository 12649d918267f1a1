// Pictures that independent programs made, as phones and design tools save them.
#include "core/base/bytes.h"
#include "tests/core/media/shown.h"

#include <QFile>
#include <QLibrary>
#include <QScopeGuard>

// On Linux, both come with the packages that the tests need.
#define REQUIRE_LIBHEIF()                                                                          \
    do {                                                                                           \
        REQUIRE_PROGRAMS("heif-enc", "avifenc");                                                   \
        if (thisSystem != System::Linux && !QLibrary("heif").load())                               \
            SKIP_VISIBLY("libheif is not installed");                                              \
    } while (false)
#define REQUIRE_PROFILES()                                                                         \
    do {                                                                                           \
        if (thisSystem != System::Linux && !QFile::exists(m_profiles))                             \
            SKIP_VISIBLY("Debian's colour profiles are not installed");                            \
    } while (false)

namespace rackside::test {

class PicturesTest : public QObject
{
    Q_OBJECT

    static constexpr QRgb red = 0xD02020;
    static constexpr QRgb green = 0x20A040;
    static constexpr QRgb blue = 0x2040C0;
    static constexpr QRgb skin = 0xE0B090;

    // Its quarters, in reading order.
    static void verifyCard(const QString &path,
                           const QList<QRgb> &quarters = {red, green, blue, skin})
    {
        const QImage image = Shown::of(path).frame();
        for (int index = 0; index < 4; ++index) {
            const QPoint point(index % 2 ? 400 : 80, index / 2 ? 400 : 200);
            const QString found = offColour(image, point, quarters[index], 10);
            QVERIFY2(found.isEmpty(), qPrintable(path + ": " + found));
        }
    }

    QString card(const QString &name, const QString &options = {}) const
    {
        return m_files.picture(
            name, "-size 240x240 ( xc:#D02020 xc:#20A040 +append ) ( xc:#2040C0 "
                  "xc:#E0B090 +append ) -append -depth 8 -type TrueColor -define png:color-type=2"
                      + options);
    }

    QString svg(const QByteArray &body) const
    {
        return m_files.write("drawing.svg",
                             "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4' "
                             "xmlns:xlink='http://www.w3.org/1999/xlink'>"
                                 + body + "</svg>");
    }

    const QString m_profiles = "/usr/share/color/icc/ghostscript/";
    const QString m_fromSrgb = " -profile " + m_profiles + "srgb.icc -profile " + m_profiles;
    MediaFiles m_files;

private Q_SLOTS:
    void initTestCase() { REQUIRE_PROGRAMS(imageMagick(), "ffmpeg", "ffprobe"); }

    void readsHeicAndAvifWithTilesTurnsAndProfiles()
    {
        REQUIRE_PROFILES();
        REQUIRE_LIBHEIF();
        const QString png = card("card.png");
        const QString wide = card("wide.png", m_fromSrgb + "a98.icc");
        verifyCard(made(m_files, "heif-enc -q 90 " + png + " -o plain.heic"));
        verifyCard(made(m_files, "heif-enc -q 90 " + wide + " -o wide.heic"));
        verifyCard(made(m_files, "avifenc -s 10 --grid 2x2 -d 10 " + png + " tiled.avif"));
        verifyCard(made(m_files, "avifenc -s 10 -d 10 " + wide + " wide.avif"));
        verifyCard(made(m_files, "avifenc -s 10 --irot 1 " + png + " turned.avif"),
                   {green, skin, red, blue});
    }

    void toneMapsAnHdrPicture()
    {
        REQUIRE_LIBHEIF();
        const QString pq =
            m_files.video("pq.png", "-i " + card("sdr.png")
                                        + " -vf zscale=tin=iec61966-2-1:pin=bt709:t=smpte2084:"
                                          "p=bt2020:npl=203,format=gbrp16le");
        verifyCard(
            made(m_files, "avifenc -s 10 -d 10 --ignore-icc --cicp 9/16/9 " + pq + " pq.avif"));
    }

    void followsEveryExifOrientation()
    {
        REQUIRE_PROGRAMS("webpmux");
        const QString webp = card("flat.webp");
        const QByteArray png = fileContent(card("flat.png"));
        const QList<QRgb> upright[] = {{red, green, blue, skin}, {green, red, skin, blue},
                                       {skin, blue, green, red}, {blue, skin, red, green},
                                       {red, blue, green, skin}, {blue, red, skin, green},
                                       {skin, green, blue, red}, {green, skin, red, blue}};
        for (int code = 1; code <= 8; ++code) {
            const QByteArray exif = hex("4D4D002A00000008 0001 0112 0003 00000001 000"
                                        + QByteArray::number(code) + "0000 00000000");
            verifyCard(made(m_files, QString("webpmux -set exif %1 %2 -o turned.webp")
                                         .arg(m_files.write("exif", exif), webp)),
                       upright[code - 1]);
            // A decoder passes over a side chunk with a wrong CRC.
            const QByteArray chunk =
                ByteWriter(ByteOrder::Big).u32(exif.size()).bytes("eXIf" + exif).u32(0).written();
            verifyCard(m_files.write("turned.png", QByteArray(png).insert(33, chunk)),
                       upright[code - 1]);
        }
        verifyCard(card("turned.tiff", " -orient RightTop"), upright[5]);
    }

    void putsTransparencyOverTheBackground()
    {
        REQUIRE_LIBHEIF();
        const QString png = m_files.picture("half.png", "-size 240x480 xc:#D02020 xc:none +append "
                                                        "-define png:color-type=6 -depth 8");
        for (const QString &path :
             {made(m_files, "heif-enc " + png + " -o half.heic"),
              made(m_files, "avifenc -s 10 " + png + " half.avif"),
              made(m_files, "avifenc -s 10 --premultiply --grid 2x2 " + png + " tiles.avif"),
              m_files.picture("half.webp", png), m_files.picture("half.tiff", png),
              m_files.picture("half.tga", png + " -orient TopLeft")})
            verifyCard(path, {red, backdrop, red, backdrop});
    }

    void turnsTheTransparencyWithTheColours()
    {
        REQUIRE_LIBHEIF();
        const QString png = m_files.picture(
            "corner.png", "-size 300x240 ( xc:#D02020 xc:#20A040 +append ) ( xc:none xc:none "
                          "+append ) -append -define png:color-type=6 -depth 8");
        const std::pair<QString, QList<QRgb>> turns[] = {
            {"--irot 1", {green, backdrop, red, backdrop}},
            {"--irot 2", {backdrop, backdrop, green, red}},
            {"--imir 1", {green, red, backdrop, backdrop}},
            {"--irot 3 --imir 1", {red, backdrop, green, backdrop}}};
        for (const auto &[options, quarters] : turns)
            verifyCard(made(m_files, "avifenc -s 10 " + options + ' ' + png + " corner.avif"),
                       quarters);
    }

    void convertsEmbeddedProfiles()
    {
        REQUIRE_PROFILES();
        for (const char *name : {"adobe.jpg", "adobe.png", "adobe.webp", "adobe.tiff"})
            verifyCard(card(name, m_fromSrgb + "a98.icc -sampling-factor 4:2:0"));
        QVERIFY(Shown::of(card("srgb.jpg", m_fromSrgb + "srgb.icc -sampling-factor 4:2:0"))
                    .isUntouched);

        for (const char *name : {"print.jpg", "print.tiff"}) {
            const QString path =
                card(name, m_fromSrgb + "default_cmyk.icc -type ColorSeparation -quality 95");
            const QImage proof(m_files.picture(
                QString(name) + ".ppm", path + " -profile " + m_profiles + "srgb.icc -depth 8"));
            verifyCard(path, {proof.pixel(80, 200), proof.pixel(400, 200), proof.pixel(80, 400),
                              proof.pixel(400, 400)});
            QCOMPARE(Shown::of(path).notes, "");
        }
        const QString bare = card("bare.jpg", " -colorspace CMYK -type ColorSeparation");
        verifyCard(bare);
        QVERIFY(Shown::of(bare).notes.contains("CMYK without a profile"));
    }

    void drawsClipsMasksPatternsAndSymbols()
    {
        REQUIRE_PROGRAMS("rsvg-convert");
        verifyCard(
            svg("<clipPath id='c'><rect width='2' height='2'/></clipPath>"
                "<rect width='4' height='4' fill='#D02020' clip-path='url(#c)'/>"
                "<mask id='m'><rect x='2' width='2' height='2' fill='white'/></mask>"
                "<rect width='4' height='4' fill='#20A040' mask='url(#m)'/>"
                "<pattern id='p' width='2' height='2' patternUnits='userSpaceOnUse'>"
                "<rect width='2' height='2' fill='#2040C0'/></pattern>"
                "<rect y='2' width='2' height='2' fill='url(#p)'/>"
                "<symbol id='s' viewBox='0 0 9 9'><rect width='9' height='9' fill='#E0B090'/>"
                "</symbol><use xlink:href='#s' x='2' y='2' width='2' height='2'/>"));
        card("linked.png");
        const QByteArray linking =
            fileContent(svg("<image width='4' height='4' xlink:href='linked.png'/>"));
        verifyCard(m_files.write("linking.svg", linking));
        const QString text = "<?xml version='1.0' encoding='UTF-8'?>\r\n"
                             + fileContent(svg("<rect width='4' height='4' fill='#D02020'/>"));
        const QByteArray utf16(reinterpret_cast<const char *>(text.utf16()), 2 * text.size());
        verifyCard(m_files.write("notepad.svg", "\xFF\xFE" + utf16), {red, red, red, red});
    }

    void withoutRsvgPlainDrawingsWorkAndOthersSayWhatToInstall()
    {
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", m_files.path("nowhere").toUtf8());
        const Shown plain = Shown::of(svg("<rect width='4' height='4' fill='#D02020'/>"));
        VERIFY_COLOUR(QImage::fromData(plain.bytes), {240, 240}, red);
        const QString refusal = Shown::of(svg("<mask id='m'/>")).notes;
        QVERIFY2(refusal.contains("element mask") && refusal.contains("librsvg2-bin"),
                 qPrintable(refusal));
    }

    void saysWhatIsLeftOut()
    {
        QVERIFY(Shown::of(svg("<image xlink:href='gone.png'/>")).notes.contains("linked picture"));
        QVERIFY(Shown::of(svg("<g><animate/></g>")).notes.contains("first frame"));
        QVERIFY(Shown::of(card("pages.tiff", " ( +clone )")).notes.contains("holds 2 pictures"));
    }

    void aNameIsNoPatternAndAStripNoTrouble()
    {
        m_files.picture("my00000000000000000001esign.tga", "-size 8x8 xc:black");
        verifyCard(card("my%20design.tga", " -orient TopLeft"));
        verifyCard(m_files.picture("strip.png", "-size 9000x1 xc:#D02020"), {red, red, red, red});
    }

    void noticesAHalfCopiedPicture()
    {
        REQUIRE_LIBHEIF();
        const QString png = m_files.picture("noise.png", "-size 200x200 plasma: -depth 8");
        QStringList paths{png, made(m_files, "heif-enc " + png + " -o noise.heic"),
                          made(m_files, "avifenc -s 10 " + png + " noise.avif"),
                          svg(QByteArray("<g/>").repeated(99))};
        for (const char *name : {"noise.jpg", "noise.webp", "noise.gif", "noise.bmp", "noise.tiff"})
            paths.append(m_files.picture(name, png));
        for (const QString &path : std::as_const(paths)) {
            const QByteArray whole = fileContent(path);
            const Shown shown = Shown::of(m_files.write("half", whole.left(whole.size() * 3 / 4)));
            QVERIFY2(shown.notes.contains("cut short"), qPrintable(path + ": " + shown.notes));
        }
    }

    void turnsAHeifByExifUnlessItStatesATurnItself()
    {
        REQUIRE_LIBHEIF();
        const QString exif = m_files.write(
            "exif", hex("4D4D002A 00000008 0001 0112 0003 00000001 00060000 00000000"));
        const QString command = "avifenc -s 10 --exif " + exif + ' ' + card("level.png");
        verifyCard(made(m_files, command + " --irot 0 level.avif"));
        verifyCard(made(m_files, command + " --irot 1 left.avif"), {green, skin, red, blue});

        REQUIRE_SHARED_FOLDER();
        const QImage arrow = Shown::of(sharedPath("cases/mixed/exif-turn.heic")).frame();
        const auto grey = [&arrow](int x, int y) { return qGray(arrow.pixel(x, y)); };
        // Its dark head is above the middle, on both sides.
        QVERIFY(grey(160, 170) < grey(160, 400) - 20 && grey(320, 170) < grey(320, 400) - 20);
    }

    void refusesARawPhotoRatherThanShowItsThumbnail()
    {
        for (const QByteArray &start : {hex("49492A00 10000000 43520200"), hex("49495500 18000000"),
                                        QByteArray("FUJIFILMCCD-RAW 0201")})
            QVERIFY(Shown::of(m_files.write("photo", start)).notes.contains("raw photo"));

        REQUIRE_SHARED_FOLDER();
        QByteArray dng = fileContent(sharedPath("cases/mixed/thumbnail-first.dng"));
        QVERIFY(Shown::of(m_files.write("photo.dng", dng)).notes.contains("raw photo"));
        // Without the tag for DNG's version, it is laid out as Nikon's and Sony's files are.
        dng.replace(hex("12C6 0100"), hex("13C6 0100"));
        QVERIFY(Shown::of(m_files.write("photo.nef", dng)).notes.contains("raw photo"));
    }

    void showsThePicturesOfBugReports()
    {
        REQUIRE_PROGRAMS("rsvg-convert");
        REQUIRE_LIBHEIF();
        REQUIRE_SHARED_FOLDER();
        const auto path = [](const QString &name) { return sharedPath("cases/media/" + name); };
        for (const char *name : {"picture-right.png", "card.heic", "grid.avif", "turned.avif",
                                 "turned.webp", "svg-pattern.svg"})
            verifyCard(path(name));
        VERIFY_COLOUR(Shown::of(path("alpha.avif")).frame(), {10, 10}, backdrop);
        const QImage triangle = Shown::of(path("svg-clip.svg")).frame();
        VERIFY_COLOUR(triangle, {40, 100}, backdrop);
        VERIFY_COLOUR(triangle, {240, 150}, red);
    }
};

RACKSIDE_TEST(PicturesTest)

} // namespace rackside::test

#include "pictures_test.moc"
