// Chooses a test card, its size and a screen; shows it there, or saves it. It is not modal, so the
// wall can be adjusted meanwhile, and its cards go when it closes.
#pragma once

#include "core/cards/cards.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace rackside::ui {

class Banner;

class CardDialog : public QDialog
{
    Q_OBJECT

public:
    // Deletes itself when it closes. Its parts are called "card", "size", "label", "screen",
    // "preview", "showCard", "hideCard" and "saveCard".
    explicit CardDialog(QWidget *parent);
    ~CardDialog() override { m_flows.close(); }

    // Adds a finished picture, such as a wall's pixel map, and chooses it and its size.
    void offer(const QString &name, const QImage &picture);

private:
    void listScreens();
    QScreen *chosenScreen() const;
    Task<> redraw();
    void showFit();
    void showOnScreen();
    void hideCards();
    void askToSave();
    Task<Result<>> save(cards::Picture picture, QString path);

    QComboBox *m_card;
    QLineEdit *m_size;
    QLineEdit *m_label;
    QComboBox *m_screen;
    QLabel *m_preview;
    Banner *m_banner;
    QPushButton *m_show;
    QPushButton *m_save;
    std::optional<cards::Picture> m_picture;
    bool m_drawing = false;
    bool m_isOld = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
