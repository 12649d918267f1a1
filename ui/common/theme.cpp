#include "ui/common/theme.h"

#include "ui/common/icons.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QFocusFrame>
#include <QLabel>
#include <QListView>
#include <QPainter>
#include <QPointer>
#include <QProxyStyle>
#include <QScreen>
#include <QSlider>
#include <QStyleOption>
#include <QToolTip>

namespace rackside::ui {
namespace {

struct Colors
{
    QColor window, base, card, button, line, text, muted, disabled, selection;
    QColor accent, good, warning, bad;
};

const Colors darkColors{0x1b1f26, 0x14171c, 0x242932, 0x333a46, 0x485160, 0xe6eaf0, 0xa6afbd,
                        0x707988, 0x2466c2, 0x6cb0ff, 0x55d088, 0xf2bd4b, 0xff8a80};
const Colors lightColors{0xeceff3, 0xffffff, 0xfafbfc, 0xf4f6f8, 0xb9c1cc, 0x1a1f27, 0x535d6b,
                         0x959daa, 0x1c62c5, 0x1558b8, 0x12703a, 0x835400, 0xb7221a};

const Colors &presentColors()
{
    return QApplication::palette().window().color().lightness() < 128 ? darkColors : lightColors;
}

QPalette makePalette(const Colors &colors)
{
    QPalette palette(colors.button, colors.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        // Figures stay readable under Lock, which is there for watching them.
        palette.setColor(QPalette::Disabled, role,
                         role == QPalette::ButtonText ? colors.disabled : colors.muted);
    }
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.card);
    palette.setColor(QPalette::ToolTipBase, colors.card);
    palette.setColor(QPalette::Mid, colors.line);
    palette.setColor(QPalette::PlaceholderText, colors.muted);
    palette.setColor(QPalette::Highlight, colors.selection);
    palette.setColor(QPalette::Disabled, QPalette::Highlight, colors.line);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colors.accent);
    return palette;
}

constexpr int focusRingWidth = 2;

// A tab bar marks its own tab, and a menu its own entry.
bool wearsFocusRing(const QWidget *widget)
{
    return widget && widget->focusPolicy() != Qt::NoFocus && !widget->isWindow()
           && widget->window()->windowType() != Qt::Popup && !widget->inherits("QTabBar")
           && !widget->inherits("QMenuBar");
}

void paintFocusRing(QPainter &painter, const QRect &box)
{
    constexpr double inset = focusRingWidth / 2.0;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(presentColors().text, focusRingWidth));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(box).adjusted(inset, inset, -inset, -inset), 3, 3);
    painter.restore();
}

class Style : public QProxyStyle
{
public:
    Style() : QProxyStyle("fusion")
    {
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *focused) {
            if (wearsFocusRing(focused) && !m_focusRing)
                m_focusRing = new QFocusFrame(focused);
            if (m_focusRing)
                m_focusRing->setWidget(wearsFocusRing(focused) ? focused : nullptr);
        });
    }

    using QProxyStyle::polish;
    void polish(QWidget *widget) override
    {
        QProxyStyle::polish(widget);
        if (auto *label = qobject_cast<QLabel *>(widget);
            label && label->textFormat() == Qt::AutoText)
            label->setTextFormat(Qt::PlainText);
        if (auto *list = qobject_cast<QListView *>(widget); list && !list->isWrapping()) {
            list->setTextElideMode(Qt::ElideMiddle);
            list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        }
        if (qobject_cast<QSlider *>(widget) || qobject_cast<QAbstractSpinBox *>(widget)
            || qobject_cast<QComboBox *>(widget)) {
            widget->setFocusPolicy(Qt::StrongFocus);
            widget->installEventFilter(this);
        } else if (qobject_cast<QAbstractButton *>(widget) || widget->windowType() == Qt::Window
                   || widget->windowType() == Qt::Dialog) {
            widget->installEventFilter(this);
        }
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (auto *widget = static_cast<QWidget *>(watched); widget->isWindow()) {
            if (event->type() == QEvent::Show && !event->spontaneous()
                && widget->windowState() == Qt::WindowNoState)
                widget->resize(widget->size().boundedTo(roomFor(*widget)));
            return false;
        }
        // The wheel scrolls whatever is behind. A button's menu is its page's, also where a
        // disabled one would swallow the click.
        const bool isPassedOn =
            event->type() == QEvent::Wheel
                ? !static_cast<QWidget *>(watched)->hasFocus()
                : event->type() == QEvent::ContextMenu && qobject_cast<QAbstractButton *>(watched);
        if (!isPassedOn)
            return false;
        event->ignore();
        return true;
    }

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override
    {
        switch (hint) {
        case SH_EtchDisabledText:
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_TabBar_AllowWheelScrolling:
        case SH_Slider_AbsoluteSetButtons: // A stray middle click would jump the brightness.
            return 0;
        case SH_FocusFrame_AboveWidget: return 1;
        default: return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }

    // Qt's own are PNG files, and opening the first one loads every picture plug-in.
    QIcon standardIcon(StandardPixmap which, const QStyleOption *option,
                       const QWidget *widget) const override
    {
        switch (which) {
        case SP_LineEditClearButton:
        case SP_TitleBarCloseButton:
        case SP_DockWidgetCloseButton: return icon("close", Tone::Muted);
        case SP_TitleBarNormalButton: return icon("pop-out", Tone::Muted);
        case SP_ToolBarHorizontalExtensionButton: return icon("add", Tone::Muted);
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption *option,
                    const QWidget *widget) const override
    {
        switch (metric) {
        case PM_LayoutHorizontalSpacing:
        case PM_LayoutVerticalSpacing: return spacing::medium;
        case PM_FocusFrameHMargin:
        case PM_FocusFrameVMargin: return focusRingWidth;
        case PM_ButtonMargin: return spacing::medium + 2;
        case PM_SliderThickness:
        case PM_SliderLength: return spacing::large + spacing::small;
        default: return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        if (element == CE_FocusFrame)
            return paintFocusRing(*painter, option->rect);
        if (const auto *box = qstyleoption_cast<const QStyleOptionComboBox *>(option);
            box && element == CE_ComboBoxLabel) {
            QStyleOptionComboBox shortened = *box;
            const int room = subControlRect(CC_ComboBox, box, SC_ComboBoxEditField, widget).width();
            shortened.currentText =
                box->fontMetrics.elidedText(box->currentText, Qt::ElideMiddle, room - 2);
            return QProxyStyle::drawControl(element, &shortened, painter, widget);
        }
        // Fusion's handle is a row of dots, in a colour that a dark palette hides.
        if (element == CE_Splitter) {
            const int length = 2 * option->fontMetrics.height();
            QRect grip({}, option->state.testFlag(State_Horizontal) ? QSize(2, length)
                                                                    : QSize(length, 2));
            grip.moveCenter(option->rect.center());
            return painter->fillRect(grip, presentColors().disabled);
        }
        QProxyStyle::drawControl(element, option, painter, widget);
        // Fusion's chosen tab is hard to tell from the others in a dark room.
        if (element == CE_TabBarTabShape && option->state.testFlag(State_Selected)) {
            const QRect tab = option->rect;
            painter->fillRect(tab.left() + 1, tab.bottom() - 2, tab.width() - 2, 3,
                              presentColors().accent);
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        // A list's current cell, or a tab. A button has the ring around it.
        if (element == PE_FrameFocusRect) {
            if (option->state.testFlag(State_KeyboardFocusChange)
                && !qobject_cast<const QAbstractButton *>(widget))
                paintFocusRing(*painter, option->rect);
            return;
        }
        // Fusion's pressed tool button looks too much like one that is not.
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            const QRect face = option->rect.adjusted(1, 1, -1, -1);
            return painter->fillRect(face.adjusted(0, face.height() - 3, 0, 0),
                                     presentColors().accent);
        }
        const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
        if (!button || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton))
            return QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion outlines a box in a shade darker than the window, which a dark palette hides.
        QStyleOptionButton outlined = *button;
        outlined.palette.setColor(QPalette::Window, presentColors().disabled.lighter(140));
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }

private:
    QPointer<QFocusFrame> m_focusRing;
};

} // namespace

void applyTheme(Theme theme)
{
    if (!dynamic_cast<Style *>(QApplication::style())) {
        QApplication::setStyle(new Style);
        // Scripts that need shaping still get it. For the others it is only ligatures, and slow.
        QFont font = QApplication::font();
        font.setStyleStrategy(QFont::StyleStrategy(font.styleStrategy() | QFont::PreferNoShaping));
        QApplication::setFont(font);
    }
    const QPalette palette = makePalette(theme == Theme::Dark ? darkColors : lightColors);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor toneColor(Tone tone)
{
    const Colors &colors = presentColors();
    switch (tone) {
    case Tone::Plain: return colors.text;
    case Tone::Muted: return colors.muted;
    case Tone::Accent: return colors.accent;
    case Tone::Good: return colors.good;
    case Tone::Warning: return colors.warning;
    case Tone::Bad: return colors.bad;
    }
    return colors.text;
}

QColor toneWash(Tone tone)
{
    const QColor over = toneColor(tone);
    const QColor under = presentColors().card;
    const auto mix = [](int top, int bottom) { return (top + 7 * bottom) / 8; };
    return {mix(over.red(), under.red()), mix(over.green(), under.green()),
            mix(over.blue(), under.blue())};
}

QSize roomFor(const QWidget &window)
{
    const bool isPlaced = !window.parentWidget() || window.testAttribute(Qt::WA_Mapped);
    const QWidget *owner = isPlaced ? &window : window.parentWidget();
    constexpr int titleBar = 32;
    return owner->screen()->availableSize() - QSize(0, titleBar);
}

QFont scaledFont(QFont font, double factor, bool bold)
{
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

} // namespace rackside::ui
