#include "core/remote/page_feed.h"

#include "core/remote/server.h"

#include <QJsonDocument>
#include <QWebSocket>

namespace rackside::remote {

PageFeed::PageFeed(const Switchboard &board, QWebSocket *socket, Caller caller, Role role,
                   Voice voice)
    : QObject(socket), m_board(board), m_socket(socket), m_caller(std::move(caller)), m_role(role),
      m_voice(std::move(voice))
{
    const auto tellSoon = [this] { m_timer.startIfIdle(100ms); };
    connect(&board, &Switchboard::rearranged, this, tellSoon);
    connect(&board, &Switchboard::problemsChanged, this, tellSoon);
    connect(&board.rack(), &Rack::clientStateChanged, this, tellSoon);
    connect(&board.watch().cues(), &CueList::changed, this, tellSoon);
    connect(&board.watch().screens(), &Screens::changed, this, tellSoon);
    m_timer.start(0ms);
}

void PageFeed::tell()
{
    m_board.watch().screens().catchUp();
    const QJsonObject controls = pageControls(m_board, m_role, m_voice);
    QJsonObject show = pageShow(m_board, m_role, m_voice);
    show["locked"] = !m_board.desk().checkUnlocked(m_caller);
    QJsonObject event;
    if (std::exchange(m_controls, controls) != controls)
        event["controls"] = controls;
    if (std::exchange(m_show, show) != show)
        event["show"] = show;
    if (event.isEmpty())
        return;
    event["type"] = "page";
    m_socket->sendTextMessage(
        QString::fromUtf8(QJsonDocument(event).toJson(QJsonDocument::Compact)));
    if (m_socket->bytesToWrite() > Peer::mostUnsent)
        m_socket->abort();
}

} // namespace rackside::remote
