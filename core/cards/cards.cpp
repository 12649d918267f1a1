#include "core/cards/cards.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QBuffer>
#include <QPainter>

namespace rackside::cards {
namespace {

constexpr int longestCardSide = 16384;
constexpr qint64 mostCardPixels = 8192LL * 8192;
constexpr Milliseconds barCrossing = 4s;

Result<> checkCardSize(QSize size)
{
    if (size.isEmpty() || std::max(size.width(), size.height()) > longestCardSide
        || qint64(size.width()) * size.height() > mostCardPixels)
        return badInput(
            Tr::tr("A card has 1 to 16384 pixels a side, and at most 8192x8192 in all."));
    return Done{};
}

// One of `count` columns that share the band.
QRect columnOf(const QRect &band, int index, int count)
{
    const int left = band.width() * index / count;
    return {left, band.top(), band.width() * (index + 1) / count - left, band.height()};
}

void drawGrid(QPainter &painter, const QRect &all)
{
    const int shorter = std::min(all.width(), all.height());
    int pitch = 8;
    while (pitch * 16 < shorter)
        pitch *= 2;
    const QColor line(128, 128, 128);
    for (int x = pitch; x < all.width(); x += pitch)
        painter.fillRect(x, 0, 1, all.height(), line);
    for (int y = pitch; y < all.height(); y += pitch)
        painter.fillRect(0, y, all.width(), 1, line);

    const QRectF area(all);
    const double small = shorter / 8.0;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::cyan, 1 + shorter / 1000.0));
    painter.drawEllipse(area.center(), shorter / 2.0 - 2, shorter / 2.0 - 2);
    painter.setPen(QPen(Qt::yellow, 1 + shorter / 1000.0));
    const QRectF centres = area.adjusted(small + 2, small + 2, -small - 2, -small - 2);
    for (const QPointF centre :
         {centres.topLeft(), centres.topRight(), centres.bottomLeft(), centres.bottomRight()})
        painter.drawEllipse(centre, small, small);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void drawBorder(QPainter &painter, const QRect &all)
{
    for (const int x : {0, all.right()})
        painter.fillRect(x, 0, 1, all.height(), Qt::white);
    for (const int y : {0, all.bottom()})
        painter.fillRect(0, y, all.width(), 1, Qt::white);
}

// At full level above, at 75% below.
void drawBars(QPainter &painter, const QRect &all)
{
    constexpr std::array<QRgb, 8> colours{0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00,
                                          0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
    const QRect lower = all.adjusted(0, all.height() * 2 / 3, 0, 0);
    int index = 0;
    for (const QRgb colour : colours) {
        painter.fillRect(columnOf(all, index, colours.size()), QColor(colour));
        painter.fillRect(columnOf(lower, index++, colours.size()), QColor(colour & 0xBFBFBF));
    }
}

// Sixteen steps above a smooth ramp.
void drawGreys(QPainter &painter, const QRect &all)
{
    const QRect lower = all.adjusted(0, all.height() * 2 / 3, 0, 0);
    for (const auto &[band, count] : {std::pair(all, 16), std::pair(lower, 256)}) {
        for (int index = 0; index < count; ++index) {
            const int level = 255 * index / (count - 1);
            painter.fillRect(columnOf(band, index, count), QColor(level, level, level));
        }
    }
}

void drawChequer(QPainter &painter, const QRect &all)
{
    QImage tile(2, 2, QImage::Format_RGB32);
    tile.fill(Qt::black);
    tile.setPixelColor(0, 0, Qt::white);
    tile.setPixelColor(1, 1, Qt::white);
    painter.fillRect(all, QBrush(tile));
}

void drawCaption(QPainter &painter, const QRect &all, const QString &label)
{
    constexpr int smallestLetters = 7;
    const QString text =
        QString("%1\n%2x%3")
            .arg(label, QString::number(all.width()), QString::number(all.height()));
    QFont font = painter.font();
    QRect box;
    for (int pixels = std::max(12, all.height() / 14); pixels >= smallestLetters;
         pixels = pixels * 9 / 10) {
        font.setPixelSize(pixels);
        painter.setFont(font);
        box = painter.boundingRect(all, Qt::AlignCenter, text)
                  .adjusted(-pixels / 2, 0, pixels / 2, 0);
        if (box.width() <= all.width() * 3 / 4 && box.height() <= all.height() / 2)
            break;
    }
    painter.setClipRect(all.adjusted(2, 2, -2, -2));
    painter.fillRect(box, Qt::black);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace

QStringList patternKeys()
{
    return {"grid", "bars", "greys", "chequer", "motion"};
}

Phrases patternNames()
{
    return {Tr::tr("Grid and circles"), Tr::tr("Colour bars"), Tr::tr("Grey steps"),
            Tr::tr("One-pixel chequer"), Tr::tr("Moving bar")};
}

QRect Picture::barAt(Milliseconds time) const
{
    const auto left = static_cast<int>(still.width() * (time % barCrossing) / barCrossing);
    return QRect(left, 0, std::max(1, still.width() / 40), still.height()) & still.rect();
}

Result<QSize> parseCardSize(const QString &text)
{
    const std::optional<QSize> size = parseSize(text);
    if (!size)
        return badInput(
            Tr::tr("A size is written like 1920x1080, not \"%1\".").arg(printable(text)));
    if (const Result<> possible = checkCardSize(*size); !possible)
        return possible.error();
    return *size;
}

Result<Picture> draw(Pattern pattern, QSize size, const QString &label, const Voice &voice)
{
    if (const Result<> possible = checkCardSize(size); !possible)
        return possible.error();
    QImage card(size, QImage::Format_RGB32);
    if (card.isNull())
        return Error{ErrorCode::Refused, Tr::tr("There is not enough memory for this card.")};
    card.fill(Qt::black);
    QPainter painter(&card);
    switch (pattern) {
    case Pattern::Grid: drawGrid(painter, card.rect()); [[fallthrough]];
    case Pattern::Motion: drawBorder(painter, card.rect()); break;
    case Pattern::Bars: drawBars(painter, card.rect()); break;
    case Pattern::Greys: drawGreys(painter, card.rect()); break;
    case Pattern::Chequer: drawChequer(painter, card.rect()); break;
    }
    drawCaption(painter, card.rect(),
                label.isEmpty() ? patternNames()[static_cast<int>(pattern)].in(voice)
                                : printable(label));
    painter.end();
    return Picture{card, pattern == Pattern::Motion};
}

Result<> savePng(const Picture &picture, const QString &path)
{
    if (const Result<> named = checkSuffix(path, "png"); !named)
        return named;
    QImage image = picture.still;
    if (picture.hasMovingBar)
        QPainter(&image).fillRect(picture.barAt(barCrossing / 8), Qt::white);
    QBuffer png;
    if (!image.save(&png, "png"))
        return Error{ErrorCode::Refused, Tr::tr("There is not enough memory for this card.")};
    return writeFile(path, png.data());
}

} // namespace rackside::cards
