// Keeps one open phone page told of what it shows beyond the devices' values.
#pragma once

#include "core/remote/page.h"

class QWebSocket;

namespace rackside::remote {

// It belongs to the socket, and must not outlive the switchboard.
class PageFeed : public QObject
{
public:
    PageFeed(const Switchboard &board, QWebSocket *socket, Caller caller, Role role, Voice voice);

private:
    void tell();

    const Switchboard &m_board;
    QWebSocket *m_socket;
    Caller m_caller;
    Role m_role;
    Voice m_voice;
    QJsonObject m_controls;
    QJsonObject m_show;
    OneShot m_timer{this, &PageFeed::tell};
};

} // namespace rackside::remote
