#include "ui/site/site_dialogs.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/report/report_writer.h"
#include "ui/common/prompts.h"

#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QUrl>

namespace rackside::ui {
namespace {

void writeReport(QWidget *parent, Workspace &workspace, const QString &path)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Handover Report"), Tr::tr("Open"));
    dialog->setObjectName("report");
    QLabel *status = makeHint(Tr::tr("Reading every device. Nothing is changed."));
    auto *progress = new QProgressBar;
    progress->setAccessibleName(status->text());
    dialog->form()->addRow(status);
    dialog->form()->addRow(progress);
    dialog->acceptButton()->setEnabled(false);
    QObject::connect(dialog, &QDialog::accepted,
                     [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); });

    auto *writer = new ReportWriter(workspace.rack(), workspace.watch());
    writer->setParent(dialog);
    QObject::connect(writer, &ReportWriter::progressed, progress, [progress](int read, int all) {
        progress->setMaximum(all);
        progress->setValue(read);
    });
    whenDone(writer->write(path, Voice::shown()), dialog, [=](const Result<QStringList> &silent) {
        progress->hide();
        dialog->cancelButton()->setText(Tr::tr("Close"));
        dialog->acceptButton()->setEnabled(static_cast<bool>(silent));
        dialog->banner()->showOutcome(silent.outcome());
        status->setText(silent ? Tr::tr("The report is in %1.").arg(QDir::toNativeSeparators(path))
                               : Phrase());
        if (silent && !silent->isEmpty())
            dialog->banner()->showMessage(
                Tone::Warning, Tr::tr("It says that these are not connected or did not answer: %1")
                                   .arg(silent->join(", ")));
    });
    dialog->show(); // Not modal: the reading can take a while.
}

} // namespace

void openSiteNotes(QWidget *parent, Workspace &workspace)
{
    Site &site = workspace.site();
    auto *dialog = new FormDialog(parent, Tr::tr("Site Name and Notes"), Tr::tr("Save"));
    auto *name = named(new QLineEdit(site.data().name), "name");
    name->setMaxLength(200);
    auto *notes = named(new QPlainTextEdit(site.data().notes), "notes");
    notes->setTabChangesFocus(true);
    dialog->form()->addRow(Tr::tr("&Name:"), name);
    dialog->form()->addRow(Tr::tr("N&otes:"), notes);
    dialog->form()->addRow(
        QString(),
        makeHint(Tr::tr("Both are printed in the handover report. Keep passwords out of them.")));
    QObject::connect(dialog, &QDialog::accepted, &workspace, [=, &workspace, &site] {
        workspace.edit(dialog->windowTitle(),
                       [&] { site.describe(printable(name->text()), notes->toPlainText()); });
    });
    dialog->open();
}

void openHandoverReport(QWidget *parent, Workspace &workspace)
{
    const QString name = workspace.site().data().name;
    chooseFileToSave(
        parent, Tr::tr("Handover Report"), Tr::tr("PDF files (*.pdf)"),
        (name.isEmpty() ? Tr::tr("Handover report").shown() : name) + ".pdf",
        [parent, &workspace](const QString &path) { writeReport(parent, workspace, path); });
}

} // namespace rackside::ui
