#include "ui/remote/remote_dialog.h"

#include "core/base/files.h"
#include "core/remote/companion.h"
#include "core/remote/videohub_server.h"
#include "ui/common/folding_row.h"
#include "ui/remote/interface_card.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QLineEdit>

namespace rackside::ui {

RemoteDialog::RemoteDialog(QWidget *parent, Workspace &workspace, remote::Hub &hub)
    : FormDialog(parent, tr("Remote Control"), tr("Apply")), m_workspace(workspace), m_hub(hub),
      m_osc(new InterfaceCard("osc", tr("OSC and text"), tr("This computer"), hub.settings().osc)),
      m_videohub(
          new InterfaceCard("videohub", "Videohub", tr("This computer"), hub.settings().videohub)),
      m_http(new InterfaceCard("http", tr("HTTP and phone"), tr("Anybody with the token"),
                               hub.settings().http)),
      m_feedback(new QLineEdit(remote::placesText(hub.settings().oscFeedback)))
{
    m_feedback->setObjectName("oscFeedback");
    m_feedback->setPlaceholderText(tr("Senders only"));
    m_feedback->setToolTip(tr("Further places to send the state to, such as 192.168.1.20:9001"));
    m_osc->form()->addRow(tr("Feedback:"), m_feedback);

    m_matrix->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_matrix->addItem(tr("The site's first"), QString());
    for (const DeviceEntry &entry : workspace.site().devices()) {
        if (!remote::routesOf(workspace.rack(), entry.id).isEmpty())
            m_matrix->addItem(entry.name, entry.id);
    }
    const QString &matrix = hub.settings().videohubMatrix;
    if (m_matrix->findData(matrix) < 0)
        m_matrix->addItem(matrix, matrix);
    m_matrix->setCurrentIndex(m_matrix->findData(matrix));
    m_videohub->form()->addRow(tr("Matrix:"), m_matrix);

    for (InterfaceCard *card : {m_osc, m_videohub, m_http})
        card->setEnabled(!workspace.isLocked());
    form()->addRow(new FoldingRow({{m_osc, 1}, {m_videohub, 1}, {m_http, 1}}));
    form()->addRow(new FoldingRow({{makeCompanionCard(), 1}, {makePairingCard(), 2}}));
    acceptButton()->setEnabled(!workspace.isLocked());
    cancelButton()->setText(tr("Close"));
    resize(180 * fontMetrics().averageCharWidth(), 0);

    connect(&hub, &remote::Hub::changed, this, &RemoteDialog::refresh);
    refresh();
    offerAdapters();
}

QWidget *RemoteDialog::makeCompanionCard()
{
    for (const QSize deck : remote::CompanionFile::decks)
        m_deck->addItem(tr("%1 keys").arg(deck.width() * deck.height()), deck);
    m_deck->setAccessibleName(tr("Size of the Stream Deck"));
    connect(m_export, &QPushButton::clicked, this, &RemoteDialog::exportForCompanion);
    return new Card("Stream Deck",
                    {m_exportHint, makeRow({m_deck, m_export, stretch()}), stretch()});
}

void RemoteDialog::exportForCompanion()
{
    const Result<remote::CompanionFile> file =
        remote::CompanionFile::of(m_workspace.rack(), m_hub.oscPlace().value_or(remote::Place()),
                                  m_deck->currentData().toSize(), Voice::shown());
    banner()->showOutcome(file.outcome());
    if (!file)
        return;
    const auto save = [this, bytes = file->bytes](const QString &path) {
        banner()->watchWork([path, bytes] { return writeFile(path, bytes); },
                            [this, path](Done) {
                                banner()->showMessage(
                                    Tone::Good,
                                    tr("Now import %1 in Companion, under Import / Export.")
                                        .arg(QDir::toNativeSeparators(path)));
                            });
    };
    const QString suffix = remote::CompanionFile::suffix;
    chooseFileToSave(this, tr("Export for Companion"), "Companion (*." + suffix + ')',
                     "rackside." + suffix, save);
}

QWidget *RemoteDialog::makePairingCard()
{
    QBoxLayout *buttons = makeRow({m_role, m_copyLink, m_renew, stretch()});
    m_role->addItems({tr("For the crew: everything"), tr("For the staff: only their scenes")});
    connect(m_role, &QComboBox::currentIndexChanged, this, &RemoteDialog::refresh);
    QBoxLayout *column = makeColumn(
        {m_pairingHint, buttons, stretch(),
         makeHint(tr("Nothing is encrypted, and OSC and Videohub have no login. Use a network "
                     "that only the crew can reach."))});
    QBoxLayout *row = makeRow({m_code, {column, 1}});
    row->setSpacing(spacing::large);

    connect(m_copyLink, &QPushButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(
            m_hub.pairingUrl(remote::Role(m_role->currentIndex())));
    });
    connect(m_renew, &QPushButton::clicked, this, [this] {
        const Question question{tr("New Token"),
                                tr("Every phone and program with the present token is "
                                   "disconnected, and needs the new one."),
                                tr("Replace")};
        confirm(this, question, [this] { banner()->watch(m_hub.renewToken()); });
    });
    return new Card(tr("Pair a phone"), {row});
}

Task<> RemoteDialog::offerAdapters()
{
    const Pending<QList<Adapter>> listing = listAdaptersInBackground(m_flows);
    Result<QList<Adapter>> adapters = co_await listing;
    if (!adapters)
        co_return;
    if (m_workspace.isDemo())
        adapters->removeIf([](const Adapter &adapter) { return !adapter.isLoopback(); });
    for (InterfaceCard *card : {m_osc, m_videohub, m_http})
        card->offer(*adapters);
}

Result<remote::Settings> RemoteDialog::chosen() const
{
    remote::Settings settings = m_hub.settings();
    const std::pair<const InterfaceCard *, remote::Interface *> parts[] = {
        {m_osc, &settings.osc}, {m_videohub, &settings.videohub}, {m_http, &settings.http}};
    for (const auto &[card, part] : parts) {
        const Result<remote::Interface> typed = card->chosen();
        if (!typed)
            return typed.error();
        *part = *typed;
    }
    const Result<QList<remote::Place>> feedback = remote::parsePlaces(m_feedback->text());
    if (!feedback)
        return feedback.error();
    settings.oscFeedback = *feedback;
    settings.videohubMatrix = m_matrix->currentData().toString();
    if (m_workspace.isDemo() && !settings.staysOnLoopback())
        return badInput(tr("The demo reaches only addresses on this computer (127.x.x.x)."));
    return settings;
}

void RemoteDialog::accept()
{
    const Result<remote::Settings> settings = chosen();
    banner()->showOutcome(settings.outcome());
    if (!settings || m_workspace.isLocked())
        return;
    settings->save(m_workspace.settings());
    banner()->watch(m_hub.apply(*settings));
}

void RemoteDialog::refresh()
{
    for (InterfaceCard *card : {m_osc, m_videohub, m_http})
        card->showStatus(m_hub.status());

    const std::optional<remote::Place> osc = m_hub.oscPlace();
    m_export->setEnabled(osc.has_value());
    m_exportHint->setText(
        osc ? tr("Writes pages for the cues, the walls and the matrix, whose keys send to %1.")
                  .arg(osc->text())
            : tr("Switch OSC on, on the adapter that Companion reaches."));

    const QString url =
        m_workspace.isLocked() ? QString() : m_hub.pairingUrl(remote::Role(m_role->currentIndex()));
    m_code->setText(url);
    m_copyLink->setEnabled(!url.isEmpty());
    m_renew->setEnabled(!url.isEmpty());
    if (m_workspace.isLocked())
        m_pairingHint->setText(tr("Unlock the panel to pair a phone."));
    else if (url.isEmpty())
        m_pairingHint->setText(
            tr("Switch HTTP on, on the adapter that the phone's network reaches."));
    else if (m_hub.settings().http.place.address.isLoopback())
        m_pairingHint->setText(tr(
            "Only a browser on this computer can open this link. A phone needs another adapter."));
    else
        m_pairingHint->setText(
            tr("Scan the code with the phone's camera. Whoever has it can control the devices."));
}

} // namespace rackside::ui
