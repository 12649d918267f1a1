#include "ui/common/key_lender.h"

#include <QApplication>
#include <QShortcut>
#include <QWidget>
#include <QWindow>

#include <algorithm>

namespace rackside::ui {

KeyLender::KeyLender(QWidget &window) : m_window(window)
{
    // At once, since a key may be waiting right behind. activeWindow() is not yet up to date.
    connect(qApp, &QGuiApplication::focusWindowChanged, this, [this](const QWindow *focused) {
        for (QWidget *other : QApplication::topLevelWidgets()) {
            if (focused && other->windowHandle() == focused)
                lendTo(other);
        }
    });
}

void KeyLender::lend(const QList<QAction *> &keys, Reach reach)
{
    m_keys.removeIf([](const auto &key) { return key.first.isNull(); });
    for (QAction *key : keys)
        m_keys.emplaceBack(key, reach);
    lendTo(QApplication::activeWindow());
}

void KeyLender::lendTo(QWidget *other) const
{
    const QWidget *top = other;
    while (top && top->parentWidget())
        top = top->parentWidget();
    if (top != &m_window || other == top || other->windowType() == Qt::Popup)
        return;
    QList<QAction *> lent;
    for (const auto &[key, reach] : m_keys) {
        if (key && (reach == Reach::AlsoInQuestions || !other->isModal()))
            lent.append(key);
    }
    other->addActions(lent);
    // A key with two meanings would have none.
    for (QShortcut *own : other->findChildren<QShortcut *>())
        own->setEnabled(std::ranges::count(lent, own->key(), &QAction::shortcut) == 0);
}

} // namespace rackside::ui
