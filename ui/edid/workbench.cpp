#include "ui/edid/workbench.h"

#include "core/edid/common.h"
#include "core/edid/edit.h"
#include "core/edid/import.h"
#include "core/vtrix/orders.h"
#include "ui/common/folding_row.h"
#include "ui/common/icons.h"
#include "ui/common/prompts.h"
#include "ui/edid/edid_dialogs.h"
#include "ui/edid/input_card.h"

#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QRegularExpression>
#include <QShortcut>

namespace rackside::ui {

Workbench::Workbench(Workspace &workspace, QString matrixId)
    : m_workspace(workspace), m_matrixId(std::move(matrixId)),
      m_sources(new SourceList(workspace.rack(), m_matrixId))
{
    setAcceptDrops(true);
    auto *row = new FoldingRow({{makeRow({{makeSourceCard(), 4}, {makeViewCard(), 7}}), 11}});
    layOut(this, makeRow({row}));

    const auto refreshSoon = [this] { m_refreshTimer.start(0); };
    if (const Device *matrix = workspace.rack().device(m_matrixId)) {
        m_inputs = new InputCard(workspace, m_matrixId);
        row->add({m_inputs, 4});
        connect(matrix, &Device::statusChanged, this, refreshSoon);
        connect(matrix, &Device::stateChanged, this, refreshSoon);
    }
    connect(&workspace.site(), &Site::edited, this, refreshSoon);
    connect(&workspace.site(), &Site::replaced, this, refreshSoon);
    connect(&workspace, &Workspace::lockChanged, this, refreshSoon);
    connect(m_sources, &SourceList::itemSelectionChanged, this, refreshSoon);
    connect(m_view, &EdidView::repairRequested, this, [this] {
        if (const std::optional<edid::NamedEdid> one = chosen())
            addFile(tr("%1, repaired").arg(one->name), one->edid.withRepairedChecksums());
    });
    connect(new QShortcut(QKeySequence::Paste, this), &QShortcut::activated, m_buttons["paste"],
            &QPushButton::click);
    refresh();
}

void Workbench::addButton(QBoxLayout *row, QPushButton *button, const QString &tip,
                          const std::function<void()> &action)
{
    button->setToolTip(tip);
    if (button->text().isEmpty())
        button->setAccessibleName(tip);
    row->addWidget(button, button->text().isEmpty() ? 0 : 1);
    m_buttons[button->objectName()] = button;
    // A button acts on what is selected now, so it must not be enabled by an older selection.
    connect(button, &QPushButton::clicked, this, [this, button, action] {
        refresh();
        if (button->isEnabled())
            action();
    });
}

QWidget *Workbench::makeSourceCard()
{
    auto *reading = new QHBoxLayout;
    addButton(reading, makeButton("read", tr("Read")),
              tr("Read the displays on the selected outputs"),
              [this] { m_banner->watch(read(selectedOutputs())); });
    addButton(reading, makeButton("readAll", tr("Read all")),
              tr("Read the display on every output"), [this] {
                  m_banner->watch(
                      read(m_workspace.rack().client<vtrix::Client>(m_matrixId)->outputs()));
              });
    auto *files = new QHBoxLayout;
    addButton(files, makeButton("open", tr("Open…"), icon("open")),
              tr("Open an EDID file of any form, or drop one here"), [this] {
                  chooseFileToOpen(this, tr("Open EDID"), tr("All files (*)"),
                                   [this](const QString &path) { openFile(path); });
              });
    addButton(files, makeButton("paste", tr("Paste")),
              tr("Take an EDID from text on the clipboard"),
              [this] { import(QGuiApplication::clipboard()->mimeData()); });
    addButton(files, makeButton("custom", tr("Custom…")),
              tr("Build an EDID of any size and rate, such as an LED wall's"), [this] {
                  openCustomEdid(this, {1920, 1080}, tr("Add to files"),
                                 [this](const edid::CustomEdid &made) {
                                     addFile(made.mode.text(), made.edid, joined(made.notes, " "));
                                 });
              });
    addButton(files, makeButton("removeFile", {}, icon("remove")),
              tr("Remove the selected files from the site"), [this] { removeFiles(); });
    auto *card = new Card(tr("EDIDs"), {m_sources, reading, files});
    for (const char *name : {"read", "readAll"})
        m_buttons[name]->setHidden(m_matrixId.isEmpty());
    return card;
}

QWidget *Workbench::makeViewCard()
{
    auto *row = new QHBoxLayout;
    auto *several = new QHBoxLayout;
    addButton(row, makeButton("saveEdid", tr("Save…"), icon("save")),
              tr("Save it raw or as hex text"), [this] { save(); });
    addButton(row, makeButton("editEdid", tr("Edit…"), icon("edit")),
              tr("Change its name, preferred mode, audio or largest size"), [this] { edit(); });
    addButton(row, makeButton("fit", tr("Fit")),
              tr("Cut it down to the 256 bytes of a matrix input"), [this] { fit(); });
    addButton(several, makeButton("compare", tr("Compare")),
              tr("Select two to see how they differ"), [this] {
                  const QList<EdidSource> two = m_sources->selection();
                  openEdidComparison(this, {two[0].name, *two[0].edid},
                                     {two[1].name, *two[1].edid});
              });
    addButton(several, makeButton("common", tr("Common")),
              tr("Select several displays to build an EDID that all of them accept"),
              [this] { buildCommon(); });
    return new Card(tr("Selected"),
                    {{m_view, 1}, m_banner, new FoldingRow({{row, 3}, {several, 2}})});
}

std::optional<edid::NamedEdid> Workbench::chosen() const
{
    const QList<EdidSource> selected = m_sources->selection();
    if (selected.size() != 1 || !selected.first().edid)
        return std::nullopt;
    const EdidSource &source = selected.first();
    const bool isPort = !source.note.isEmpty();
    return edid::NamedEdid{isPort ? edid::describe(*source.edid).title() : source.name,
                           *source.edid};
}

QList<vtrix::Output> Workbench::selectedOutputs() const
{
    QList<vtrix::Output> outputs;
    for (const EdidSource &source : m_sources->selection()) {
        if (source.output)
            outputs.append(*source.output);
    }
    return outputs;
}

bool Workbench::canRead() const
{
    const Device *matrix = m_workspace.rack().device(m_matrixId);
    return matrix && matrix->isConnected() && !m_reading && !m_workspace.isLocked();
}

void Workbench::refresh()
{
    m_sources->reload();
    const QList<EdidSource> selected = m_sources->selection();
    const std::optional<edid::NamedEdid> one = chosen();
    QString hint = tr("Select a display or a file, or drop or paste one here. Select several, with "
                      "Ctrl or Shift, to compare them or to build their common EDID.");
    if (selected.size() == 1)
        hint = tr("This output has not been read yet.");
    else if (selected.size() > 1)
        hint =
            tr("%1 are selected. Common builds an EDID that offers only what all of them accept.")
                .arg(selected.size());
    m_view->showEdid(one ? std::optional(one->edid) : std::nullopt, hint);

    const bool unlocked = !m_workspace.isLocked();
    const bool allKnown = std::ranges::all_of(
        selected, [](const EdidSource &source) { return source.edid.has_value(); });
    const std::pair<const char *, bool> states[] = {
        {"read", canRead() && !selectedOutputs().isEmpty()},
        {"readAll", canRead()},
        {"open", unlocked},
        {"paste", unlocked},
        {"custom", unlocked},
        {"removeFile",
         unlocked
             && std::ranges::count(selected, EdidSource::Group::Files, &EdidSource::group) > 0},
        {"saveEdid", one.has_value()},
        {"editEdid", unlocked && one},
        {"fit", unlocked && one && !vtrix::Client::checkWritable(one->edid)},
        {"compare", selected.size() == 2 && allKnown},
        {"common", unlocked && !m_reading && selected.size() >= 2 && (allKnown || canRead())}};
    for (const auto &[name, enabled] : states)
        m_buttons[name]->setEnabled(enabled);
    if (m_inputs)
        m_inputs->refresh(one);
}

void Workbench::dragEnterEvent(QDragEnterEvent *event)
{
    if (!m_workspace.isLocked() && (event->mimeData()->hasUrls() || event->mimeData()->hasText()))
        event->acceptProposedAction();
}

void Workbench::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    import(event->mimeData());
}

void Workbench::import(const QMimeData *data)
{
    if (data && data->hasUrls() && data->urls().value(0).isLocalFile()) {
        for (const QUrl &url : data->urls().mid(0, edid::Library::mostFiles))
            openFile(url.toLocalFile());
        return;
    }
    const QString text = data ? data->text() : QString();
    importWith([text] { return edid::findEdids(text.toUtf8(), tr("the pasted text")); }, {});
}

void Workbench::openFile(const QString &path)
{
    importWith([path] { return edid::openEdids(path); }, QFileInfo(path).fileName());
}

Task<> Workbench::importWith(std::function<Result<QList<edid::Edid>>()> find, QString name)
{
    m_banner->clear();
    const Pending<QList<edid::Edid>> search = m_flows.inBackground(find);
    const Result<QList<edid::Edid>> found = co_await search;
    if (!found) {
        m_banner->showOutcome(found.error());
        co_return;
    }
    pickEdid(this, *found, [this, name, several = found->size() > 1](const edid::Edid &picked) {
        addFile(name.isEmpty() || several ? edid::describe(picked).title() : name, picked);
    });
}

void Workbench::addFile(const QString &name, const edid::Edid &content, const QString &message)
{
    Result<QString> kept = badInput(tr("The panel is locked. Unlock it to add a file."));
    m_workspace.edit(tr("Add EDID"), [&] {
        vtrix::changeLibrary(m_workspace.site(), [&](edid::Library &library) {
            kept = library.addFile(name, content);
        });
    });
    if (!kept) {
        m_banner->showOutcome(kept.error());
        return;
    }
    if (!message.isEmpty())
        m_banner->showMessage(Tone::Accent, message);
    m_sources->select(EdidSource::Group::Files, *kept);
}

void Workbench::removeFiles()
{
    QStringList names;
    for (const EdidSource &source : m_sources->selection()) {
        if (source.group == EdidSource::Group::Files)
            names.append(source.name);
    }
    const Question question{
        tr("Remove EDID"),
        tr("Remove %1 from this site? Files on disk stay.").arg(names.join(", ")), tr("Remove")};
    confirm(this, question, [this, names] {
        m_workspace.edit(tr("Remove EDID"), [&] {
            vtrix::changeLibrary(m_workspace.site(), [&names](edid::Library &library) {
                library.files.removeIf(
                    [&names](const edid::NamedEdid &file) { return names.contains(file.name); });
            });
        });
    });
}

void Workbench::save()
{
    static const QRegularExpression unsafe(R"([^\w -]+)");
    const edid::Edid content = chosen()->edid;
    const QString suggestion = edid::describe(content).title().replace(unsafe, "-") + ".bin";
    chooseFileToSave(this, tr("Save EDID"), tr("Raw (*.bin);;Hex text (*.txt *.hex)"), suggestion,
                     [this, content](const QString &path) {
                         m_banner->watchWork([=] { return edid::saveEdid(content, path); });
                     });
}

void Workbench::fit()
{
    const edid::NamedEdid original = *chosen();
    const edid::Edid content = edid::fitted(original.edid);
    addFile(tr("%1, fitted").arg(original.name), content, lossText(original.edid, content));
}

void Workbench::edit()
{
    const edid::NamedEdid original = *chosen();
    openEdidEditor(this, original.edid, [this, original](const edid::Edid &content) {
        addFile(tr("%1, edited").arg(original.name), content, lossText(original.edid, content));
    });
}

// An empty output does not stop the others from being read.
Task<Result<>> Workbench::read(QList<vtrix::Output> outputs)
{
    const vtrix::Matrix matrix = m_workspace.handle<vtrix::Client>(m_matrixId);
    m_reading = true;
    refresh();
    QStringList unreadable;
    Result<edid::Edid> found = FlowScope::cancelled();
    for (const vtrix::Output output : outputs) {
        const QString name = matrix->settings().mention(output);
        m_banner->showMessage(Tone::Accent, tr("Reading %1…").arg(name));
        const Pending<edid::Edid> reading = m_flows.follow(vtrix::readEdid(matrix, output));
        found = co_await reading;
        if (found.failedWith(ErrorCode::Refused))
            unreadable.append(name);
        else if (!found)
            break;
    }
    m_reading = false;
    m_banner->clear();
    m_refreshTimer.start(0);
    if (unreadable.isEmpty() || (!found && !found.failedWith(ErrorCode::Refused)))
        co_return found.outcome();
    co_return matrix->error(ErrorCode::Refused,
                            tr("No EDID on %1. Check that a display is connected there, switched "
                               "on and showing a picture.")
                                .arg(unreadable.join(", ")));
}

Task<> Workbench::buildCommon()
{
    const QList<EdidSource> members = m_sources->selection();
    // A display may have been swapped since it was last read.
    if (canRead() && !selectedOutputs().isEmpty()) {
        const Result<> fresh = co_await read(selectedOutputs());
        m_banner->showOutcome(fresh);
        if (!fresh)
            co_return;
    }
    const edid::Library library = vtrix::libraryOf(m_workspace.site());
    QList<edid::NamedEdid> displays;
    for (const EdidSource &member : members) {
        const edid::Edid content =
            member.output ? library.readFromOutputs.at({m_matrixId, member.output->number()}).edid
                          : *member.edid;
        displays.append({'"' + member.name.simplified() + '"', content});
    }
    const Result<edid::CommonEdid> common = edid::commonEdid(displays);
    m_banner->showOutcome(common.outcome());
    if (common)
        addFile(tr("Common of %1").arg(displays.size()), common->edid, joined(common->limits, " "));
}

} // namespace rackside::ui
