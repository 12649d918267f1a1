// rackside: the panel.
#include "app/demo/demo_site.h"
#include "app/script/owner.h"
#include "app/tabs/tabs.h"
#include "app/verbs/groups.h"
#include "core/base/streams.h"
#include "core/base/user_folder.h"
#include "core/sim/demo_rig.h"
#include "ui/extenders/login_prompt.h"
#include "ui/remote/remote_button.h"
#include "ui/shell/main_window.h"
#include "ui/shell/site_files.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>
#include <QMessageBox>
#include <QSettings>
#include <QStatusBar>
#include <QTemporaryDir>

namespace {

using namespace rackside;

// This computer's settings, with the options.
struct Start
{
    remote::Settings remotes{};
    UnattendedSettings unattended{};
};

// One window and all that stands behind it.
struct Panel
{
    // With a rig, it is the demo.
    Panel(const QString &dataFolder, const sim::Rig *rig)
        : rack(site, rig ? demoKinds(*rig) : allKinds(), {&log}), desk(rack),
          workspace(desk, dataFolder, rig ? ui::Workspace::Kind::Demo : ui::Workspace::Kind::Own),
          window(workspace, allTabs()),
          owner(window.siteFiles().store(), {&desk, &workspace.watch(), dataFolder},
                ctl::allGroups())
    {
        QObject::connect(&owner, &ctl::Owner::failed, &window, [this](const Error &problem) {
            window.statusBar()->showMessage(problem.message);
        });
        if (rig)
            workspace.setSerialPorts([ports = demoSerialPorts(*rig)] { return ports; });
        else
            workspace.caretaker().setLogins(std::bind_front(ui::rememberedLogin, &workspace));
    }
    void begin(const Start &start)
    {
        window.remote().hub().apply(start.remotes);
        workspace.caretaker().apply(start.unattended);
    }

    TrafficLog log;
    Site site;
    Rack rack;
    Desk desk;
    ui::Workspace workspace;
    ui::MainWindow window;
    ctl::Owner owner;
};

class Demo : public QObject
{
public:
    Result<> show(const Start &start = {})
    {
        if (!m_panel) {
            m_rig = std::make_unique<sim::Rig>();
            if (Result<> started = sim::startDemo(*m_rig); !started)
                return started;
            m_panel = std::make_unique<Panel>(m_folder.path(), m_rig.get());
            m_panel->site.replace(demoSite(*m_rig));
            m_panel->begin(start);
            connect(&m_panel->window, &ui::MainWindow::closed, this, &Demo::stop,
                    Qt::QueuedConnection);
        }
        m_panel->window.show();
        m_panel->window.activateWindow();
        return Done{};
    }

private:
    void stop()
    {
        m_panel.reset();
        m_rig.reset();
    }

    QTemporaryDir m_folder;
    std::unique_ptr<sim::Rig> m_rig;
    std::unique_ptr<Panel> m_panel;
};

// macOS hands over a double-clicked site as an event, and not as an argument.
class SiteOpener : public QObject
{
public:
    explicit SiteOpener(ui::SiteFiles &files) : m_files(files) {}

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() != QEvent::FileOpen)
            return false;
        if (m_files.canSwitch())
            m_files.open(static_cast<QFileOpenEvent *>(event)->file());
        return true;
    }

private:
    ui::SiteFiles &m_files;
};

// Says why the panel does not open. A script that reads the reason is not held up by a dialog.
int refuseToStart(const QString &reason, int status)
{
    if (hasErrorStream()) {
        printError("rackside: " + reason + '\n');
        return status;
    }
    QMessageBox box(QMessageBox::Critical, QCoreApplication::applicationName(), reason);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return status;
}

int runDemo(const Start &start)
{
    Demo demo;
    const Result<> shown = demo.show(start);
    return shown ? QApplication::exec() : refuseToStart(shown.error().message, 1);
}

int runPanel(const QString &folder, const QString &sitePath, const Start &start)
{
    Panel panel(folder, nullptr);
    std::optional<Demo> demo;
    QObject::connect(&panel.workspace, &ui::Workspace::demoRequested, &panel.window, [&] {
        if (const Result<> shown = (demo ? *demo : demo.emplace()).show(); !shown)
            panel.window.statusBar()->showMessage(shown.error().message);
    });
    QObject::connect(&panel.window, &ui::MainWindow::closed, [] { QApplication::exit(); });
    SiteOpener opener(panel.window.siteFiles());
    QCoreApplication::instance()->installEventFilter(&opener);

    if (sitePath.isEmpty())
        panel.window.siteFiles().openLast();
    else
        panel.window.siteFiles().open(sitePath);
    panel.begin(start);
    panel.window.show();
    return QApplication::exec();
}

// The demo has no folder, and so no stored settings.
Result<Start> readStart(const QCommandLineParser &parser, const QString &folder)
{
    Start stored;
    if (!folder.isEmpty())
        stored = {remote::Settings::load(*ui::openSettings(folder)),
                  UnattendedSettings::load(folder)};
    const Result<remote::Settings> remotes =
        stored.remotes.with([&parser](const QString &name) { return parser.values(name); });
    const Result<UnattendedSettings> unattended =
        stored.unattended.with([&parser](const QString &name) {
            return parser.isSet(name)
                       ? std::optional(name == "unattended" ? QString() : parser.value(name))
                       : std::nullopt;
        });
    if (!remotes || !unattended)
        return remotes ? unattended.error() : remotes.error();
    if (folder.isEmpty() && !(remotes->staysOnLoopback() && unattended->alerts.staysOnLoopback()))
        return badInput("The demo stays on 127.x.x.x.");
    return Start{*remotes, *unattended};
}

} // namespace

int main(int argc, char **argv)
{
    QCoreApplication::setApplicationName("Rackside");
    QCoreApplication::setApplicationVersion(RACKSIDE_VERSION);
    QCommandLineParser parser;
    parser.setApplicationDescription("A control panel for AV technicians on site.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", "Open the panel on simulated devices."});
    parser.addOption({"language", "Use en, de or zh_CN for this run.", "CODE"});
    for (const remote::Option &option : remote::options())
        parser.addOption({option.name, option.help + '.', option.valueName});
    for (const UnattendedSettings::Option &option : UnattendedSettings::options())
        parser.addOption({option.name, option.help + '.', option.valueName});
    parser.addPositionalArgument("SITE", "The site file to open; by default, the last one.",
                                 "[SITE]");

    // Help and the version need no display.
    const QByteArray first = argc > 1 ? argv[1] : "";
    if (first == "-h" || first == "--help" || first == "-v" || first == "--version")
        parser.process(QCoreApplication(argc, argv));

    const QApplication application(argc, argv);
    QGuiApplication::setDesktopFileName("rackside");
    const bool understood = parser.parse(QCoreApplication::arguments());
    if (!understood || parser.positionalArguments().size() > (parser.isSet("demo") ? 0 : 1))
        return refuseToStart(understood ? "Give one site, or --demo." : parser.errorText(), 2);
    parser.process(application);
    const QString folder = userDataFolder();
    const bool isDemo = parser.isSet("demo");
    const Result<Start> start = readStart(parser, isDemo ? QString() : folder);
    if (!start)
        return refuseToStart(start.error().message, 2);
    ui::applyPreferences(folder, parser.value("language"));
    return isDemo ? runDemo(*start)
                  : runPanel(folder, parser.positionalArguments().value(0), *start);
}
