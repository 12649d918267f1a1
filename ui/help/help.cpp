#include "ui/help/help.h"

#include "core/base/tr.h"
#include "ui/common/icons.h"
#include "ui/common/prompts.h"
#include "ui/help/manual_view.h"

#include <QAction>
#include <QLineEdit>
#include <QScrollBar>

namespace rackside::ui {
namespace {

// Returns whether the words are anywhere in the manual.
bool findNext(ManualView &view, const QString &words)
{
    if (!view.find(words)) {
        const QUrl page = view.nextPageWith(words);
        if (page.isEmpty())
            return false;
        view.setSource(page);
        view.moveCursor(QTextCursor::Start);
        view.find(words);
    }
    QScrollBar &bar = *view.verticalScrollBar();
    bar.setValue(bar.value() + view.cursorRect().top() - view.viewport()->height() / 3);
    return true;
}

QWidget *makeManual(QWidget *parent)
{
    auto *window = named(new QWidget(parent, Qt::Window), "manual");
    window->setWindowTitle(Tr::tr("Rackside Manual"));
    auto *view = new ManualView;
    QPushButton *back = makeButton("back", Tr::tr("Back", "in the manual"), icon("undo"));
    back->setShortcut(QKeySequence("Alt+Left"));
    back->setEnabled(false);
    QPushButton *contents = makeButton("contents", Tr::tr("Contents"));
    auto *words = named(new QLineEdit, "findInManual", Tr::tr("Search the manual"));
    words->setPlaceholderText(words->accessibleName());
    QLabel *outcome = makeHint();
    outcome->setWordWrap(false);
    window->setLayout(
        makeColumn({makeRow({back, contents, stretch(1), outcome, {words, 1}}), view}));

    QObject::connect(view, &ManualView::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, view, &ManualView::backward);
    QObject::connect(contents, &QPushButton::clicked, view,
                     [view] { view->setSource(ManualView::urlOf("README.md")); });
    QObject::connect(words, &QLineEdit::textChanged, outcome, &QLabel::clear);
    QObject::connect(words, &QLineEdit::returnPressed, view, [=] {
        const QString typed = words->text().simplified();
        outcome->setText(typed.isEmpty() || findNext(*view, typed) ? Phrase()
                                                                   : Tr::tr("Not found"));
    });
    window->addAction(words->accessibleName(), QKeySequence::Find, words, [words] {
        words->selectAll();
        words->setFocus();
    });
    window->addAction(Tr::tr("Close"), QKeySequence("Ctrl+W"), window, &QWidget::close);
    window->resize(130 * window->fontMetrics().averageCharWidth(),
                   44 * window->fontMetrics().height());
    view->setFocus();
    return window;
}

} // namespace

void openManual(QWidget *window, const QString &page)
{
    auto *manual = window->findChild<QWidget *>("manual", Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = makeManual(window);
    bringUp(*manual);
    manual->findChild<ManualView *>()->setSource(ManualView::urlOf(page));
}

void openAbout(QWidget *window)
{
    auto *dialog = new FormDialog(window, Tr::tr("About Rackside"), Tr::tr("Licences…"));
    dialog->cancelButton()->setText(Tr::tr("Close"));
    dialog->cancelButton()->setDefault(true);
    dialog->form()->addRow(makeHeading("Rackside " RACKSIDE_VERSION, 1.35));
    dialog->form()->addRow(makeHint(Tr::tr("A control panel for AV technicians on site. It is "
                                           "checked against captures and simulators, not yet on "
                                           "hardware.")));
    dialog->form()->addRow(makeHint(
        Tr::tr("Rackside is under the MIT licence. It uses Qt %1 under the GNU LGPL version 3, "
               "liblo and libheif under the GNU LGPL, and other libraries under licences of their "
               "own. It is based in part on the work of the Independent JPEG Group.")
            .arg(qVersion())));
    QObject::connect(dialog, &QDialog::accepted, window,
                     [window] { openManual(window, "licences.md"); });
    dialog->open();
}

} // namespace rackside::ui
