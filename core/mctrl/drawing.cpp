#include "core/mctrl/drawing.h"

#include "core/base/tr.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rackside::mctrl {
namespace {

constexpr qint64 mostMapPixels = 64LL << 20;
constexpr int smallestLettering = 8;

struct Inks
{
    QColor ground;
    QColor text;
    QColor muted;
    QColor good;
    QColor warning;
    QColor bad;
};

constexpr Inks lightInks{{0xff, 0xff, 0xff}, {0x1a, 0x1f, 0x27}, {0x59, 0x63, 0x70},
                         {0x1b, 0x7a, 0x3d}, {0x9a, 0x5b, 0x00}, {0xb7, 0x22, 0x1a}};
constexpr Inks darkInks{{0x14, 0x17, 0x1c}, {0xe6, 0xea, 0xf0}, {0x9a, 0xa4, 0xb2},
                        {0x4c, 0xc3, 0x7a}, {0xf0, 0xb0, 0x40}, {0xff, 0x7b, 0x72}};

QColor tileInk(const Drawing::Tile &tile, const Inks &inks)
{
    if (!tile.isCurrent || tile.condition == Cabinet::Condition::Unread)
        return inks.muted;
    if (tile.condition == Cabinet::Condition::Good)
        return inks.good;
    return tile.condition == Cabinet::Condition::LowVoltage ? inks.warning : inks.bad;
}

// From cyan to violet, which no condition has.
QColor cableInk(Port port, PartMap::Ground ground)
{
    return QColor::fromHsl(180 + port.index() * 47 % 125, 190,
                           ground == PartMap::Ground::Dark ? 175 : 100);
}

QColor washed(const QColor &ink, const QColor &ground, float strength)
{
    return QColor::fromRgbF(std::lerp(ground.redF(), ink.redF(), strength),
                            std::lerp(ground.greenF(), ink.greenF(), strength),
                            std::lerp(ground.blueF(), ink.blueF(), strength));
}

Phrases readingsOf(const Health &health)
{
    Phrases readings;
    if (health.celsius)
        readings.append(Phrase::number(*health.celsius, 'f', 1) + " °C");
    if (health.volts)
        readings.append(Phrase::number(*health.volts, 'f', 1) + " V");
    return readings;
}

void setLettering(QPainter &painter, int pixels, bool isBold)
{
    QFont font = painter.font();
    if (font.pixelSize() == pixels && font.bold() == isBold)
        return;
    font.setPixelSize(pixels);
    font.setBold(isBold);
    painter.setFont(font);
}

// Its number, then as many readings as there is room for, the one at fault first.
void paintLabel(QPainter &painter, const Drawing::Tile &tile, const QRectF &box, const Voice &voice)
{
    const int pixels = std::min(qRound(std::min(box.width() / 5.6, box.height() / 3)), 15);
    if (pixels < smallestLettering)
        return;
    QStringList lines = worded(readingsOf(tile.health), voice);
    if (tile.condition == Cabinet::Condition::LowVoltage)
        std::ranges::reverse(lines);
    lines.prepend(tile.place.key());
    setLettering(painter, pixels, false);
    painter.drawText(box.adjusted(3, 2, 0, 0), Qt::AlignLeft | Qt::AlignTop,
                     lines.mid(0, qRound(box.height() * 0.5 / pixels)).join('\n'));
}

// A fault has a heavy edge, and a missing cabinet a slash, besides its colour.
void paintTile(QPainter &painter, const Drawing::Tile &tile, const QRectF &box, const Inks &inks,
               const Voice &voice)
{
    const QColor ink = tileInk(tile, inks);
    const bool isFaulty = tile.condition > Cabinet::Condition::Good;
    const double gap = std::min(box.width() / 16, 1.0);
    const QRectF face = box.adjusted(gap, gap, -gap, -gap);
    painter.fillRect(face, washed(ink, inks.ground, isFaulty ? 0.35F : 0.18F));
    if (isFaulty) {
        painter.setPen(QPen(ink, 2 * gap));
        painter.drawRect(face.adjusted(gap, gap, -gap, -gap));
    }
    if (tile.condition == Cabinet::Condition::Missing)
        painter.drawLine(face.bottomLeft(), face.topRight());
    painter.setPen(tile.isCurrent ? inks.text : inks.muted);
    paintLabel(painter, tile, face, voice);
}

// Cables meet in the corner that the label leaves free.
QPointF socketOf(const QRectF &box)
{
    return box.topLeft() + QPointF(box.width() * 0.85, box.height() * 0.85);
}

// A chain starts with a dot, so `cable` has no length there. One at fault is crossed out.
void paintCable(QPainter &painter, const QLineF &cable, double mark, const QPen &pen, bool isBroken)
{
    painter.setPen(pen);
    const QPointF middle = cable.center();
    if (cable.length() > 0)
        painter.drawLine(cable);
    if (isBroken) {
        const double arm = std::max(1.5 * mark, 4.0);
        painter.drawLine(middle - QPointF(arm, arm), middle + QPointF(arm, arm));
        painter.drawLine(middle - QPointF(arm, -arm), middle + QPointF(arm, -arm));
    } else if (cable.length() == 0) {
        painter.setBrush(pen.color());
        painter.drawEllipse(middle, mark, mark);
        painter.setBrush(Qt::NoBrush);
    } else if (mark >= 3) {
        for (const int turn : {145, -145})
            painter.drawLine(
                QLineF::fromPolar(1.3 * mark, cable.angle() + turn).translated(middle));
    }
}

void paintCables(QPainter &painter, const Drawing &drawing, const Drawing::View &view,
                 const Inks &inks, const QRectF &visible)
{
    const Drawing::Tile *before = nullptr;
    for (const Drawing::Tile &tile : drawing.tiles) {
        const Drawing::Tile *from = std::exchange(before, &tile);
        if (from && from->place.port != tile.place.port)
            from = nullptr;
        const QRectF box = drawing.boxOf(tile, view);
        const QRectF origin = from ? drawing.boxOf(*from, view) : box;
        if (!visible.intersects(box | origin))
            continue;
        const bool isDead = tile.condition == Cabinet::Condition::Missing;
        const bool isBroken =
            isDead && tile.isCurrent && (!from || from->condition != tile.condition);
        const double mark = std::min({box.width() / 11, box.height() / 11, 6.0});
        QPen pen(cableInk(tile.place.port, view.ground), mark < 3 ? 1 : 1.5);
        if (isDead)
            pen = isBroken ? QPen(inks.bad, 3) : QPen(inks.muted, 1, Qt::DashLine);
        paintCable(painter, {socketOf(origin), socketOf(box)}, mark, pen, isBroken);
    }
}

// How far down each screen is drawn: one that would cover an earlier one goes below all others.
std::map<int, int> screenDrops(const Layout &layout)
{
    std::map<int, QList<QRect>> screens;
    for (const Layout::Tile &tile : layout.tiles)
        screens[tile.screen].append(tile.area);
    std::map<int, int> drops;
    QRegion taken;
    int bottom = layout.bounds().bottom();
    for (const auto &[screen, areas] : screens) {
        if (screens.size() == 1)
            break;
        const QRegion region = std::accumulate(areas.begin(), areas.end(), QRegion());
        if (!taken.intersects(region)) {
            taken += region;
            continue;
        }
        drops[screen] = bottom + 1 + areas.first().height() / 4 - region.boundingRect().top();
        bottom = region.boundingRect().bottom() + drops[screen];
    }
    return drops;
}

} // namespace

Drawing Drawing::of(const Client &wall)
{
    const WallState &state = wall.state();
    Drawing drawing{state.layout.ownBounds()};
    std::map<int, int> drops = screenDrops(state.layout);
    for (const auto &[place, area, screenIndex] : state.layout.tiles) {
        const Cabinet beyondChain{.isMissing = state.cabinetsCounted};
        const Cabinet cabinet =
            state.cabinets[place.port.index()].value(place.position - 1, beyondChain);
        drawing.tiles.append(
            {place, area.translated(0, drops[screenIndex]), cabinet.condition(wall.settings()),
             cabinet.health.last().value_or(Health()),
             cabinet.isMissing ? wall.isConnected() : cabinet.health.confirmed().has_value()});
        drawing.bounds |= drawing.tiles.last().area;
    }
    return drawing;
}

QRectF Drawing::boxOf(const Tile &tile, const View &view) const
{
    const double scale = view.frame.width() / bounds.width();
    const QPointF corner(view.isFromBehind ? bounds.right() - tile.area.right()
                                           : tile.area.left() - bounds.left(),
                         tile.area.top() - bounds.top());
    return {view.frame.topLeft() + corner * scale, QSizeF(tile.area.size()) * scale};
}

void Drawing::paint(QPainter &painter, const View &view) const
{
    const Inks &inks = view.ground == PartMap::Ground::Dark ? darkInks : lightInks;
    const QRectF visible = painter.hasClipping() ? painter.clipBoundingRect() : view.frame;
    painter.save();
    painter.setBrush(Qt::NoBrush);
    for (const Tile &tile : tiles) {
        if (const QRectF box = boxOf(tile, view); visible.intersects(box))
            paintTile(painter, tile, box, inks, view.voice);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintCables(painter, *this, view, inks, visible);
    painter.restore();
}

Phrase placeText(CabinetPlace place)
{
    return Tr::tr("Port %1, cabinet %2").arg(place.port.number()).arg(place.position);
}

Phrase tileText(const Drawing::Tile &tile)
{
    const Phrases facts = Phrases{conditionName(tile.condition)} + readingsOf(tile.health);
    const bool isOld = !tile.isCurrent && tile.condition != Cabinet::Condition::Unread;
    return Phrase("%1: %2").arg(placeText(tile.place), joined(facts, ", "))
           + (isOld ? Phrase(" (%1)").arg(Tr::tr("Last known")) : Phrase());
}

Phrase detailsText(const CabinetDetails &details)
{
    Phrases lines{Tr::tr("Receiving card %1").arg(details.model)};
    if (!details.fpga.isEmpty())
        lines.append("FPGA " + details.fpga);
    if (!details.mcu.isEmpty())
        lines.append("MCU " + details.mcu);
    if (details.bitErrors)
        lines.append(Tr::tr("Bit errors: %1").arg(*details.bitErrors));
    return joined(lines, "\n");
}

Phrase cascadeNote(const Layout &layout)
{
    if (layout.elsewhere.isEmpty())
        return {};
    return Tr::tr("%1 of the %2 cabinets are on another controller of a cascade, and are left out.")
        .arg(layout.elsewhere.size())
        .arg(layout.elsewhere.size() + layout.tiles.size());
}

Phrase layoutSummary(const WallState &state)
{
    Phrases sentences;
    if (const QSize size = state.layout.bounds().size(); !state.layout.isEmpty())
        sentences.append(
            Tr::tr("The wall has %1 × %2 pixels.").arg(size.width()).arg(size.height()));
    sentences.append(cascadeNote(state.layout));
    if (!screenDrops(state.layout).empty())
        sentences.append(Tr::tr("Screens that show the same part of the input are drawn one below "
                                "the other."));
    for (const Port port : state.backupPorts.confirmed().value_or(QList<Port>()))
        sentences.append(Tr::tr("Port %1 is working as backup.").arg(port.number()));
    return joined(sentences, " ");
}

std::optional<PartMap> wallMap(const Client &wall)
{
    const Drawing drawing = Drawing::of(wall);
    if (drawing.tiles.isEmpty())
        return std::nullopt;
    const Phrases caption{Tr::tr("Seen from the front."), layoutSummary(wall.state()),
                          wall.state().layoutDisagreement()};
    PartMap map{drawing.bounds.size(),
                joined(caption, " "),
                {},
                [drawing](QPainter &painter, const QRectF &frame, PartMap::Ground ground,
                          const Voice &voice) {
                    drawing.paint(painter, {.frame = frame, .ground = ground, .voice = voice});
                }};
    for (const Drawing::Tile &tile : drawing.tiles)
        map.parts.append(
            {tile.place.key(), tile.area.translated(-drawing.bounds.topLeft()), tileText(tile)});
    return map;
}

Result<QImage> pixelMap(const Layout &layout)
{
    const QSize size = layout.pictureSize();
    if (qint64(size.width()) * size.height() > mostMapPixels)
        return Error{ErrorCode::Unsupported, Tr::tr("A pixel map has 64 megapixels at most.")};
    QImage map(size, QImage::Format_RGB32);
    map.fill(Qt::black);
    QPainter painter(&map);
    painter.setPen(Qt::white);
    // Cabinets that show the same pixels share one label.
    std::map<std::tuple<int, int, int, int>, QStringList> labels;
    int hue = 0;
    for (const auto &[place, area, screenIndex] : layout.tiles) {
        QStringList &keys = labels[{area.x(), area.y(), area.width(), area.height()}];
        keys.append(place.key());
        hue = (hue + 137) % 360; // The golden angle keeps neighbours apart.
        painter.fillRect(area, QColor::fromHsv(hue, 200, 140));
        painter.drawRect(area.adjusted(0, 0, -1, -1));
        const int line = area.height() / static_cast<int>(2 * keys.size());
        setLettering(painter, std::max(std::min(area.width() / 5, line), 1), true);
        painter.drawText(area, Qt::AlignCenter, keys.join('\n'));
    }
    painter.end();
    return map;
}

} // namespace rackside::mctrl
