// A device of the site whose unit has been exchanged: what the new one lacks of the old one's
// values and belongings, and sending that.
#pragma once

#include "core/scenes/scene_steps.h"
#include "core/watch/held_values.h"

namespace rackside {

// It must outlive neither the desk nor the device's client.
class Spare : public QObject
{
    Q_OBJECT

public:
    // It connects anew, since what was confirmed so far may be the old unit's. It also notes the
    // missing belongings in the site: make it within the edit that gave the address, so that one
    // Undo takes back both.
    Spare(Desk &desk, const HeldValues &held, QString id);

    // Whether the new unit is connected, and has been read.
    bool isCompared() const { return m_isCompared; }
    bool isSending() const { return m_isSending; }
    Belongings belongings() const;
    // One for each value and belonging. `before` is the new unit's, and `wanted` the old one's.
    QList<SceneStep> steps() const;
    static bool isLacking(const SceneStep &step);

    // Sends those of the steps with these keys that are lacking, to this device alone. Locked
    // settings are sent too, and stay locked. The steps say how each went.
    Task<Result<>> send(QStringList keys);

Q_SIGNALS:
    void changed();

private:
    void followConnection();
    Task<> compare();
    QList<SceneStep> planned() const;
    void record(const SceneStep &step, const Result<> &outcome);

    Desk &m_desk;
    Rack &m_rack;
    const HeldValues &m_held;
    QString m_id;
    Device *m_device;
    QHash<QString, SceneStep> m_sent; // By key.
    std::optional<quint64> m_session; // Of the connection that is being compared.
    bool m_isCompared = false;
    bool m_isSending = false;
    FlowScope m_flows;
};

} // namespace rackside
