#include "ui/shell/main_window.h"

#include "core/base/stay_awake.h"
#include "core/media/tool_finder.h"
#include "core/watch/watch.h"
#include "ui/common/icons.h"
#include "ui/common/prompts.h"
#include "ui/help/help.h"
#include "ui/remote/remote_button.h"
#include "ui/setup/find_dialog.h"
#include "ui/setup/spare_dialog.h"
#include "ui/shell/connection_summary.h"
#include "ui/shell/language.h"
#include "ui/shell/site_files.h"
#include "ui/shell/stage_area.h"
#include "ui/shell/traffic_dock.h"
#include "ui/shell/undo_status.h"
#include "ui/show/wall_keys.h"
#include "ui/site/scene_bar.h"
#include "ui/site/site_dialogs.h"
#include "ui/unattended/next_entry.h"
#include "ui/unattended/timetable_dialog.h"
#include "ui/unattended/unattended_dialog.h"
#include "ui/watch/journal_dock.h"
#include "ui/watch/problem_dock.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QToolButton>

namespace rackside::ui {
namespace {

constexpr auto themeKey = "theme";
constexpr auto languageKey = "language";
constexpr auto geometryKey = "geometry";

QString droppedSite(const QMimeData &data)
{
    const QString path = data.urls().value(0).toLocalFile();
    return path.endsWith(".rackside", Qt::CaseInsensitive) ? path : QString();
}

} // namespace

void applyPreferences(const QString &dataFolder, const QString &language)
{
    const std::unique_ptr<QSettings> settings = openSettings(dataFolder);
    applyTheme(settings->value(themeKey) == "light" ? Theme::Light : Theme::Dark);
    installLanguage(language.isEmpty() ? settings->value(languageKey).toString() : language);
}

MainWindow::MainWindow(Workspace &workspace, const QList<TabPlan> &tabs)
    : m_workspace(workspace), m_siteFiles(new SiteFiles(workspace)),
      m_tabs(new DeviceTabs(workspace, tabs)),
      m_stage(new StageArea(workspace, *m_tabs, m_siteFiles)),
      m_traffic(new TrafficDock(*workspace.rack().log())), m_problems(new ProblemDock(workspace)),
      m_journal(new JournalDock(workspace)), m_remote(new RemoteButton(workspace))
{
    setWindowIcon(icon("rackside"));
    setAcceptDrops(true);
    setCentralWidget(m_stage);
    for (QDockWidget *dock : QList<QDockWidget *>{m_problems, m_journal, m_traffic}) {
        addDockWidget(Qt::BottomDockWidgetArea, dock);
        if (dock != m_problems)
            tabifyDockWidget(m_problems, dock);
        dock->hide();
        connect(dock->toggleViewAction(), &QAction::triggered, dock, &QWidget::raise,
                Qt::QueuedConnection);
    }
    auto *summary = new ConnectionSummary(workspace);
    statusBar()->addWidget(summary, 1);

    addMenus();
    statusBar()->addPermanentWidget(m_remote);
    statusBar()->addPermanentWidget(new NextEntry(workspace));

    connect(summary, &ConnectionSummary::problemsRequested, m_problems, [this] {
        m_problems->show();
        m_problems->raise();
    });
    connect(m_problems, &ProblemDock::deviceRequested, this, [this](const QString &id) {
        if (m_workspace.rack().device(id))
            m_stage->showAction()->setChecked(false);
        m_tabs->reveal(id);
    });
    connect(&m_siteFiles->store(), &SiteStore::statusChanged, this, &MainWindow::refreshTitle);
    connect(&workspace, &Workspace::lockChanged, this, &MainWindow::refreshTitle);
    connect(&workspace, &Workspace::findRequested, this, &MainWindow::findDevices);
    connect(m_siteFiles, &SiteFiles::aboutToLeaveSite, this,
            [this](const std::function<void()> &proceed) {
                if (const QStringList reasons = reasonsToStay(); reasons.isEmpty())
                    proceed();
                else
                    confirm(this, {tr("Leave This Site"), reasons.join('\n'), tr("Leave")},
                            proceed);
            });
    refreshTitle();
    if (!restoreGeometry(workspace.settings().value(geometryKey).toByteArray()))
        resize(1280, 700);
}

void MainWindow::addMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_siteFiles->fillMenu(*file);
    file->addSeparator();
    file->addAction(tr("&Handover Report…"), QKeySequence::Print, this,
                    [this] { openHandoverReport(this, m_workspace); })
        ->setObjectName("handoverReport");
    file->addSeparator();
    file->addAction(m_workspace.isDemo() ? tr("&Close Demo") : tr("&Quit"), QKeySequence("Ctrl+Q"),
                    this, &QWidget::close);
    fillEditMenu(*menuBar()->addMenu(tr("&Edit")));
    fillDevicesMenu(*menuBar()->addMenu(tr("&Devices")));
    auto *scenes = new SceneBar(m_workspace, *menuBar()->addMenu(tr("&Scenes")), m_keys);
    QMenu *view = menuBar()->addMenu(tr("&View"));
    fillViewMenu(*view);
    fillHelpMenu(*menuBar()->addMenu(tr("&Help")));

    QAction *lock = makeLockAction();
    view->addSeparator();
    view->addAction(lock);
    const auto makeToolButton = [](const char *name, QAction *action) {
        auto *button = named(new QToolButton, name);
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        return button;
    };
    QToolButton *lockButton = makeToolButton("lockButton", lock);
    // As wide as its longer text, so that locking moves nothing.
    lockButton->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Locked"))
                                + 3 * fontMetrics().height());
    m_keys.lend({lock});
    m_stage->setCorner(
        layOut(new QWidget,
               makeRow({scenes, gap(spacing::medium),
                        makeToolButton("showButton", m_stage->showAction()), lockButton}),
               {0, 0, spacing::medium, spacing::small / 2}));
}

void MainWindow::fillEditMenu(QMenu &menu)
{
    statusBar()->addPermanentWidget(new UndoStatus(m_workspace, *m_tabs, menu));
    menu.addSeparator();
    disabledByLock(menu.addAction(tr("Site &Name and Notes…"), this, [this] {
        openSiteNotes(this, m_workspace);
    }))->setObjectName("siteNotes");
    menu.addAction(tr("&Timetable…"), this,
                   [this] { (new TimetableDialog(this, m_workspace))->open(); })
        ->setObjectName("timetable");
    disabledByLock(menu.addAction(tr("Unattended and &Alerts…"), this, [this] {
        (new UnattendedDialog(this, m_workspace))->open();
    }))->setObjectName("unattended");
    menu.addAction(tr("Re&mote Control…"), m_remote, &RemoteButton::openSettings)
        ->setObjectName("remoteControl");
    disabledByLock(menu.addAction(tr("&Locate ffmpeg…"), this, &MainWindow::locateFfmpeg))
        ->setObjectName("locateFfmpeg");
}

void MainWindow::fillDevicesMenu(QMenu &menu)
{
    disabledByLock(
        menu.addAction(icon("scan"), tr("&Find Devices…"), this, &MainWindow::findDevices))
        ->setObjectName("findDevices");
    QMenu *add = menu.addMenu(icon("add"), tr("&Add"));
    disabledByLock(add->menuAction());
    for (int index = 0; index < m_tabs->count(); ++index) {
        const Kind &kind = *m_workspace.rack().kind(m_tabs->plans()[index].kinds.first());
        disabledByLock(add->addAction(kind.name() + "…", this, [this, index] {
            showTab(index);
            m_tabs->tab(index).addDevice();
        }));
    }
    QMenu *spare = menu.addMenu(tr("&Replace with a Spare"));
    disabledByLock(spare->menuAction());
    connect(spare, &QMenu::aboutToShow, this,
            [this, spare] { fillSpareMenu(*spare, this, m_workspace); });
    menu.addSeparator();
    const auto setAllWanted = [this](bool connected) {
        const QList<DeviceEntry> entries = m_workspace.site().devices();
        for (const DeviceEntry &entry : entries) {
            if (!connected || !m_workspace.rack().kindOf(entry.id).wakesOnConnect())
                m_workspace.setConnected(entry.id, connected);
        }
    };
    disabledByLock(menu.addAction(tr("&Connect All"), this, [=] { setAllWanted(true); }));
    disabledByLock(menu.addAction(tr("&Disconnect All"), this, [=] { setAllWanted(false); }));
    menu.addSeparator();
    const QList<QAction *> wallKeys = makeWallKeys(m_workspace, this);
    menu.addActions(wallKeys);
    m_keys.lend(wallKeys, KeyLender::Reach::AlsoInQuestions);
    menu.addSeparator();
    const auto addTabActions = [this, &menu] {
        for (int index = 0; index < m_tabs->count(); ++index)
            menu.addActions(m_tabs->tab(index).menuActions());
    };
    connect(&menu, &QMenu::aboutToShow, this, addTabActions, Qt::SingleShotConnection);
}

void MainWindow::fillViewMenu(QMenu &menu)
{
    for (int index = 0; index < m_tabs->count(); ++index) {
        menu.addAction(m_tabs->tabText(index), QKeySequence(QString("Ctrl+%1").arg(index + 1)),
                       this, [this, index] { showTab(index); });
    }
    menu.addAction(m_stage->showAction());
    menu.addSeparator();
    const std::pair<const QDockWidget *, const char *> docks[] = {
        {m_problems, "Ctrl+Shift+P"}, {m_journal, "Ctrl+J"}, {m_traffic, "Ctrl+T"}};
    for (const auto &[dock, keys] : docks) {
        dock->toggleViewAction()->setShortcut(QKeySequence(keys));
        menu.addAction(dock->toggleViewAction());
    }
    menu.addSeparator();

    auto *themes = new QActionGroup(&menu);
    const bool isDark = palette().window().color().lightness() < 128;
    for (const Theme theme : {Theme::Dark, Theme::Light}) {
        const QString key = theme == Theme::Dark ? "dark" : "light";
        QAction *action = menu.addAction(theme == Theme::Dark ? tr("&Dark") : tr("&Light"), this,
                                         [this, theme, key] {
                                             applyTheme(theme);
                                             m_workspace.settings().setValue(themeKey, key);
                                         });
        action->setObjectName(key);
        action->setCheckable(true);
        action->setChecked(isDark == (theme == Theme::Dark));
        themes->addAction(action);
    }
    if (!m_workspace.isDemo())
        fillLanguageMenu(*menu.addMenu(tr("L&anguage")));
}

void MainWindow::fillLanguageMenu(QMenu &menu)
{
    auto *group = new QActionGroup(&menu);
    for (const Language &language : QList<Language>{{{}, tr("As the System")}} + languages()) {
        QAction *action = menu.addAction(language.ownName, this, [this, code = language.code] {
            m_workspace.settings().setValue(languageKey, code);
            statusBar()->showMessage(tr("The language changes at the next start."), 8000);
        });
        action->setObjectName("language-" + language.code);
        action->setCheckable(true);
        action->setChecked(m_workspace.settings().value(languageKey).toString() == language.code);
        group->addAction(action);
    }
}

// The manual has no key, since a scene may have F1.
void MainWindow::fillHelpMenu(QMenu &menu)
{
    menu.addAction(tr("&Manual"), this, [this] { openManual(this, "README.md"); })
        ->setObjectName("openManual");
    menu.addAction(tr("&Keyboard Shortcuts"), this, [this] { openManual(this, "shortcuts.md"); })
        ->setObjectName("openShortcuts");
    menu.addSeparator();
    if (!m_workspace.isDemo())
        menu.addAction(tr("Try the &Demo"), &m_workspace, &Workspace::demoRequested);
    menu.addAction(tr("Save a &Support File…"), this, &MainWindow::saveSupportFile)
        ->setObjectName("supportFile");
    menu.addAction(tr("&About Rackside"), this, [this] { openAbout(this); })
        ->setObjectName("about");
}

void MainWindow::findDevices()
{
    auto *dialog = new FindDialog(this, m_workspace);
    connect(dialog, &FindDialog::added, m_tabs, &DeviceTabs::welcome);
    dialog->open();
}

void MainWindow::showTab(int index)
{
    m_stage->showAction()->setChecked(false);
    m_tabs->setCurrentIndex(index);
}

QAction *MainWindow::makeLockAction()
{
    auto *lock = new QAction(this);
    lock->setObjectName("lock");
    lock->setCheckable(true);
    lock->setShortcut(QKeySequence("Ctrl+L"));
    lock->setToolTip(tr("Watch everything, and change nothing"));
    const auto follow = [this, lock] {
        const bool locked = m_workspace.isLocked();
        lock->setChecked(locked);
        lock->setText(locked ? tr("Locked") : tr("Lock"));
        lock->setIcon(locked ? icon("lock", Tone::Warning) : icon("unlock"));
        if (!locked)
            m_showMode.reset();
        else if (!m_showMode)
            stayAwake(m_showMode.emplace(), Awake::Computer, tr("The panel is locked"));
    };
    connect(&m_workspace, &Workspace::lockChanged, lock, follow);
    connect(lock, &QAction::triggered, this, [this, follow](bool locked) {
        if (locked) {
            m_workspace.desk().setLocked(true);
            return;
        }
        follow(); // A stray click must not unlock.
        confirm(
            this,
            {tr("Unlock"), tr("Allow changes to the devices and the site again?"), tr("Unlock")},
            [this] { m_workspace.desk().setLocked(false); });
    });
    follow();
    return lock;
}

QAction *MainWindow::disabledByLock(QAction *action)
{
    connect(&m_workspace, &Workspace::lockChanged, action,
            [this, action] { action->setEnabled(!m_workspace.isLocked()); });
    return action;
}

void MainWindow::locateFfmpeg()
{
    const auto choose = [this](const QString &path) {
        Banner &banner = m_siteFiles->banner();
        banner.watch(
            media::chooseFfmpeg(&m_flows, path, m_workspace.dataFolder()),
            [&banner, folder = QFileInfo(path).absolutePath()](Done) {
                banner.showMessage(
                    Tone::Good,
                    tr("Videos now use the ffmpeg in %1.").arg(QDir::toNativeSeparators(folder)));
            });
    };
    chooseFileToOpen(this, tr("Locate ffmpeg"), tr("All files (*)"), choose);
}

void MainWindow::saveSupportFile()
{
    const auto save = [this](const QString &path) {
        whenDone(
            writeSupportFile(&m_workspace.watch(), &m_workspace.rack(), path), this,
            [this, path](const Result<> &saved) {
                m_siteFiles->banner().showMessage(
                    saved ? Tone::Good : Tone::Bad,
                    saved ? tr("%1 holds the site, its journal and the traffic, and no password.")
                                .arg(QDir::toNativeSeparators(path))
                          : saved.error().message.shown());
            });
    };
    chooseFileToSave(this, tr("Save a Support File"), tr("ZIP archives (*.zip)"),
                     "rackside-support.zip", save);
}

void MainWindow::refreshTitle()
{
    QStringList parts{m_workspace.isDemo()
                          ? tr("DEMO: simulated devices")
                          : QFileInfo(m_siteFiles->store().path()).completeBaseName(),
                      m_workspace.isLocked() ? tr("Locked") : QString(), "Rackside"};
    parts.removeAll(QString());
    setWindowTitle(parts.join(" – ").replace("[*]", "[*][*]"));
}

QStringList MainWindow::reasonsToStay() const
{
    QStringList reasons{m_siteFiles->unsavedWarning()};
    for (const DeviceTab *tab : m_tabs->tabs())
        reasons.append(tab->reasonToStayOpen());
    for (const Order &order : m_workspace.desk().underWay()) {
        if (!order.caller.origin.scene.isEmpty())
            reasons.append(tr("A scene is still running."));
        else if (order.caller.origin.way == Origin::Way::Script)
            reasons.append(tr("A script is still changing a device."));
    }
    if (m_workspace.caretaker().settings().isOn)
        reasons.append(tr("The timetable runs only while this site is open."));
    if (m_workspace.isLocked())
        reasons.append(tr("The panel is locked for a show."));
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    return reasons;
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (const QStringList reasons = reasonsToStay(); !reasons.isEmpty() && !m_closeConfirmed) {
        event->ignore();
        const QString action = m_workspace.isDemo() ? tr("Close the Demo") : tr("Quit Rackside");
        confirm(this, {action, reasons.join('\n'), action}, [this] {
            m_closeConfirmed = true;
            close();
        });
        return;
    }
    m_workspace.settings().setValue(geometryKey, saveGeometry());
    Q_EMIT closed();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (m_siteFiles->canSwitch() && !droppedSite(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    m_siteFiles->open(droppedSite(*event->mimeData()));
}

} // namespace rackside::ui
