// The File menu's dealings with site files, and the banner that says when they go wrong.
#pragma once

#include "core/site/site_store.h"
#include "ui/common/banner.h"
#include "ui/common/workspace.h"

class QMenu;

namespace rackside::ui {

class SiteFiles : public QWidget
{
    Q_OBJECT

public:
    explicit SiteFiles(Workspace &workspace);

    // Adds New, Open, Open Recent and Save As.
    void fillMenu(QMenu &menu);
    void open(const QString &path);
    // The site that was open last, or this computer's own.
    void openLast();
    // False in the demo and while the window is locked.
    bool canSwitch() const { return !m_workspace.isDemo() && !m_workspace.isLocked(); }

    // Above the tabs, for what concerns no one device.
    Banner &banner() const { return *m_openBanner; }
    const SiteStore &store() const { return m_store; }
    // Why changes would be lost if the window closed now; or empty.
    QString unsavedWarning() const;

Q_SIGNALS:
    // Asked before another site replaces this one; the window calls `proceed` if it may.
    void aboutToLeaveSite(const std::function<void()> &proceed);

private:
    void follow(Task<Result<Phrase>> opening, const QString &path);
    void startDialogsAtSite() const;
    void create();
    void saveAs();
    void fillRecent(QMenu &menu);
    void showStatus();
    void askToTakeOver();

    Workspace &m_workspace;
    SiteStore m_store;
    Banner *m_openBanner = named(new Banner, "openBanner");
    Banner *m_saveBanner = named(new Banner(Banner::Dismissal::ByOwner), "saveBanner");
};

} // namespace rackside::ui
