// Keeps a script that has no owner in step with the other Racksides on this computer. It leaves the
// devices of a locked panel alone, by whatever name it reached them, and of two scripts that change
// one setting the later wins.
#pragma once

#include "app/script/noticeboard.h"
#include "core/control/desk.h"

namespace rackside::ctl {

// It must not outlive the desk.
class Neighbours : public QObject
{
    Q_OBJECT

public:
    explicit Neighbours(Desk &desk);

private:
    // One stake of an order that is under way.
    struct Note
    {
        static Note parse(const QString &text);
        QString text() const;

        QString tag; // Of the device's place.
        QString time;
        Stake stake;
        QString id{}; // The device and the order's key, in our own.
        QString key{};
    };

    Task<Result<>> makeWay(Order order);
    // Our orders give way to the later ones among these.
    void concedeTo(const QStringList &notes);

    Desk &m_desk;
    Noticeboard m_board;
    QList<Note> m_posted;
    QTimer m_lookTimer;
    FlowScope m_flows;
};

} // namespace rackside::ctl
