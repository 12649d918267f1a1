// rackside-sim: serves the demo rig to other programs until it is stopped.
#include "app/demo/demo_site.h"
#include "core/sim/demo_rig.h"
#include "core/site/site_file.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QTextStream>
#include <QTimer>

#include <csignal>

namespace {

using namespace rackside;

volatile std::sig_atomic_t stopRequested = 0;

int fail(const QString &message, int status)
{
    QTextStream(stderr) << "rackside-sim: " << message << '\n';
    return status;
}

// Leaves the event loop on Ctrl+C or SIGTERM, so that the pseudo-terminals' links are removed.
void quitOnSignal(QTimer &timer)
{
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { stopRequested = 1; });
    timer.callOnTimeout([] {
        if (stopRequested)
            QCoreApplication::quit();
    });
    timer.start(100ms);
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(RACKSIDE_VERSION);
    QCommandLineParser parser;
    parser.setApplicationDescription("Serves simulated devices on loopback until it is stopped.");
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption siteOption("site", "First write a site file for the rig.", "FILE");
    parser.addOption(siteOption);
    if (!parser.parse(QCoreApplication::arguments()))
        return fail(parser.errorText(), 2);
    if (!parser.positionalArguments().isEmpty())
        return fail("Unexpected argument. Try --help.", 2);
    parser.process(application);

    sim::Rig rig;
    if (const Result<> started = sim::startDemo(rig); !started)
        return fail(started.error().message, 1);
    SiteData site = demoSite(rig);
    // The simulated case LCD is not behind a transport that another program could open.
    site.devices.removeIf([](const DeviceEntry &entry) { return entry.kind == DeviceKind::Lcd; });
    if (parser.isSet(siteOption)) {
        if (const Result<> written = SiteFile(parser.value(siteOption)).overwrite(site); !written)
            return fail(written.error().message, 2);
    }

    QTimer signalWatch;
    quitOnSignal(signalWatch);
    QTextStream out(stdout);
    for (const DeviceEntry &entry : std::as_const(site.devices))
        out << kindKey(entry.kind).leftJustified(9) << entry.address.leftJustified(36) << ' '
            << entry.name << '\n';
    out << "ready" << Qt::endl;
    return QCoreApplication::exec();
}
