// Every screen of a rack, kept up to date, with who brought each into its state.
#pragma once

#include "core/base/one_shot.h"
#include "core/control/desk.h"
#include "core/show/screen.h"

#include <QJsonArray>

namespace rackside {

// It must not outlive the desk.
class Screens : public QObject
{
    Q_OBJECT

public:
    explicit Screens(Desk &desk);

    // The walls and displays in the site's order, and then the outputs.
    const QList<Screen> &all() const { return m_screens; }
    // Null if there is none.
    const Screen *find(const QString &id) const;
    QJsonArray toJson(const Voice &voice) const;
    // Now, and not in a moment.
    void catchUp();
    // Carries out the cure that this screen has now.
    Task<Result<>> cure(Caller caller, QString id);

Q_SIGNALS:
    void changed(int index);
    void rearranged();

private:
    using Name = std::pair<QString, QString>; // A device's id and a setting's key.
    struct Ordered
    {
        Origin origin;
        Clock::time_point endedAt = Clock::time_point::max();
    };

    void noteChange(const QString &id);
    void noteOrder(const Order &order, const QStringList &keys, Clock::time_point endedAt);
    void rearrange();
    void tellHistory(Screen &screen, const Screen &before) const;

    Desk &m_desk;
    WiringPlan m_wiring;
    QList<Screen> m_screens;
    QHash<QString, int> m_places; // By a screen's id.
    QHash<QString, int> m_counts; // By a device's id: how many screens it has.
    QHash<Name, Ordered> m_ordered;
    QSet<QString> m_changed;
    bool m_isArranged = false;
    OneShot m_timer{this, &Screens::catchUp};
};

} // namespace rackside
