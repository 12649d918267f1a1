// The look of the whole program: Fusion with two palettes, one spacing scale, and rules that hold
// for every widget. Labels and tooltips show plain text, never rich text. The mouse wheel changes
// no slider, spin box or combo box that lacks the focus. A list or combo box shortens a name in the
// middle. Whatever has the focus wears a ring. No window opens larger than its screen.
#pragma once

#include <QColor>
#include <QFont>
#include <QSize>

#include <chrono>

class QWidget;

namespace rackside::ui {

enum class Theme { Dark, Light };

// Installs the style on first use.
void applyTheme(Theme theme);

enum class Tone { Plain, Muted, Accent, Good, Warning, Bad };

// Readable as text on the window's and on a card's background, in the present palette.
QColor toneColor(Tone tone);
// A faint, opaque wash of the tone over the window's background.
QColor toneWash(Tone tone);

namespace spacing {
constexpr int small = 4;
constexpr int medium = 8;
constexpr int large = 16;
} // namespace spacing

constexpr double cornerRadius = 5;

// After a change: less than a frame, and enough for a command and its read-back to go first.
constexpr std::chrono::milliseconds repaintDelay{4};

// The most that a window can have of its screen, below a title bar.
QSize roomFor(const QWidget &window);

QFont scaledFont(QFont font, double factor, bool bold = false);

} // namespace rackside::ui
