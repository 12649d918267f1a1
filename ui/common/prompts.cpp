#include "ui/common/prompts.h"

#include "core/base/text.h"

#include <QAbstractSpinBox>
#include <QDialogButtonBox>
#include <QEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QStandardPaths>

namespace rackside::ui {
namespace {

// It asks for all the room that its form does, and can do with less height.
class FormArea : public QScrollArea
{
public:
    explicit FormArea(QWidget *content)
    {
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setWidgetResizable(true);
        setWidget(content);
    }

    QSize sizeHint() const override { return {widget()->sizeHint().width(), 0}; }
    QSize minimumSizeHint() const override
    {
        return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(), 0};
    }
};

QString &folderForFiles()
{
    static QString folder;
    return folder;
}

// Qt would start in the working folder, which from a menu entry is the program's own.
QFileDialog *makeFileDialog(QWidget *parent, const QString &title, const QString &filter)
{
    QString start = folderForFiles();
    for (const auto place : {QStandardPaths::DocumentsLocation, QStandardPaths::HomeLocation}) {
        if (!QFileInfo(start).isDir())
            start = QStandardPaths::writableLocation(place);
    }
    return new QFileDialog(parent, title, start, filter);
}

void openFileDialog(QFileDialog *dialog, QWidget *parent, const TextCallback &onPath)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [onPath](const QString &path) {
        startFileDialogsIn(QFileInfo(path).absolutePath());
        onPath(path);
    });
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
    addAll(column, {{new FormArea(m_content), 1}, m_banner, gap(spacing::small), buttons});
    m_content->installEventFilter(this);
}

bool FormDialog::event(QEvent *event)
{
    if (event->type() == QEvent::Show) {
        makeRoom(); // Before QDialog finds it a place.
        focusFirstField();
    }
    const bool handled = QDialog::event(event);
    if (event->type() == QEvent::LayoutRequest)
        makeRoom();
    return handled;
}

bool FormDialog::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == m_content && event->type() == QEvent::LayoutRequest)
        findChild<QScrollArea *>()->updateGeometry();
    return QDialog::eventFilter(watched, event);
}

// A window does not grow by itself for text that wraps.
void FormDialog::makeRoom()
{
    const int formWidth = width() - 2 * spacing::large;
    const int formHeight = m_form->hasHeightForWidth() ? m_form->totalHeightForWidth(formWidth)
                                                       : m_form->totalSizeHint().height();
    const int rest = layout()->hasHeightForWidth() ? layout()->totalHeightForWidth(width())
                                                   : layout()->totalSizeHint().height();
    resize(width(), std::max(height(), std::min(formHeight + rest, roomFor(*this).height())));
}

// Not a button, which the space bar would press.
void FormDialog::focusFirstField()
{
    for (QWidget *field = nextInFocusChain(); !focusWidget() && field != this;
         field = field->nextInFocusChain()) {
        if (m_content->isAncestorOf(field) && field->isVisibleTo(this) && field->isEnabled()
            && field->focusPolicy() & Qt::TabFocus && !qobject_cast<QAbstractButton *>(field))
            field->setFocus();
    }
    // Or the digits would join the old ones, and be refused.
    if (auto *number = qobject_cast<QAbstractSpinBox *>(focusWidget()))
        number->selectAll();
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

void startFileDialogsIn(const QString &folder)
{
    folderForFiles() = folder;
}

void chooseFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                      const TextCallback &onPath)
{
    auto *dialog = makeFileDialog(parent, title, filter);
    dialog->setFileMode(QFileDialog::ExistingFile);
    openFileDialog(dialog, parent, onPath);
}

void chooseFileToSave(QWidget *parent, const QString &title, const QString &filter,
                      const QString &suggestedName, const TextCallback &onPath)
{
    // A suggestion is often made from a device's name, which may hold anything.
    static const QRegularExpression unsafe(R"([/\\:*?"<>|])");
    auto *dialog = makeFileDialog(parent, title, filter);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(QString(suggestedName).replace(unsafe, "-"));
    openFileDialog(dialog, parent, onPath);
}

} // namespace rackside::ui
