#include "ui/shell/site_files.h"

#include "core/scenes/site_rules.h"
#include "ui/common/prompts.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace rackside::ui {
namespace {

constexpr auto recentSitesKey = "recentSites";
constexpr qsizetype maxRecentSites = 8;

QString siteFilter()
{
    return SiteFiles::tr("Rackside sites (*.rackside);;All files (*)");
}

} // namespace

SiteFiles::SiteFiles(Workspace &workspace)
    : m_workspace(workspace), m_store(workspace.site(), siteRules(workspace.rack().kinds()))
{
    layOut(this, makeColumn({m_openBanner, m_saveBanner}));
    connect(&m_store, &SiteStore::statusChanged, this, &SiteFiles::showStatus);
    if (!workspace.isDemo())
        workspace.watch().follow(m_store);
}

void SiteFiles::fillMenu(QMenu &menu)
{
    QAction *fresh = menu.addAction(tr("&New Site…"), QKeySequence::New, this, &SiteFiles::create);
    QAction *openFile = menu.addAction(tr("&Open Site…"), QKeySequence::Open, this, [this] {
        startDialogsAtSite();
        chooseFileToOpen(this, tr("Open Site"), siteFilter(),
                         [this](const QString &path) { open(path); });
    });
    QMenu *recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    QAction *save = menu.addAction(tr("Save Site &As…"), QKeySequence("Ctrl+Shift+S"), this,
                                   &SiteFiles::saveAs);
    fresh->setObjectName("newSite");
    openFile->setObjectName("openSite");
    recent->setObjectName("recentSites");
    save->setObjectName("saveSiteAs");
    save->setEnabled(!m_workspace.isDemo());

    const auto enable = [=, this] {
        for (QAction *action : {fresh, openFile, recent->menuAction()})
            action->setEnabled(canSwitch());
    };
    connect(&m_workspace, &Workspace::lockChanged, &menu, enable);
    enable();
}

void SiteFiles::fillRecent(QMenu &menu)
{
    menu.clear();
    for (const QString &path : m_workspace.settings().value(recentSitesKey).toStringList())
        menu.addAction(literalText(QDir::toNativeSeparators(path)), this,
                       [this, path] { open(path); });
}

void SiteFiles::open(const QString &path)
{
    Q_EMIT aboutToLeaveSite([this, path] { follow(m_store.open(path), path); });
}

void SiteFiles::openLast()
{
    const QString own = m_workspace.dataFolder() + "/default.rackside";
    const QString last = m_workspace.settings().value(recentSitesKey).toStringList().value(0);
    if (last.isEmpty() || QFileInfo(last) == QFileInfo(own))
        follow(m_store.openOrCreate(own), own);
    else
        follow(m_store.open(last), last);
}

// The default site lies in the data folder, where nobody would look for a file again.
void SiteFiles::startDialogsAtSite() const
{
    const QString folder = m_store.path().isEmpty() ? QString() : QFileInfo(m_store.path()).path();
    startFileDialogsIn(QDir(folder) == QDir(m_workspace.dataFolder()) ? QString() : folder);
}

void SiteFiles::create()
{
    startDialogsAtSite();
    chooseFileToSave(
        this, tr("New Site"), siteFilter(), tr("Venue") + ".rackside", [this](const QString &path) {
            Q_EMIT aboutToLeaveSite([this, path] { follow(m_store.create(path), {}); });
        });
}

void SiteFiles::saveAs()
{
    const QString name = m_workspace.site().data().name;
    startDialogsAtSite();
    chooseFileToSave(this, tr("Save Site As"), siteFilter(),
                     (name.isEmpty() ? tr("Venue") : name) + ".rackside",
                     [this](const QString &path) { follow(m_store.saveAs(path), {}); });
}

// `path` is that of a file which may be damaged, and whose kept version is then offered.
void SiteFiles::follow(Task<Result<Phrase>> opening, const QString &path)
{
    whenDone(std::move(opening), this, [this, path](const Result<Phrase> &opened) {
        if (opened) {
            m_openBanner->showMessage(Tone::Warning, *opened);
            startDialogsAtSite();
            QStringList recent = m_workspace.settings().value(recentSitesKey).toStringList();
            recent.removeAll(m_store.path());
            recent.prepend(m_store.path());
            m_workspace.settings().setValue(recentSitesKey, recent.mid(0, maxRecentSites));
            return;
        }
        m_openBanner->showOutcome(opened.outcome());
        if (m_store.path().isEmpty()) {
            m_saveBanner->showMessage(Tone::Warning, tr("No site is open, so nothing is saved."));
            m_saveBanner->offer(tr("Save As…"), [this] { saveAs(); });
        }
        if (path.isEmpty())
            return;
        whenDone(m_store.checkKeptVersion(path), this, [this, path](const Result<> &kept) {
            if (!kept)
                return;
            m_openBanner->offer(tr("Open the previous version"), [this, path] {
                if (canSwitch())
                    Q_EMIT aboutToLeaveSite([this, path] { follow(m_store.recover(path), {}); });
            });
        });
    });
}

void SiteFiles::showStatus()
{
    if (m_store.path().isEmpty())
        return;
    const std::optional<Error> &problem = m_store.problem();
    m_saveBanner->showMessage(Tone::Warning,
                              problem ? tr("Changes are not being saved. %1").arg(problem->message)
                                      : QString());
    if (m_store.holder() == SiteFile::Holder::AnotherComputer)
        m_saveBanner->offer(tr("Take Over…"), [this] { askToTakeOver(); });
    else
        m_saveBanner->offer(tr("Save As…"), [this] { saveAs(); });
}

void SiteFiles::askToTakeOver()
{
    const Question question{
        tr("Take Over the Site"),
        m_store.problem()->message + ' ' + tr("Save it from this computer from now on?"),
        tr("Take over"),
        tr("If it is still in use there, whoever saves second has to use Save As.")};
    confirm(this, question, [this] { m_openBanner->watch(m_store.takeOver()); });
}

QString SiteFiles::unsavedWarning() const
{
    const bool stuck = m_store.problem() || m_store.path().isEmpty();
    if (m_workspace.isDemo() || !stuck || !m_store.hasUnsavedChanges())
        return {};
    return tr("Changes to this site could not be saved, and will be lost.");
}

} // namespace rackside::ui
