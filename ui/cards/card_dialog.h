// Chooses a test card, its size and a screen; shows it there, or saves it. It is not modal, so the
// wall can be adjusted meanwhile, and its cards go when it closes.
#pragma once

#include "core/cards/cards.h"
#include "ui/common/banner.h"
#include "ui/common/icons.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

namespace rackside::ui {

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

    QComboBox *m_card = named(new QComboBox, "card");
    QLineEdit *m_size = named(new QLineEdit, "size");
    QLineEdit *m_label = named(new QLineEdit, "label");
    QComboBox *m_screen = named(new QComboBox, "screen");
    QLabel *m_preview = named(new QLabel, "preview", tr("Preview"));
    Banner *m_banner = new Banner;
    QPushButton *m_show = makeButton("showCard", tr("Show on the screen"), icon("display"));
    QPushButton *m_save = makeButton("saveCard", tr("Save…"), icon("save"));
    std::optional<cards::Picture> m_picture;
    bool m_drawing = false;
    bool m_isOld = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
