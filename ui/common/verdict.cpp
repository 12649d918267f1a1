#include "ui/common/verdict.h"

#include "core/base/tr.h"
#include "ui/common/icons.h"

#include <QPainter>

namespace rackside::ui {

Tone toneOf(Fault::Severity severity)
{
    return severity == Fault::Severity::Error ? Tone::Bad : Tone::Warning;
}

QIcon problemIcon(const Problem &problem)
{
    if (problem.isAcknowledged)
        return icon("check", Tone::Muted);
    return icon(problem.severity == Fault::Severity::Error ? "error" : "warning",
                toneOf(problem.severity));
}

Tone toneOf(const Screen &screen, const Problems &problems)
{
    const Showing &showing = screen.showing;
    if (showing.cause == Showing::Cause::NoAnswer || showing.cause == Showing::Cause::NoSignal) {
        const Problem *problem = problems.worstOf(screen.deviceId);
        return problem ? toneOf(problem->severity) : Tone::Bad;
    }
    switch (showing.state) {
    case Showing::State::Live: return Tone::Good;
    case Showing::State::Routed: return Tone::Accent;
    case Showing::State::Unknown: return Tone::Muted;
    default: return Tone::Warning;
    }
}

QString verdictText(const Showing &showing)
{
    return joined({stateName(showing.state), showing.why}, ": ");
}

void paintTally(QPainter &painter, const QRect &box)
{
    constexpr QColor red(0xd8, 0x20, 0x18);
    const QString word = "● " + Tr::tr("REC").shown();
    painter.save();
    painter.setFont(scaledFont(painter.font(), 0.85, true));
    painter.setPen(QPen(red, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box.adjusted(1, 1, -1, -1));
    const QRect label(box.topLeft(),
                      painter.fontMetrics().size(0, word) + QSize(spacing::medium, 0));
    painter.fillRect(label, red);
    painter.setPen(Qt::white);
    painter.drawText(label, Qt::AlignCenter, word);
    painter.restore();
}

} // namespace rackside::ui
