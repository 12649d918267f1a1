// The window: four tabs, the menus, the traffic dock and the status line.
#pragma once

#include "ui/common/key_lender.h"
#include "ui/shell/device_tabs.h"

#include <QMainWindow>

namespace rackside::ui {

class ProblemDock;
class RemoteButton;
class SiteFiles;
class StageArea;

// Takes on the theme and the language that were chosen last; or `language`, if one is given.
void applyPreferences(const QString &dataFolder, const QString &language);

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    // The workspace's rack has a traffic log.
    MainWindow(Workspace &workspace, const QList<TabPlan> &tabs);

    SiteFiles &siteFiles() const { return *m_siteFiles; }

    RemoteButton &remote() const { return *m_remote; }

Q_SIGNALS:
    void closed();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addMenus();
    void fillEditMenu(QMenu &menu);
    void fillDevicesMenu(QMenu &menu);
    void fillViewMenu(QMenu &menu);
    void fillLanguageMenu(QMenu &menu);
    void fillHelpMenu(QMenu &menu);
    void showTab(int index);
    void findDevices();
    QAction *makeLockAction();
    QAction *disabledByLock(QAction *action);
    void locateFfmpeg();
    void saveSupportFile();
    void refreshTitle();

    QStringList reasonsToStay() const;

    Workspace &m_workspace;
    SiteFiles *m_siteFiles;
    DeviceTabs *m_tabs;
    StageArea *m_stage;
    QDockWidget *m_traffic;
    ProblemDock *m_problems;
    QDockWidget *m_journal;
    RemoteButton *m_remote;
    KeyLender m_keys{*this};
    bool m_closeConfirmed = false;
    std::optional<QObject> m_showMode; // Lives while the panel is locked.
    FlowScope m_flows;
};

} // namespace rackside::ui
