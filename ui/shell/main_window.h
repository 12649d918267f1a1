// The window: four tabs, the menus, the traffic dock and the status line.
#pragma once

#include "ui/common/workspace.h"

#include <QMainWindow>

class QTabWidget;

namespace rackside::ui {

class DeviceTab;
class SceneBar;
class SiteFiles;

// Takes on the theme and the language that were chosen last; or `language`, if one is given.
void applyPreferences(const QString &dataFolder, const QString &language);

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    // The workspace's venue has a traffic log.
    explicit MainWindow(Workspace &workspace);

    SiteFiles &siteFiles() const { return *m_siteFiles; }

Q_SIGNALS:
    void closed();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addTabs();
    void addMenus();
    void fillEditMenu(QMenu &menu);
    void fillDevicesMenu(QMenu &menu);
    void fillViewMenu(QMenu &menu);
    void fillLanguageMenu(QMenu &menu);
    QAction *makeLockAction();
    QAction *disabledByLock(QAction *action);
    void showAbout();
    void refreshTitle();
    void refreshTabIcons();
    QStringList reasonsToStay() const;

    Workspace &m_workspace;
    SiteFiles *m_siteFiles;
    QTabWidget *m_tabs;
    QList<DeviceTab *> m_deviceTabs;
    QDockWidget *m_traffic;
    SceneBar *m_scenes = nullptr;
    bool m_closeConfirmed = false;
};

} // namespace rackside::ui
