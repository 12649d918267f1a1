#include "ui/setup/spare_dialog.h"

#include "core/base/tr.h"
#include "ui/common/connection_header.h"
#include "ui/common/device_dialog.h"

#include <QKeyEvent>
#include <QMenu>
#include <QTableView>

namespace rackside::ui {
namespace {

void replaceWithSpare(QWidget *window, Workspace &workspace, const QString &id)
{
    for (SpareDialog *open : window->findChildren<SpareDialog *>()) {
        if (open->id() == id && open->isVisible())
            return bringUp(*open);
    }
    const std::optional<DeviceEntry> entry = workspace.site().device(id);
    if (!entry)
        return;
    auto *dialog = new DeviceDialog(window, workspace, *entry);
    dialog->setWindowTitle(
        SpareDialog::tr("Replace %1 with a Spare").arg(workspace.site().distinctName(id)));
    dialog->acceptButton()->setText(SpareDialog::tr("Compare"));
    dialog->form()->insertRow(
        0, makeHint(SpareDialog::tr("Say where the spare is. If it has the old unit's cable and "
                                    "address, change nothing. From then on it counts as a new "
                                    "unit, and you see what it lacks before anything is sent.")));
    QObject::connect(dialog, &DeviceDialog::saved, window, [window, &workspace, id] {
        (new SpareDialog(window, workspace, id))->show();
    });
    dialog->startAtAddress();
    dialog->open();
}

// So that the user can tell that it is the unit that they mean.
Phrase identityOf(const Rack &rack, const QString &id)
{
    const Device &device = *rack.device(id);
    const Report::Nameplate plate =
        device.isConnected() ? rack.kindOf(id).nameplate(device) : Report::Nameplate();
    const Phrase serial = plate.serialNumber.isEmpty()
                              ? Phrase()
                              : Tr::tr("Serial number %1").arg(plate.serialNumber);
    return joined({rack.site().device(id).value_or(DeviceEntry()).address, plate.model, serial},
                  "  ·  ");
}

} // namespace

SpareDialog::SpareDialog(QWidget *parent, Workspace &workspace, const QString &id)
    : FormDialog(parent, tr("Spare for %1").arg(workspace.site().distinctName(id)), {}),
      m_workspace(workspace), m_id(id),
      m_spare(std::in_place, workspace.desk(), workspace.watch().keeper().held(), id)
{
    setObjectName("spare");
    QTableView *table = makeStepTable(m_model, {0, 32, 20, 20});
    table->hideColumn(StepModel::DeviceColumn);
    allowTicking(*table, StepModel::SettingColumn);
    form()->addRow(m_identity);
    form()->addRow(table);
    form()->addRow(m_advice);
    cancelButton()->setText(tr("Close"));
    cancelButton()->setDefault(true);

    connect(&*m_spare, &Spare::changed, this, &SpareDialog::refresh);
    connect(&workspace, &Workspace::lockChanged, this, &SpareDialog::refresh);
    connect(&m_model, &QAbstractItemModel::dataChanged, this,
            [this] { showState(m_model.rows()); });
    connect(&workspace.rack(), &Rack::clientAboutToGo, this, [this](const QString &gone) {
        if (gone == m_id) {
            m_spare.reset();
            reject();
        }
    });
    refresh();
    resize(120 * fontMetrics().averageCharWidth(), 32 * fontMetrics().height());
}

void SpareDialog::refresh()
{
    if (!m_spare)
        return;
    m_identity->setText(identityOf(m_workspace.rack(), m_id));
    // What failed stays in sight while the spare is lost.
    const QList<SceneStep> steps = m_spare->steps();
    const bool isShown = m_spare->isCompared() || std::ranges::any_of(steps, &SceneStep::isTrouble);
    m_model.setSteps(isShown ? steps : QList<SceneStep>());
    showState(m_model.rows());
}

void SpareDialog::showState(const QList<SceneStep> &steps)
{
    if (!m_spare)
        return;
    const Device &device = *m_workspace.rack().device(m_id);
    const Belongings belongings = m_spare->belongings();
    const QStringList ticked = m_model.tickedKeys();
    const int count = static_cast<int>(ticked.size());
    const bool overwrites = std::ranges::any_of(
        belongings.items, [&ticked](const auto &item) { return ticked.contains(item.key); });
    m_advice->setText(belongings.rest);
    acceptButton()->setText(count > 0 ? tr("Send (%1)").arg(count) : tr("Send"));
    acceptButton()->setEnabled(count > 0 && m_spare->isCompared() && !m_spare->isSending()
                               && !m_workspace.isLocked());
    cancelButton()->setEnabled(!m_spare->isSending());

    if (m_workspace.rack().kindOf(m_id).wakesOnConnect())
        banner()->showMessage(Tone::Good, tr("The site now has the spare, and there is nothing to "
                                             "send to it. Press Connect on its tab."));
    else if (device.status().error)
        banner()->showMessage(Tone::Bad, device.status().error->message);
    else if (!m_spare->isCompared())
        banner()->showMessage(Tone::Accent, device.isConnected() ? tr("Reading the spare…")
                                                                 : connectionText(device));
    else if (m_spare->isSending())
        banner()->showMessage(Tone::Accent, tr("Sending…"));
    else if (std::ranges::any_of(steps, &SceneStep::isTrouble))
        banner()->showMessage(Tone::Bad,
                              tr("The spare has not taken everything. The list says why."));
    else if (std::ranges::none_of(steps, Spare::isLacking))
        banner()->showMessage(Tone::Good, tr("Nothing is left to send."));
    else if (m_workspace.isLocked())
        banner()->showMessage(Tone::Warning, tr("Unlock the panel to send."));
    else
        banner()->showMessage(Tone::Warning, overwrites ? belongings.warning : Phrase());
}

// The Enter that ended the dialog before this one must neither send nor close.
void SpareDialog::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        FormDialog::keyPressEvent(event);
}

void SpareDialog::accept()
{
    if (m_spare)
        m_spare->send(m_model.tickedKeys());
}

// What has yet to be sent would be dropped without a word.
void SpareDialog::reject()
{
    if (!m_spare || !m_spare->isSending())
        FormDialog::reject();
}

void fillSpareMenu(QMenu &menu, QWidget *window, Workspace &workspace)
{
    menu.clear();
    for (const DeviceEntry &entry : workspace.site().devices()) {
        menu.addAction(
                markIcon(connectionMark(*workspace.rack().device(entry.id))),
                literalText(workspace.site().distinctName(entry.id)) + "…", window,
                [window, &workspace, id = entry.id] { replaceWithSpare(window, workspace, id); })
            ->setObjectName("spare-" + entry.id);
    }
    if (menu.isEmpty())
        menu.addAction(SpareDialog::tr("No device yet"))->setEnabled(false);
}

} // namespace rackside::ui
