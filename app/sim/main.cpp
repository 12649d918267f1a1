// rackside-sim: serves the demo rig to other programs until it is stopped.
#include "app/demo/demo_site.h"
#include "core/base/interrupt.h"
#include "core/base/streams.h"
#include "core/sim/demo_rig.h"
#include "core/sim/simulator.h"
#include "core/site/site_file.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace {

using namespace rackside;

int fail(const QString &message, int status)
{
    printError("rackside-sim: " + message + '\n');
    return status;
}

Result<> addQuirks(const sim::Rig &rig, const QStringList &names)
{
    for (const QString &name : names) {
        const std::optional<sim::Quirk> quirk = sim::quirkNamed(name);
        if (!quirk)
            return badInput(QString("There is no quirk \"%1\". Try --list-quirks.").arg(name));
        for (sim::Simulator *simulator : rig.findChildren<sim::Simulator *>())
            simulator->addQuirk(*quirk);
    }
    return Done{};
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(RACKSIDE_VERSION);
    QCommandLineParser parser;
    parser.setApplicationDescription("Serves simulated devices on loopback until it is stopped. "
                                     "The extender called Lectern has the password 1234.");
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption siteOption("site", "First write a site file for the rig.", "FILE");
    const QCommandLineOption quirkOption(
        "quirk", "Let the devices differ in this way. May be given more than once.", "NAME");
    const QCommandLineOption listOption("list-quirks", "Print the names for --quirk.");
    parser.addOptions({siteOption, quirkOption, listOption});
    if (!parser.parse(QCoreApplication::arguments()))
        return fail(parser.errorText(), 2);
    if (!parser.positionalArguments().isEmpty())
        return fail("Unexpected argument. Try --help.", 2);
    parser.process(application);

    if (parser.isSet(listOption)) {
        for (const sim::QuirkInfo &info : sim::listQuirks())
            printOutput(info.name.leftJustified(28) + info.meaning + '\n');
        return 0;
    }

    sim::Rig rig;
    if (const Result<> started = sim::startDemo(rig); !started)
        return fail(started.error().message.english(), 1);
    if (const Result<> added = addQuirks(rig, parser.values(quirkOption)); !added)
        return fail(added.error().message.english(), 2);
    const SiteData site = demoSite(rig, DemoUser::AnotherProgram);
    if (parser.isSet(siteOption)) {
        if (const Result<> written = SiteFile(parser.value(siteOption)).overwrite(site); !written)
            return fail(written.error().message.english(), 2);
    }

    // Leaving in good order removes the pseudo-terminals' links.
    const InterruptWatch interrupt;
    QObject::connect(&interrupt, &InterruptWatch::interrupted, &QCoreApplication::quit);
    for (const DeviceEntry &entry : site.devices)
        printOutput(
            QString("%1%2 %3\n")
                .arg(entry.kind.leftJustified(9), entry.address.leftJustified(36), entry.name));
    printOutput("ready\n");
    return QCoreApplication::exec();
}
