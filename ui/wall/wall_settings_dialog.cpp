#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/mctrl/kind.h"
#include "core/mctrl/level.h"
#include "ui/common/banner.h"
#include "ui/common/decimal_box.h"
#include "ui/common/prompts.h"
#include "ui/common/widgets.h"
#include "ui/wall/wall_dialogs.h"

#include <QCheckBox>
#include <QComboBox>

namespace rackside::ui {

void openWallSettings(QWidget *parent, Workspace &workspace, const QString &id,
                      const mctrl::Settings &settings)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Wall Settings"), Tr::tr("Save"));
    const auto addNumber = [dialog](const char *name, const QString &label, double value,
                                    double maximum, const QString &unit) {
        auto *box = new DecimalBox(name, {}, 0, maximum, unit);
        box->setValue(value);
        dialog->form()->addRow(label, box);
        return box;
    };
    // Such a setting stays as it is in the file until a value is given.
    const auto showFlaw = [&settings](DecimalBox *box) {
        if (!settings.flaws.contains(box->objectName()))
            return;
        box->setSpecialValueText(Tr::tr("Cannot be read"));
        box->setMinimum(-1);
        box->setValue(-1);
    };

    DecimalBox *ceiling = addNumber("ceiling", Tr::tr("Brightness &ceiling:"),
                                    mctrl::percentFromLevel(settings.ceiling), 100, " %");
    if (!settings.flaws.isEmpty())
        dialog->banner()->showMessage(Tone::Bad, joined(settings.flaws.values(), " "));
    showFlaw(ceiling);
    dialog->form()->addRow(QString(), makeHint(Tr::tr("No control, scene or script goes above it. "
                                                      "Setting it does not change the wall.")));
    auto *gang = named(new QComboBox, "gang");
    gang->setEditable(true);
    QStringList gangs{QString()};
    for (const DeviceEntry &entry : workspace.site().devices(mctrl::kindKey))
        gangs.append(mctrl::Settings::fromJson(entry.settings).gang);
    gangs.removeDuplicates();
    gang->addItems(gangs);
    gang->setCurrentText(settings.gang);
    dialog->form()->addRow(Tr::tr("&Gang:"), gang);
    dialog->form()->addRow(QString(),
                           makeHint(Tr::tr("Controllers with the same gang name share brightness, "
                                           "blackout, freeze and patterns.")));
    DecimalBox *trim =
        addNumber("trim", Tr::tr("&Trim:"), settings.trimPercent, mctrl::highestTrim, " %");
    trim->setMinimum(1);
    showFlaw(trim);
    dialog->form()->addRow(
        QString(),
        makeHint(Tr::tr(
            "This wall's share of its gang's brightness, from the next level that is set.")));
    auto *cascade =
        named(new QCheckBox(Tr::tr("More controllers are c&ascaded behind this one")), "cascade");
    cascade->setChecked(settings.isCascade);
    dialog->form()->addRow(QString(), cascade);
    const DecimalBox *hot = addNumber("hot", Tr::tr("&Hot from:"), settings.hotCelsius, 127, " °C");
    const DecimalBox *low =
        addNumber("low", Tr::tr("&Low voltage below:"), settings.lowVolts, 12.7, " V");

    QObject::connect(dialog, &QDialog::accepted, &workspace, [=, &workspace] {
        const mctrl::Settings edited{mctrl::levelFromPercent(ceiling->value()),
                                     printable(gang->currentText()),
                                     hot->value(),
                                     low->value(),
                                     trim->value(),
                                     cascade->isChecked()};
        QJsonObject changes = edited.toJson();
        for (const DecimalBox *box : {ceiling, trim}) {
            if (box->value() < (box == trim ? 1 : 0))
                changes.remove(box->objectName());
        }
        workspace.editSettings(dialog->windowTitle(), id, changes);
    });
    dialog->open();
}

} // namespace rackside::ui
