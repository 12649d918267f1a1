// Feedback has the address and the form of an order, and some surfaces send back what they hear.
// This tells such an echo from an order, and gives a doubtful one the benefit of being an order.
#pragma once

#include "core/base/flow.h"
#include "core/remote/osc_message.h"

#include <QHash>

namespace rackside::remote {

class EchoGuard
{
public:
    // What is known of one client.
    struct Surface
    {
        Clock::time_point echoesUntil{};
        QHash<QString, quint64> returned{}; // By address, the number of its last echo.
    };

    // To one client, or else to all.
    void noteTold(const QList<OscMessage> &messages, const Surface *to = nullptr);
    void noteOrder(const QStringList &settings);

    // Whether it is feedback come back from a surface that has been seen to echo.
    bool isEcho(const OscMessage &message, Surface &from) const;
    // Whether it only says what was told a moment ago, with no order for that since.
    bool isJustTold(const OscMessage &message, Surface &from) const;
    // Whether another answer on this address could only keep a loop going.
    bool isAnsweredOften(const QString &address, const Surface &to) const;

private:
    struct Told
    {
        bool wentTo(const Surface &surface, Milliseconds within) const;

        quint64 number;
        Clock::time_point time;
        QByteArray line;
        const Surface *to; // It may have gone.
    };

    QHash<QString, QList<Told>> m_told; // By address, oldest first.
    quint64 m_count = 0;
    // The count when the last order came: for a setting by its key, and for any.
    QHash<QString, quint64> m_orderedAt;
    quint64 m_anyOrderedAt = 0;
};

} // namespace rackside::remote
