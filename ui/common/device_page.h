// The controls of one device. It is deleted before its client is.
#pragma once

#include "core/base/one_shot.h"
#include "ui/common/banner.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

// Says which setting a control sets, and to what, so that its menu can copy its address. With no
// value, it is the present one.
void markCue(QWidget *control, const QString &key, const QJsonValue &value = {});

class DevicePage : public QWidget
{
    Q_OBJECT

protected:
    DevicePage(Workspace &workspace, QString id);

    // Brings every control in line with the device, the site and the lock. Called a moment later,
    // once for any number of changes, and before the page is first shown.
    virtual void refresh() = 0;
    void refreshSoon() { m_refreshTimer.startIfIdle(repaintDelay); }

    Workspace &workspace() const { return m_workspace; }
    const QString &id() const { return m_id; }
    // Whether the desk would take a change now, for disabling what it would refuse.
    bool canChangeDevice() const;
    bool canChangeSite() const { return !m_workspace.isLocked(); }
    void changeSettings(const QJsonObject &changes) const;

    // What the control at this place on the page does.
    virtual std::optional<Cue> cueAt(const QPoint &place) const;

    bool event(QEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    Workspace &m_workspace;
    QString m_id;
    OneShot m_refreshTimer{this, &DevicePage::refresh};
};

} // namespace rackside::ui
