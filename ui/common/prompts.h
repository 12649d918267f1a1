// Questions to the user. None runs a nested event loop: the answer comes as a call, and only if
// it is yes and `parent` is still there.
#pragma once

#include "ui/common/banner.h"

#include <QDialog>
#include <QFormLayout>

#include <functional>

namespace rackside::ui {

// A modal form with an accepting button and Cancel, which deletes itself when it closes. Typing
// goes to its first field, and a form that is too tall for the screen scrolls.
class FormDialog : public QDialog
{
    Q_OBJECT

public:
    FormDialog(QWidget *parent, const QString &title, const QString &action);

    QFormLayout *form() const { return m_form; }
    Banner *banner() const { return m_banner; }
    // It is called "accept", and Cancel "cancel".
    QPushButton *acceptButton() const { return m_accept; }
    QPushButton *cancelButton() const { return m_cancel; }

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void focusFirstField();
    void makeRoom();

    QFormLayout *m_form = new QFormLayout;
    QWidget *m_content = layOut(new QWidget, m_form, {2, 2, 2, 2}); // Room for the focus ring.
    Banner *m_banner = new Banner(Banner::Dismissal::ByOwner);
    QPushButton *m_accept;
    QPushButton *m_cancel;
};

struct Question
{
    QString title;
    QString text;   // Says what will be overwritten.
    QString action; // The accepting button: a verb, not "OK".
    QString warning{};
    QString typedWord{}; // If set, the user has to type it, into a field called "typed".
};

// For what cannot be undone. Enter means Cancel.
void confirm(QWidget *parent, const Question &question, const std::function<void()> &onYes);

using TextCallback = std::function<void(const QString &)>;

// Its field is called "text".
void askText(QWidget *parent, const QString &title, const QString &label, const QString &initial,
             const TextCallback &onText);

// It holds until a file is chosen in another folder. If it is empty or gone, they start among the
// user's documents.
void startFileDialogsIn(const QString &folder);
// A filter reads "Sites (*.rackside);;All files (*)".
void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const TextCallback &onPath);
// A name typed without a suffix gets that of the suggestion.
void chooseFileToSave(QWidget *parent, const QString &title, const QString &filter,
                      const QString &suggestedName, const TextCallback &onPath);

} // namespace rackside::ui
