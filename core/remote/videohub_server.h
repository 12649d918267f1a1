// One matrix as a Blackmagic Videohub. The protocol has no word for an unknown route, so there is
// one more input, called Unknown.
#pragma once

#include "core/remote/server.h"
#include "core/remote/videohub_block.h"

namespace rackside::remote {

// A device that has any is a matrix.
QList<Setting> routesOf(const Rack &rack, const QString &id);
// By its id or its name, or else the site's first.
Result<QString> findMatrix(const Rack &rack, const QString &name);

class VideohubServer : public Server
{
    Q_OBJECT

public:
    VideohubServer(Switchboard &board, const Interface &chosen, QString matrix);
    // Moves every output to Unknown first, since Companion keeps its last routes.
    ~VideohubServer() override;

private:
    using Entries = QMap<int, QString>;

    // What the clients have been told.
    struct View
    {
        QString id{};
        QString name{};
        Entries inputs{};
        Entries outputs{};
        Entries routes{};
        QSet<int> lockedBySite{};
        QMap<int, QHostAddress> holders{};
    };

    void welcome(Peer *peer) override;
    QByteArray refusal(const Error &reason) const override;
    View presentView() const;
    static QByteArray forgottenRoutes(const View &view);
    void tellChanges();

    VideohubBlock deviceBlock() const;
    QList<VideohubBlock> statusBlocks(const Peer &peer) const;
    static Entries locksFor(const View &view, const Peer &peer);

    void obey(Peer *peer, const VideohubBlock &block);
    void route(Peer *peer, const Entries &wanted);
    void hold(Peer *peer, const Entries &wanted);

    QString m_matrix;
    View m_view;
    QMap<int, QHostAddress> m_holders; // Against other Videohub clients only.
};

} // namespace rackside::remote
