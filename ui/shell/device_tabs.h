// The row of tabs. Each is built when it is first needed, and its icon shows its devices' trouble.
#pragma once

#include "ui/common/device_tab.h"

#include <QTabWidget>

namespace rackside::ui {

struct TabPlan
{
    QString title;
    QStringList kinds; // The one that it lists, then any whose panel opens from it.
    DeviceTab *(*make)(Workspace &);
};

class DeviceTabs : public QTabWidget
{
    Q_OBJECT

public:
    DeviceTabs(Workspace &workspace, QList<TabPlan> plans);

    const QList<TabPlan> &plans() const { return m_plans; }
    DeviceTab &tab(int index);
    // Null until the window has been shown.
    DeviceTab *currentTab() const { return m_tabs[currentIndex()]; }
    // Those that have been built.
    QList<DeviceTab *> tabs() const;
    void reveal(const QString &id);
    // For devices that were just found and added. A tab that has one of them comes up.
    void welcome(const QStringList &ids);

Q_SIGNALS:
    void built(rackside::ui::DeviceTab *tab);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refreshIcons();

    Workspace &m_workspace;
    QList<TabPlan> m_plans;
    QList<DeviceTab *> m_tabs;
};

} // namespace rackside::ui
