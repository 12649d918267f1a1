// All that is wrong in a rack now. What the user chose, such as Disconnect, is no problem.
#pragma once

#include "core/control/rack.h"

#include <QDateTime>
#include <QJsonArray>

namespace rackside {

struct Problem : Fault
{
    // "Stage wall: No answer."
    Phrase line() const { return deviceName.isEmpty() ? text : deviceName + ": " + text; }

    QString deviceId{}; // Empty for one of the site itself.
    QString deviceName{};
    QDateTime since{};
    int count = 1; // How often it has come, with less than `flapsWithin` between.
    bool isAcknowledged = false;
    QString follows{}; // The key of the problem that causes it, if that is in the list.
};

class Problems : public QObject
{
    Q_OBJECT

public:
    static constexpr Milliseconds flapsWithin = 10min;
    static constexpr auto commonLossKey = "lost"; // Of the one row for devices lost together.

    explicit Problems(Rack &rack);

    // The worst first, then those that were acknowledged, and last those that follow from another.
    QList<Problem> all() const;
    // Without the last.
    QList<Problem> causes() const;
    // Null if nothing is wrong with the device.
    const Problem *worstOf(const QString &id) const;
    static QJsonArray toJson(const QList<Problem> &problems, const Voice &voice);

    void acknowledge(const Problem &problem);
    // A problem of the site itself; with no fault, that one is over.
    void report(const QString &key, const std::optional<Fault> &fault);
    // Looks at every device now, and not in a moment.
    void examineAll();

Q_SIGNALS:
    void changed();
    void came(const rackside::Problem &problem);
    void went(const rackside::Problem &problem);

private:
    using Name = std::pair<QString, QString>; // A device's id and a fault's key.

    void examineSoon(const QString &id);
    void examine(const QString &id);
    void settle(const QString &id, const QString &name, const QList<Fault> &faults);
    QList<Fault> faultsOf(const QString &id) const;
    // The devices that were working and were lost together, if they are enough to have one cause.
    QList<Problem> commonLoss() const;

    Rack &m_rack;
    std::map<Name, Problem> m_present;
    std::map<Name, std::pair<Problem, Clock::time_point>> m_recent;
    QSet<QString> m_due;
    QTimer m_soonTimer;
    QTimer m_roundTimer;
};

} // namespace rackside
