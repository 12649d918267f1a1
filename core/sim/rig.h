// The demo rig: one or more simulators of every kind, running on loopback and pseudo-terminals.
#pragma once

#include "core/base/result.h"

#include <QJsonObject>
#include <QObject>

namespace rackside::sim {

class Rig : public QObject
{
    Q_OBJECT

public:
    // How a client reaches one simulator, in the words of a site file.
    struct Unit
    {
        QString id;
        QString kind;
        QString name;
        QString address;
        QString adapter{};
        QJsonObject settings{};
    };

    // Takes the simulator over. Each kind's own header has a function that adds its demo units.
    void add(const Unit &unit, std::unique_ptr<QObject> simulator);

    const QList<Unit> &units() const { return m_units; }
    template<typename Simulator>
    Simulator *simulator(const QString &id) const
    {
        return findChild<Simulator *>(id, Qt::FindDirectChildrenOnly);
    }

private:
    QList<Unit> m_units;
};

} // namespace rackside::sim
