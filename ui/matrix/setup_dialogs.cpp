#include "ui/matrix/setup_dialogs.h"

#include "core/base/tr.h"
#include "ui/common/banner.h"
#include "ui/common/prompts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace rackside::ui {

void askToReadRouting(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Read Routing"), Tr::tr("Overwrite and read"));
    auto *spare = named(new QComboBox, "spare");
    for (const vtrix::Preset preset : vtrix::Preset::all())
        spare->addItem(matrix->settings().name(preset));
    spare->setCurrentIndex(spare->count() - 1);
    dialog->form()->addRow(
        makeHint(Tr::tr("The matrix tells its routing only when it recalls a preset. So the "
                        "present routing is saved to a spare preset, which is then recalled.")));
    dialog->form()->addRow(Tr::tr("&Spare preset:"), spare);
    dialog->banner()->showMessage(
        Tone::Warning, Tr::tr("That preset is overwritten. The matrix never acknowledges a save: "
                              "if it misses this one, the recall switches every output, locked or "
                              "not, to the old preset. Do not use this during a show."));
    dialog->cancelButton()->setDefault(true);
    QObject::connect(dialog, &QDialog::accepted, parent, [matrix, &banner, spare] {
        banner.watch(
            vtrix::readRoutingThrough(matrix, *vtrix::Preset::fromIndex(spare->currentIndex())));
    });
    dialog->open();
}

void askToSetNetwork(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Network Address"), Tr::tr("Replace the address"));
    auto *dhcp = named(new QCheckBox(Tr::tr("Get an address by &DHCP")), "dhcp");
    auto *address = named(new QLineEdit, "fixedAddress");
    address->setPlaceholderText("192.168.1.50");
    dialog->form()->addRow(dhcp);
    dialog->form()->addRow(Tr::tr("&Fixed address:"), address);
    dialog->banner()->showMessage(
        Tone::Warning,
        Tr::tr("This overwrites the network address of \"%1\", which cannot be read first. A "
               "connection over the network ends until you edit the device to use the new address.")
            .arg(matrix->name()));
    dialog->cancelButton()->setDefault(true);

    const auto follow = [dialog, dhcp, address] {
        address->setEnabled(!dhcp->isChecked());
        dialog->acceptButton()->setEnabled(dhcp->isChecked()
                                           || vtrix::parseFixedAddress(address->text()));
    };
    QObject::connect(dhcp, &QCheckBox::toggled, dialog, follow);
    QObject::connect(address, &QLineEdit::textChanged, dialog, follow);
    follow();
    QObject::connect(dialog, &QDialog::accepted, parent, [matrix, &banner, dhcp, address] {
        const auto fixed = dhcp->isChecked()
                               ? std::nullopt
                               : std::optional(*vtrix::parseFixedAddress(address->text()));
        banner.watch(vtrix::setNetwork(matrix, fixed), [&banner](Done) {
            banner.showMessage(
                Tone::Accent,
                Tr::tr("The network setting was sent. The matrix does not acknowledge it."));
        });
    });
    dialog->open();
}

void askToReset(QWidget *parent, const vtrix::Matrix &matrix, Banner &banner)
{
    const Question question{Tr::tr("Factory Reset"),
                            Tr::tr("Restore the factory settings of \"%1\"? Expect to lose its "
                                   "presets, its inputs' EDIDs and its network address.")
                                .arg(matrix->name()),
                            Tr::tr("Reset"),
                            Tr::tr("Every output may switch at once, locked or not."),
                            Tr::tr("reset")};
    confirm(parent, question, [matrix, &banner] { banner.watch(vtrix::factoryReset(matrix)); });
}

} // namespace rackside::ui
