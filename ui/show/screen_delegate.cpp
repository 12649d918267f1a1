#include "ui/show/screen_delegate.h"

#include "ui/common/icons.h"
#include "ui/common/verdict.h"

#include <QPainter>

#include <algorithm>

namespace rackside::ui {
namespace {

// Writes as much as fits, and takes that room from the left of the box.
void writeOn(QPainter &painter, QRect &box, const QString &text, const QColor &color,
             Qt::TextElideMode elision = Qt::ElideRight)
{
    const QString fitting = painter.fontMetrics().elidedText(text, elision, box.width());
    painter.setPen(color);
    painter.drawText(box, Qt::AlignVCenter, fitting);
    box.setLeft(box.left() + painter.fontMetrics().horizontalAdvance(fitting));
}

constexpr QStringView stepGap = u"  ›  ";
constexpr QStringView brokenMark = u"✕ ";

// The short steps stay whole, and the long ones share the room that is left.
int widestStep(const QFontMetrics &metrics, const Screen &screen, int room)
{
    QList<int> widths;
    for (const Phrase &step : screen.path)
        widths.append(metrics.horizontalAdvance(step) + 1);
    std::ranges::sort(widths);
    int count = static_cast<int>(widths.size());
    int left = room - (count - 1) * metrics.horizontalAdvance(stepGap.toString())
               - (screen.brokenStep < 0 ? 0 : metrics.horizontalAdvance(brokenMark.toString()));
    for (const int width : std::as_const(widths)) {
        if (width * count > left)
            return std::max(left / count, 6 * metrics.averageCharWidth());
        left -= width;
        --count;
    }
    return room;
}

void paintPath(QPainter &painter, QRect box, const Screen &screen, Tone tone)
{
    const int longestStep = widestStep(painter.fontMetrics(), screen, box.width());
    for (int step = 0; step < screen.path.size(); ++step) {
        const bool isBroken = step == screen.brokenStep;
        if (step > 0)
            writeOn(painter, box, stepGap.toString(), toneColor(Tone::Muted));
        const QString text =
            painter.fontMetrics().elidedText(screen.path[step], Qt::ElideMiddle, longestStep);
        writeOn(painter, box, isBroken ? brokenMark.toString() + text : text,
                toneColor(isBroken ? tone : Tone::Plain));
    }
}

} // namespace

QRect ScreenDelegate::buttonIn(const QRect &row, const QFontMetrics &metrics)
{
    const int width = 19 * metrics.averageCharWidth();
    return QRect(row.right() - width - spacing::medium, row.top(), width, row.height())
        .adjusted(0, spacing::small + 2, 0, -spacing::small - 2);
}

QSize ScreenDelegate::sizeHint(const QStyleOptionViewItem &option,
                               const QModelIndex & /*index*/) const
{
    return {0, rowHeight(option.fontMetrics)};
}

void ScreenDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                           const QModelIndex &index) const
{
    const Screen &screen = m_model.at(index);
    const Problems &problems = m_workspace.watch().problems();
    const Tone tone = toneOf(screen, problems);
    const bool standsOut = tone == Tone::Warning || tone == Tone::Bad;
    const int line = option.fontMetrics.height();
    const QRect row = option.rect.adjusted(1, 2, -1, -1);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(option.state.testFlag(QStyle::State_Selected) ? QPen(toneColor(Tone::Accent), 2)
                                                                  : QPen(Qt::NoPen));
    painter->setBrush(standsOut ? toneWash(tone) : option.palette.alternateBase().color());
    painter->drawRoundedRect(row, cornerRadius, cornerRadius);

    const int side = 7 * line / 4;
    icon(stateKey(screen.showing.state), tone)
        .paint(painter, {row.left() + spacing::medium, row.center().y() - side / 2, side, side});
    painter->setFont(scaledFont(option.font, 1.55, true));
    QRect word = row.adjusted(side + 2 * spacing::medium, 0, 0, 0);
    word.setWidth(painter->fontMetrics().horizontalAdvance(
                      stateName(Showing::State::Unknown).shown().toUpper())
                  + spacing::large);
    QRect name = row.adjusted(word.right() - row.left(), 0, 0, 0);
    writeOn(*painter, word, stateName(screen.showing.state).shown().toUpper(), toneColor(tone));

    const int right = buttonIn(option.rect, option.fontMetrics).left() - spacing::medium;
    name.setWidth((right - name.left()) * 36 / 100);
    const bool hasRightEnd = !screen.showing.cure.label.isEmpty() || !screen.sender.isEmpty();
    QRect detail(
        QPoint(name.right() + spacing::medium, row.top() + spacing::small),
        QPoint(hasRightEnd ? right : row.right() - spacing::medium, row.bottom() - spacing::small));
    painter->setFont(scaledFont(option.font, 1.4, true));
    const QString title =
        screen.id == screen.deviceId ? m_workspace.site().distinctName(screen.id) : screen.name;
    if (painter->fontMetrics().horizontalAdvance(title) > name.width())
        painter->setFont(scaledFont(option.font, 1.05, true));
    writeOn(*painter, name, title, toneColor(Tone::Plain), Qt::ElideMiddle);

    painter->setFont(scaledFont(option.font, 1.05));
    const Problem *problem = screen.id == screen.deviceId ? problems.worstOf(screen.id) : nullptr;
    QString reason = screen.reason();
    Tone reasonTone = standsOut ? tone : Tone::Muted;
    if (reason.isEmpty() && problem) {
        reason = problem->text;
        reasonTone = toneOf(problem->severity);
    } else if (reason.isEmpty() && screen.isChanging) {
        reason = certaintyName(Certainty::Pending);
    } else if (reason.isEmpty()) {
        reason = screen.showing.caveat;
    }
    QRect below = detail;
    if (!reason.isEmpty() && !screen.path.isEmpty()) {
        detail.setHeight(detail.height() / 2);
        below.setTop(detail.bottom());
    }
    paintPath(*painter, detail, screen, tone);
    writeOn(*painter, below, reason, toneColor(reasonTone));

    if (screen.showing.cure.label.isEmpty())
        paintThumbnail(*painter, buttonIn(option.rect, option.fontMetrics).adjusted(0, -3, 0, 3),
                       screen);
    else
        paintButton(*painter, option, screen);
    painter->restore();
}

void ScreenDelegate::paintThumbnail(QPainter &painter, const QRect &box, const Screen &screen) const
{
    const QImage picture = m_thumbnails.of(screen.sender);
    QRect place(
        {},
        (picture.isNull() ? QSize(16, 9) : picture.size()).scaled(box.size(), Qt::KeepAspectRatio));
    place.moveCenter(box.center());
    // It is a picture of the source, and must not be taken for one of a screen that is not live.
    if (screen.showing.state == Showing::State::Live
        || screen.showing.state == Showing::State::Routed)
        painter.drawImage(place, picture);
    if (m_thumbnails.isRecorded(screen.sender))
        paintTally(painter, place);
}

void ScreenDelegate::paintButton(QPainter &painter, const QStyleOptionViewItem &option,
                                 const Screen &screen) const
{
    const QRect box = buttonIn(option.rect, option.fontMetrics);
    painter.setPen(option.palette.mid().color());
    painter.setBrush(option.palette.button());
    painter.drawRoundedRect(box, cornerRadius, cornerRadius);
    painter.setFont(scaledFont(option.font, 1.1, true));
    painter.setPen(option.palette.color(
        m_workspace.isLocked() ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText));
    painter.drawText(box, Qt::AlignCenter | Qt::TextWordWrap, screen.showing.cure.label);
}

} // namespace rackside::ui
