#include "ui/common/prompts.h"

#include "core/base/text.h"

#include <QDialogButtonBox>
#include <QEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QRegularExpression>

namespace rackside::ui {
namespace {

void openFileDialog(QFileDialog *dialog, QWidget *parent, const TextCallback &onPath)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, onPath);
    dialog->open();
}

} // namespace

FormDialog::FormDialog(QWidget *parent, const QString &title, const QString &action)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    auto *buttons = new QDialogButtonBox;
    m_accept = buttons->addButton(action, QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    m_accept->setDefault(true);
    m_cancel = buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    m_cancel->setObjectName("cancel");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(spacing::large, spacing::large, spacing::large, spacing::large);
    column->setSizeConstraint(QLayout::SetMinimumSize);
    column->addStrut(72 * fontMetrics().averageCharWidth());
    addAll(column, {{m_form, 1}, m_banner, gap(spacing::small), buttons});
}

// A window does not grow by itself for text that wraps.
bool FormDialog::event(QEvent *event)
{
    const bool handled = QDialog::event(event);
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show)
        resize(width(), std::max(height(), layout()->totalMinimumHeightForWidth(width())));
    return handled;
}

void confirm(QWidget *parent, const Question &question, const std::function<void()> &onYes)
{
    auto *dialog = new FormDialog(parent, question.title, question.action);
    auto *text = new QLabel(question.text);
    text->setWordWrap(true);
    dialog->form()->addRow(text);
    dialog->banner()->showMessage(Tone::Warning, question.warning);
    dialog->cancelButton()->setDefault(true);
    dialog->cancelButton()->setFocus();

    if (!question.typedWord.isEmpty()) {
        auto *typed = named(new QLineEdit, "typed");
        dialog->form()->addRow(
            FormDialog::tr("Type \"%1\" to go ahead:").arg(literalText(question.typedWord)), typed);
        dialog->acceptButton()->setEnabled(false);
        QObject::connect(typed, &QLineEdit::textChanged, dialog,
                         [dialog, word = question.typedWord](const QString &entered) {
                             dialog->acceptButton()->setEnabled(
                                 entered.trimmed().compare(word, Qt::CaseInsensitive) == 0);
                         });
        typed->setFocus();
    }
    QObject::connect(dialog, &QDialog::accepted, parent, onYes);
    dialog->open();
}

void askText(QWidget *parent, const QString &title, const QString &label, const QString &initial,
             const TextCallback &onText)
{
    auto *dialog = new FormDialog(parent, title, FormDialog::tr("OK"));
    auto *field = named(new QLineEdit(initial), "text");
    field->setMaxLength(200);
    field->selectAll();
    dialog->form()->addRow(label, field);
    field->setFocus();
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [field, onText] { onText(printable(field->text())); });
    dialog->open();
}

void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const TextCallback &onPath)
{
    auto *dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setFileMode(QFileDialog::ExistingFile);
    openFileDialog(dialog, parent, onPath);
}

void chooseFileToSave(QWidget *parent, const QString &title, const QString &filter,
                      const QString &suggestedName, const TextCallback &onPath)
{
    // A suggestion is often made from a device's name, which may hold anything.
    static const QRegularExpression unsafe(R"([/\\:*?"<>|])");
    auto *dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(QString(suggestedName).replace(unsafe, "-"));
    openFileDialog(dialog, parent, onPath);
}

} // namespace rackside::ui
