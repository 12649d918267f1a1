#include "ui/extenders/command_card.h"

#include "ui/common/prompts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>

namespace rackside::ui {
namespace {

QLineEdit *addCommandField(FormDialog *dialog, const QString &name, const QString &label,
                           const QString &example)
{
    auto *field = named(new QLineEdit, name);
    field->setPlaceholderText(example);
    dialog->form()->addRow(label, field);
    if (!dialog->focusWidget())
        field->setFocus();
    return field;
}

} // namespace

CommandCard::CommandCard(Handle<tfvep::Client> unit) : Card(tr("Commands")), m_unit(std::move(unit))
{
    QPushButton *service = makeButton("service", tr("Service"));
    service->setMenu(makeServiceMenu());
    titleRow()->addWidget(service);
    QLabel *caveat = makeHint(tr("Untried on a real unit, which may ignore them."));
    caveat->setToolTip(
        tr("These follow the vendor's document. No capture of a real unit shows them."));
    addAll(body(), {makeRow({m_cec, m_ir, m_reset}), caveat, m_banner, m_reports});
    m_reports->hide();

    connect(m_cec, &QPushButton::clicked, this, &CommandCard::askForCec);
    connect(m_ir, &QPushButton::clicked, this, &CommandCard::askForIr);
    connect(m_reset, &QPushButton::clicked, this, &CommandCard::askToReset);
}

QMenu *CommandCard::makeServiceMenu()
{
    auto *menu = new QMenu(this);
    const auto add = [&](const QString &name, const QString &text, void (CommandCard::*slot)()) {
        QAction *action = menu->addAction(text, this, slot);
        action->setObjectName(name);
        return action;
    };
    add("search", tr("Search"), &CommandCard::search);
    m_needConnection = {add("sink", tr("Sink status…"), &CommandCard::askForSinkStatus),
                        add("adbus", tr("ADBUS…"), &CommandCard::askForAdbus),
                        add("adbusStatus", tr("ADBUS status…"), &CommandCard::askForAdbusStatus),
                        add("ps2", tr("PS/2…"), &CommandCard::askForPs2)};
    menu->addSeparator();
    m_showsRaw = add("rawStatus", tr("Show Raw Status"), &CommandCard::showRawStatus);
    m_showsRaw->setCheckable(true);
    return menu;
}

void CommandCard::refresh(bool canChange, bool isLocked)
{
    const bool canSend = canChange && m_unit->access() != tfvep::Access::ListenOnly;
    for (QAction *action : std::as_const(m_needConnection))
        action->setEnabled(canSend);
    m_cec->setEnabled(canSend);
    m_ir->setEnabled(canSend);
    m_reset->setEnabled(!isLocked);
    showRawStatus();
}

void CommandCard::showRawStatus()
{
    m_reports->setVisible(m_showsRaw->isChecked());
    if (!m_showsRaw->isChecked())
        return;
    QStringList lines;
    if (const tfvep::Unit *unit = m_unit->unit()) {
        for (const auto &[label, value] : unit->serviceDetails())
            lines.append(QString("%1: %2").arg(label, value));
    }
    if (!m_unit->reports().isEmpty())
        lines.append(tr("The unit reported:"));
    for (const tfvep::Message &message : m_unit->reports())
        lines.append(message.describe().left(80));
    m_reports->setText(lines.isEmpty() ? tr("The unit has reported nothing.") : lines.join('\n'));
}

void CommandCard::report(Sending sending)
{
    m_banner->watch(std::move(sending), [this](tfvep::Delivery delivery) {
        m_banner->showMessage(delivery == tfvep::Delivery::Acknowledged ? Tone::Good : Tone::Accent,
                              tfvep::deliveryText(delivery));
    });
}

FormDialog *CommandCard::makeDialog(const QString &title, const QString &inference)
{
    auto *dialog = new FormDialog(this, title, tr("Send"));
    dialog->form()->addRow(makeHint(inference));
    return dialog;
}

template<typename Command>
void CommandCard::sendOnAccept(FormDialog *dialog, const char *what,
                               const std::function<Result<Command>()> &parse,
                               Sending (tfvep::Client::*operation)(Command))
{
    const auto check = [dialog, parse] {
        const Result<Command> command = parse();
        dialog->banner()->showOutcome(command.outcome());
        dialog->acceptButton()->setEnabled(static_cast<bool>(command));
    };
    for (const QLineEdit *field : dialog->findChildren<QLineEdit *>())
        connect(field, &QLineEdit::textChanged, dialog, check);
    dialog->acceptButton()->setEnabled(static_cast<bool>(parse()));
    connect(dialog, &QDialog::accepted, this, [this, what, parse, operation] {
        if (const Result<Command> command = parse())
            report(m_unit.perform({{"send", what}}, operation, *command));
    });
    dialog->open();
}

void CommandCard::search()
{
    m_banner->watch(m_unit.read<&tfvep::Client::search>(), [this](Done) {
        m_banner->showMessage(Tone::Good, tr("The unit answered the search."));
    });
}

void CommandCard::askForCec()
{
    FormDialog *dialog = makeDialog(
        tr("Send a CEC Command"), tr("The opcode and up to two operands, in hex: 04 is Image View "
                                     "On, 36 Standby, and 44 41 Volume Up."));
    const QLineEdit *bytes = addCommandField(dialog, "bytes", tr("&Bytes:"), "44 41");
    sendOnAccept<tfvep::CecCommand>(
        dialog, "cec", [bytes] { return tfvep::CecCommand::parse(bytes->text()); },
        &tfvep::Client::sendCec);
}

void CommandCard::askForSinkStatus()
{
    FormDialog *dialog = makeDialog(
        tr("Send Sink Status"), tr("Tells the sender whether a display is plugged in, which may "
                                   "interrupt its source. That 1 means plugged in is inferred."));
    auto *present = new QCheckBox(tr("A &display is plugged in"));
    present->setChecked(true);
    QLineEdit *address = addCommandField(dialog, "physical", tr("&Physical address:"), {});
    address->setText("1.0.0.0");
    dialog->form()->addRow(QString(), present);
    sendOnAccept<tfvep::SinkStatus>(
        dialog, "sink-status",
        [present, address] {
            return tfvep::SinkStatus::parse(present->isChecked(), address->text());
        },
        &tfvep::Client::sendSinkStatus);
}

void CommandCard::askForAdbus()
{
    FormDialog *dialog =
        makeDialog(tr("Send ADBUS Bytes"),
                   tr("Writes to whatever is on the unit's expansion bus. The limit of "
                      "64 bytes is inferred."));
    const QLineEdit *bytes = addCommandField(dialog, "bytes", tr("&Bytes in hex:"), "01 A0 FF");
    QLineEdit *port = addCommandField(dialog, "port", tr("&Port:"), {});
    port->setText("0");
    sendOnAccept<tfvep::AdbusBytes>(
        dialog, "adbus",
        [port, bytes] { return tfvep::AdbusBytes::parse(port->text(), bytes->text()); },
        &tfvep::Client::sendAdbus);
}

void CommandCard::askForAdbusStatus()
{
    FormDialog *dialog =
        makeDialog(tr("Send ADBUS Status"),
                   tr("Tells a device on the unit's expansion bus whether this end is set up."));
    QLineEdit *state = addCommandField(dialog, "state", tr("&State number:"), {});
    state->setText("0");
    auto *isReady = new QCheckBox(tr("This end is set &up"));
    isReady->setChecked(true);
    dialog->form()->addRow(QString(), isReady);
    sendOnAccept<tfvep::AdbusStatus>(
        dialog, "adbus-status",
        [isReady, state] { return tfvep::AdbusStatus::parse(isReady->isChecked(), state->text()); },
        &tfvep::Client::sendAdbusStatus);
}

void CommandCard::askForPs2()
{
    FormDialog *dialog =
        makeDialog(tr("Send a PS/2 Setting"),
                   tr("Up to eight bytes, whose meaning the vendor does not give. A new mouse type "
                      "resets the sender's mouse."));
    const QLineEdit *bytes = addCommandField(dialog, "bytes", tr("&Bytes in hex:"), "03");
    auto *what = new QComboBox;
    what->addItems({tr("Mouse type"), tr("Keyboard ID")});
    dialog->form()->addRow(tr("&Setting:"), what);
    sendOnAccept<tfvep::Ps2Setting>(
        dialog, "ps2",
        [what, bytes] {
            return tfvep::Ps2Setting::parse(tfvep::Ps2Setting::Of(what->currentIndex()),
                                            bytes->text());
        },
        &tfvep::Client::sendPs2);
}

void CommandCard::askForIr()
{
    chooseFileToOpen(this, tr("Send IR Pulses"),
                     tr("Pulse durations (*.txt *.csv *.ir);;All files (*)"),
                     [this](const QString &path) { report(sendIrFile(path)); });
}

CommandCard::Sending CommandCard::sendIrFile(QString path)
{
    const Pending<tfvep::IrPulses> loading =
        m_flows.inBackground([path] { return tfvep::IrPulses::load(path); });
    const Result<tfvep::IrPulses> pulses = co_await loading;
    if (!pulses)
        co_return pulses.error();
    Sending sending = m_unit.perform({{"send", "ir"}}, &tfvep::Client::sendIr, *pulses);
    co_return co_await sending;
}

void CommandCard::askToReset()
{
    const Question question{
        tr("Discover and Reset"),
        tr("This clears the connection table of \"%1\". A receiver drops its sender "
           "and looks for one again.")
            .arg(m_unit->name()),
        tr("Reset"), tr("A display on this link loses its picture until then.")};
    confirm(this, question, [this] {
        report(m_unit.perform({{"send", "reset"}}, &tfvep::Client::discoverAndReset));
    });
}

} // namespace rackside::ui
