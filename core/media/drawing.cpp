#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/media/decoded.h"
#include "core/media/readers.h"
#include "core/media/tool.h"

#include <QDir>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QUrl>
#include <QXmlStreamReader>

namespace rackside::media {
namespace {

constexpr Milliseconds longestDrawing = 20s;

struct Drawing
{
    QByteArray utf8;
    QString path; // Of the file, or of a copy in UTF-8.
    TemporaryFolder folder{};
    QString beyondQt{}; // An element that Qt would leave out.
    Phrases losses{};
};

// librsvg takes a linked picture only from the drawing's own folder, or from below it.
bool isWithinReach(const QString &link, const QString &path)
{
    const QDir folder(QFileInfo(path).canonicalPath());
    const QUrl url = QUrl::fromLocalFile(folder.path() + '/').resolved(QUrl(link));
    return link.startsWith("data:")
           || QFileInfo(url.toLocalFile()).canonicalFilePath().startsWith(folder.path() + '/');
}

void noteElement(Drawing &drawing, const QXmlStreamReader &xml, bool hasFallbacks)
{
    static const QStringList beyondQt{"clipPath", "mask",   "pattern",  "symbol",
                                      "filter",   "marker", "textPath", "image"};
    const QString name = xml.name().toString();
    if (beyondQt.contains(name))
        drawing.beyondQt = name;
    if (name.startsWith("animate") || name == "set")
        drawing.losses.append(Tr::tr("Only the first frame of this animation is used."));
    if ((name == "foreignObject" && !hasFallbacks) || name == "flowRoot" || name == "textPath")
        drawing.losses.append(Tr::tr("The drawing's element %1 may be left out.").arg(name));
    for (const QXmlStreamAttribute &attribute : xml.attributes()) {
        const QString link = attribute.value().trimmed().toString();
        if (name == "image" && attribute.name() == u"href" && !isWithinReach(link, drawing.path))
            drawing.losses.append(Tr::tr("A linked picture is left out. Embed it in the drawing."));
    }
}

Result<> survey(Drawing &drawing, const QString &path)
{
    QXmlStreamReader xml(drawing.utf8);
    bool hasFallbacks = false;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        hasFallbacks = hasFallbacks || xml.name() == u"switch";
        noteElement(drawing, xml, hasFallbacks);
    }
    if (drawing.utf8.contains("@keyframes"))
        drawing.losses.append(Tr::tr("Only the first frame of this animation is used."));
    drawing.losses = withoutRepeats(drawing.losses);
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        return unusable(path, Tr::tr("the drawing is cut short"));
    return Done{};
}

Result<std::optional<Drawing>> openDrawing(const QString &path)
{
    QFile file(path);
    const QByteArray head =
        file.open(QIODevice::ReadOnly) ? file.read(64 * kibibyte) : QByteArray();
    const QString start = decodeText(head).text.trimmed();
    if (!start.startsWith('<') || !start.contains("<svg"))
        return std::optional<Drawing>();
    const Result<QByteArray> bytes = readFile(path, maxSvgBytes);
    if (!bytes)
        return bytes.error();

    // Without its declaration, which may name an encoding that the file was not saved in.
    static const QRegularExpression declaration(R"(^<\?xml\s[^>]*>)");
    static const QRegularExpression plainStart(
        R"(^(\x{FEFF})?(<(?!\?xml\s)|<\?xml\s(?![^>]*encoding\s*=\s*.(?!utf-8))))",
        QRegularExpression::CaseInsensitiveOption);
    const DecodedText decoded = decodeText(*bytes);
    Drawing drawing{decoded.text.trimmed().remove(declaration).toUtf8(),
                    QFileInfo(path).absoluteFilePath()};
    if (decoded.legacyCodePage || head.contains('\0')
        || !QString::fromUtf8(head).contains(plainStart)) {
        const Result<TemporaryFolder> folder = makeTemporaryFolder();
        if (!folder)
            return folder.error();
        drawing.folder = *folder;
        drawing.path = drawing.folder->filePath("drawing.svg");
        if (const Result<> written = writeFile(drawing.path, drawing.utf8); !written)
            return written.error();
    }
    if (const Result<> whole = survey(drawing, path); !whole)
        return whole.error();
    return std::optional(drawing);
}

// The box that a drawing of this shape must fit, in order to fill the screen.
QSize boxToFill(QSize shape, int side)
{
    constexpr int longest = 8192;
    return shape.width() > shape.height() ? QSize(longest, side) : QSize(side, longest);
}

Result<QImage> drawWithQt(const Drawing &drawing, int side)
{
    if (!drawing.beyondQt.isEmpty()) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("an SVG drawing with the element %1 needs the program rsvg-convert. "
                            "Install it (%2), or save the drawing as PNG")
                         .arg(drawing.beyondQt, howToInstall(Software::RsvgConvert))};
    }
    QSvgRenderer renderer(drawing.utf8);
    const QSize shape = renderer.defaultSize();
    if (!renderer.isValid() || shape.isEmpty())
        return badInput(Tr::tr("it is not a valid SVG drawing"));
    QImage image(shape.scaled(boxToFill(shape, side), Qt::KeepAspectRatio).expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    renderer.render(&painter);
    painter.end();
    return image;
}

Task<Result<QImage>> drawWithin(FlowScope *flows, const QString &path, QSize box)
{
    const QStringList arguments{"--keep-aspect-ratio", QString("--width=%1").arg(box.width()),
                                QString("--height=%1").arg(box.height()), path};
    return pictureFromTool(flows, "rsvg-convert", arguments, longestDrawing);
}

} // namespace

Task<Result<std::optional<Source>>> readDrawing(FlowScope *flows, QString path, QSize screen)
{
    const auto opening = flows->inBackground([path] { return openDrawing(path); });
    const Result<std::optional<Drawing>> opened = co_await opening;
    if (!opened)
        co_return opened.error();
    if (!*opened)
        co_return std::optional<Source>();
    const Drawing &drawing = **opened;

    // The first try shows its shape.
    const int side = std::max(screen.width(), screen.height());
    Result<QImage> image = co_await drawWithin(flows, drawing.path, QSize(side, side));
    if (image && image->width() != image->height())
        image = co_await drawWithin(flows, drawing.path, boxToFill(image->size(), side));
    if (image.failedWith(ErrorCode::Unsupported)) {
        const auto painting = flows->inBackground([=] { return drawWithQt(drawing, side); });
        image = co_await painting;
    }
    if (image.failedWith(ErrorCode::Cancelled))
        co_return image.error();
    if (!image)
        co_return unusable(path, image.error().message, image.error().code);
    if (image->isNull())
        co_return unusable(path, Tr::tr("it is not a valid SVG drawing"));
    co_return std::optional(Source{
        .path = path, .still = *image, .pictureSize = image->size(), .losses = drawing.losses});
}

} // namespace rackside::media
