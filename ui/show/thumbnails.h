// Small pictures of the senders that screens show, renewed each second while they are in sight.
#pragma once

#include "ui/common/workspace.h"

#include <QImage>

namespace rackside::ui {

class Thumbnails : public QObject
{
    Q_OBJECT

public:
    explicit Thumbnails(Workspace &workspace);

    // In device pixels. With an empty size, it rests.
    void setSize(const QSize &size);
    // Null if the sender has no picture now.
    QImage of(const QString &sender) const { return m_pictures.value(sender); }
    bool isRecorded(const QString &sender) const { return m_recorded.contains(sender); }

Q_SIGNALS:
    void changed();

private:
    Task<> renew();

    Workspace &m_workspace;
    QSize m_size;
    QHash<QString, QImage> m_pictures;
    QSet<QString> m_recorded;
    bool m_isRenewing = false;
    QTimer m_timer;
    FlowScope m_flows;
};

} // namespace rackside::ui
