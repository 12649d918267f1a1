// Makes a window's show keys work in every window that belongs to it, but not in the demo's beside
// it.
#pragma once

#include <QAction>
#include <QPointer>

namespace rackside::ui {

class KeyLender : public QObject
{
public:
    enum class Reach { UnlessAsking, AlsoInQuestions };

    explicit KeyLender(QWidget &window);

    // For as long as the actions live.
    void lend(const QList<QAction *> &keys, Reach reach = Reach::UnlessAsking);

private:
    void lendTo(QWidget *other) const;

    QWidget &m_window;
    QList<std::pair<QPointer<QAction>, Reach>> m_keys;
};

} // namespace rackside::ui
