#include "ui/unattended/unattended_dialog.h"

namespace rackside::ui {

UnattendedDialog::UnattendedDialog(QWidget *parent, Workspace &workspace)
    : FormDialog(parent, tr("Unattended and Alerts"), tr("Apply")), m_workspace(workspace)
{
    form()->addRow(makeActingCard());
    form()->addRow(makeAlertCard());
    resize(100 * fontMetrics().averageCharWidth(), 0);
}

QWidget *UnattendedDialog::makeActingCard()
{
    const UnattendedSettings &settings = m_workspace.caretaker().settings();
    m_isOn->setChecked(settings.isOn);
    m_passesLock->setChecked(settings.worksWhileLocked);
    auto *card = new Card(
        tr("Unattended"),
        {makeRow({m_isOn, m_passesLock, stretch()}),
         makeHint(
             tr("As soon as you apply this, and at every start, each device is brought to what the "
                "timetable has in force. "
                "The switch belongs to this computer, and holds for any site that you open."))});
    QBoxLayout *kept = makeColumn({});
    for (const DeviceEntry &entry : m_workspace.site().devices()) {
        if (!m_workspace.rack().kindOf(entry.id).wakesOnConnect())
            continue;
        QCheckBox *tick = m_kept[entry.id] =
            named(new QCheckBox(literalText(tr("Keep %1 connected").arg(entry.name))), entry.id);
        tick->setChecked(isKeptConnected(entry));
        kept->addWidget(tick);
    }
    QWidget *list = layOut(new QWidget, kept);
    card->body()->addWidget(m_kept.size() > 6 ? scrolling(list) : list);
    return card;
}

QWidget *UnattendedDialog::makeAlertCard()
{
    const AlertSettings &alerts = m_workspace.caretaker().settings().alerts;
    m_url->setText(alerts.url.toString(QUrl::FullyEncoded));
    m_aliveUrl->setText(alerts.aliveUrl.toString(QUrl::FullyEncoded));
    for (QLineEdit *address : {m_url, m_aliveUrl}) {
        address->setEchoMode(QLineEdit::PasswordEchoOnEdit);
        address->setPlaceholderText("https://…");
    }
    m_command->setText(alerts.command);
    m_after->setRange(0, 24h / 1s);
    m_after->setSuffix(" s");
    m_after->setValue(int(alerts.after / 1s));
    connect(m_test, &QPushButton::clicked, this, &UnattendedDialog::sendTest);

    auto *fields = new QFormLayout;
    fields->addRow(tr("&Post problems to:"), m_url);
    fields->addRow(tr("Give them to a p&rogram:"), m_command);
    fields->addRow(tr("Once they have &lasted:"), m_after);
    fields->addRow(tr("&Fetch every minute:"), m_aliveUrl);
    return new Card(tr("Alerts"),
                    {fields, makeRow({{makeHint(tr("The addresses stay on this computer, and enter "
                                                   "no site, journal or support file.")),
                                       1},
                                      m_test})});
}

Result<UnattendedSettings> UnattendedDialog::chosen() const
{
    const Result<QUrl> url = parseWebAddress(m_url->text());
    const Result<QUrl> aliveUrl = parseWebAddress(m_aliveUrl->text());
    if (!url || !aliveUrl)
        return url ? aliveUrl.error() : url.error();
    const AlertSettings alerts{*url, m_command->text().trimmed(), m_after->value() * 1s, *aliveUrl};
    if (m_workspace.isDemo() && !alerts.staysOnLoopback())
        return badInput(tr("The demo reaches only addresses on this computer (127.x.x.x)."));
    return UnattendedSettings{m_isOn->isChecked(), m_passesLock->isChecked(), alerts};
}

void UnattendedDialog::sendTest()
{
    const Result<UnattendedSettings> settings = chosen();
    banner()->showOutcome(settings.outcome());
    if (!settings)
        return;
    m_test->setEnabled(false);
    auto *courier = new Courier;
    courier->setParent(this);
    whenDone(sendTestAlert(*courier, m_workspace.site(), settings->alerts), this,
             [this, courier](const Result<> &sent) {
                 courier->deleteLater();
                 m_test->setEnabled(true);
                 banner()->showMessage(sent ? Tone::Good : Tone::Bad,
                                       sent ? tr("The test was delivered.")
                                            : sent.error().message.shown());
             });
}

void UnattendedDialog::accept()
{
    const Result<UnattendedSettings> settings = chosen();
    const Result<> allowed = settings ? m_workspace.desk().checkUnlocked({}) : settings.outcome();
    banner()->showOutcome(allowed);
    if (!allowed)
        return;
    m_workspace.edit(windowTitle(), [this] {
        for (const auto &[id, tick] : std::as_const(m_kept).asKeyValueRange())
            m_workspace.site().changeSettings(
                id, {{keepConnectedKey, tick->isChecked() ? QJsonValue(true) : QJsonValue()}});
    });
    m_workspace.caretaker().apply(*settings);
    banner()->watchWork(
        [settings, folder = m_workspace.dataFolder()] { return settings->save(folder); },
        [this](Done) { FormDialog::accept(); });
}

} // namespace rackside::ui
