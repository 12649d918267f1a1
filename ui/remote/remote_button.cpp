#include "ui/remote/remote_button.h"

#include "ui/common/icons.h"
#include "ui/remote/remote_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace rackside::ui {

RemoteButton::RemoteButton(Workspace &workspace)
    : m_workspace(workspace), m_hub(workspace.desk(), workspace.watch(), workspace.dataFolder())
{
    setObjectName("remoteStatus");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(this, &QToolButton::clicked, this, &RemoteButton::openSettings);
    connect(&m_hub, &remote::Hub::changed, this, &RemoteButton::refresh);
    connect(&workspace, &Workspace::cueMenuRequested, this, &RemoteButton::showCueMenu);
    hide();
}

void RemoteButton::openSettings()
{
    (new RemoteDialog(window(), m_workspace, m_hub))->open();
}

void RemoteButton::refresh()
{
    QStringList lines;
    qsizetype clients = 0;
    bool anyFails = false;
    for (const remote::Hub::Status &status : m_hub.status()) {
        lines.append(status.place ? status.name + ' ' + status.place->text()
                                  : status.place.error().message.shown());
        clients += status.clients.size();
        anyFails = anyFails || !status.place;
    }
    setText(anyFails ? tr("Remote control has a problem")
                     : tr("Remote control on: %1 connected").arg(clients));
    setIcon(anyFails ? ui::icon("error", Tone::Bad) : ui::icon("web", Tone::Accent));
    setToolTip(lines.join('\n'));
    setVisible(!lines.isEmpty());
}

void RemoteButton::showCueMenu(const Cue &cue, const QPoint &place)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy &OSC address"), this,
                    [this, cue] { QGuiApplication::clipboard()->setText(m_hub.oscAddress(cue)); });
    menu->addAction(tr("Copy as &curl"), this,
                    [this, cue] { QGuiApplication::clipboard()->setText(m_hub.curlCommand(cue)); });
    menu->popup(place);
}

} // namespace rackside::ui
