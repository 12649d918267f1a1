#include "ui/matrix/wiring_dialog.h"

#include "core/base/tr.h"
#include "core/control/state.h"
#include "ui/common/prompts.h"

#include <QCheckBox>
#include <QComboBox>

namespace rackside::ui {
namespace {

QComboBox *makeSocketList(const Rack &rack, const DeviceEntry &entry, const QString &inputKey)
{
    auto *list = named(new QComboBox, entry.id + "-input", Tr::tr("Socket of %1").arg(entry.name));
    const Setting input = findSetting(rack.settings(entry.id), inputKey).value_or(Setting());
    list->addItem(Tr::tr("Whichever input is chosen"), QString());
    for (const Setting::Choice &choice : input.choices) {
        list->addItem(choice.text, choice.value.toString());
        if (input.accepted(Wiring::of(entry).input) == choice.value)
            list->setCurrentIndex(list->count() - 1);
    }
    return list;
}

} // namespace

void openWiring(QWidget *parent, Workspace &workspace, const Wiring &output, const QString &mention)
{
    struct Row
    {
        QString id;
        QCheckBox *tick;
        QComboBox *socket;
        bool wasHere;
    };
    const Rack &rack = workspace.rack();
    QList<Row> rows;
    auto *list = new QFormLayout;
    QWidget *content = layOut(new QWidget, list);
    for (const DeviceEntry &entry : workspace.site().devices()) {
        const std::optional<Showing> screen = rack.kindOf(entry.id).showing(*rack.device(entry.id));
        if (!screen && !hasPicture(rack, entry.id))
            continue;
        const Wiring cable = Wiring::of(entry);
        const bool isHere = cable.isOn(output.matrix, output.output);
        const QString own = workspace.site().distinctName(entry.id);
        const QString name =
            isHere || !rack.device(cable.matrix)
                ? shortenedName(own, *parent, 52)
                : Tr::tr("%1 (now on %2 %3)")
                      .arg(shortenedName(own, *parent, 26),
                           shortenedName(rack.device(cable.matrix)->name(), *parent, 14),
                           QString::number(cable.output))
                      .shown();
        const Row &row = rows.emplaceBack(
            Row{entry.id, named(new QCheckBox(literalText(name)), entry.id),
                makeSocketList(rack, entry, screen.value_or(Showing()).inputKey), isHere});
        list->addRow(row.tick, row.socket);
        row.tick->setAccessibleName(own);
        row.tick->setChecked(isHere);
        row.socket->setEnabled(isHere);
        row.socket->setHidden(!screen);
        QObject::connect(row.tick, &QCheckBox::toggled, row.socket, &QWidget::setEnabled);
    }

    auto *dialog = new FormDialog(parent, Tr::tr("Wiring"), Tr::tr("Save"));
    dialog->form()->addRow(makeHint(rows.isEmpty()
                                        ? Tr::tr("Add a wall, a display or a sender first.")
                                        : Tr::tr("Tick what %1 feeds. The Show view follows each "
                                                 "screen's signal by this, and nothing is sent.")
                                              .arg(mention)));
    dialog->form()->addRow(scrolling(content));
    QObject::connect(dialog, &QDialog::accepted, &workspace, [=, &workspace] {
        workspace.edit(dialog->windowTitle(), [&] {
            for (const Row &row : rows) {
                if (row.tick->isChecked())
                    workspace.site().changeSettings(
                        row.id,
                        Wiring{output.matrix, output.output, row.socket->currentData().toString()}
                            .toJson());
                else if (row.wasHere)
                    workspace.site().changeSettings(row.id, Wiring().toJson());
            }
        });
    });
    dialog->resize(105 * dialog->fontMetrics().averageCharWidth(),
                   22 * dialog->fontMetrics().height());
    dialog->open();
}

} // namespace rackside::ui
