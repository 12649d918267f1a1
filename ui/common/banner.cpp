#include "ui/common/banner.h"

#include "ui/common/icons.h"

#include <QPainter>
#include <QToolButton>

namespace rackside::ui {
namespace {

QString bannerIconName(Tone tone)
{
    switch (tone) {
    case Tone::Good: return "check";
    case Tone::Warning: return "warning";
    case Tone::Bad: return "error";
    default: return "info";
    }
}

} // namespace

Banner::Banner(Dismissal dismissal)
{
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(1); // One long word must not widen the window.
    QBoxLayout *row = makeRow({m_icon, {m_text, 1}, m_offer});
    layOut(this, row, {spacing::medium, spacing::small, spacing::small, spacing::small});
    connect(m_offer, &QPushButton::clicked, this, [this] {
        const std::function<void()> action = m_action; // It may make another offer.
        action();
    });

    if (dismissal == Dismissal::ByUser) {
        auto *dismiss = new QToolButton;
        dismiss->setIcon(icon("close"));
        dismiss->setText(tr("Dismiss"));
        dismiss->setToolTip(dismiss->text());
        dismiss->setAutoRaise(true);
        connect(dismiss, &QToolButton::clicked, this, &Banner::clear);
        row->addWidget(dismiss);
    }
    clear();
}

void Banner::showMessage(Tone tone, const QString &text)
{
    m_tone = tone;
    m_icon->setIcon(icon(bannerIconName(tone), tone));
    m_text->setText(text);
    setAccessibleName(text);
    m_offer->hide();
    setHidden(text.isEmpty());
    update();
}

void Banner::offer(const QString &label, std::function<void()> action)
{
    m_action = std::move(action);
    m_offer->setText(label);
    m_offer->show();
}

void Banner::showOutcome(const Result<> &outcome)
{
    if (outcome)
        clear();
    else if (!outcome.wasCalledOff())
        showMessage(Tone::Bad, outcome.error().message);
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(toneColor(m_tone));
    painter.setBrush(toneWash(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius,
                            cornerRadius);
}

} // namespace rackside::ui
