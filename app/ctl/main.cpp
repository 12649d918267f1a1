// racksidectl: does from a script what the panel does.
#include "app/ctl/command_line.h"
#include "app/ctl/terminal.h"
#include "app/script/invocation.h"
#include "core/base/interrupt.h"
#include "core/base/system.h"

#include <QGuiApplication>
#include <QLocale>

namespace rackside::ctl {
namespace {

int finish(const Ending &ending)
{
    printOutput(ending.output);
    printError(ending.errors);
    return ending.status;
}

std::unique_ptr<QCoreApplication> makeApplicationWithFonts(int &argc, char **argv)
{
    if (thisSystem == System::Linux) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
    } else if (thisSystem == System::MacOs) {
        qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1"); // Or it takes the focus.
    }
    return std::make_unique<QGuiApplication>(argc, argv);
}

// Qt and its picture decoders grumble about things that we report ourselves, or that do not matter.
void printOnlySeriousMessages(QtMsgType type, const QMessageLogContext & /*context*/,
                              const QString &text)
{
    if (type == QtCriticalMsg || type == QtFatalMsg)
        printError(text + '\n');
}

int runHere(const CommandLine &line)
{
    Printer printer;
    const auto invocation = std::make_shared<Invocation>(line.call);
    std::optional<InterruptWatch> interrupt;
    QObject::connect(invocation.get(), &Invocation::wroteOutput,
                     [&printer](const QString &text) { printer.print(printOutput, text); });
    QObject::connect(invocation.get(), &Invocation::wroteError,
                     [&printer](const QString &text) { printer.print(printError, text); });
    QObject::connect(invocation.get(), &Invocation::catchesInterrupts, [&](bool catches) {
        interrupt.reset();
        if (catches) {
            QObject::connect(&interrupt.emplace(), &InterruptWatch::interrupted, invocation.get(),
                             &Invocation::interrupt);
        }
    });
    whenDone(Invocation::run(invocation, line.verb), invocation.get(), [&](const Ending &ending) {
        // A service that is told to stop does not wait for a stopped terminal.
        if (!printer.drain(line.verb->staysHere ? 1s : Milliseconds(-1)))
            std::_Exit(ending.status);
        QCoreApplication::exit(finish(ending));
    });
    return QCoreApplication::exec();
}

int run(int argc, char **argv)
{
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    Result<CommandLine> line = parseCommandLine(words);
    if (!line)
        return finish(conclude(line.error(), words.contains("--json")));
    if (!line->verb)
        return finish(conclude(Output{line->text}, false));

    line->call.errorsGoToTerminal = isTerminal(stderr);
    if (line->call.values.contains("--password-stdin"))
        line->call.inputLine = readInputLine();
    if (!line->verb->staysHere && !line->call.sitePath().isEmpty()) {
        if (const std::optional<Ending> ending = handToOwner(line->call))
            return finish(*ending);
    }

    int programNameOnly = 1; // The words are ours, not Qt's.
    if (line->verb->drawsText) {
        application.reset();
        application = makeApplicationWithFonts(programNameOnly, argv);
    }
    const int status = runHere(*line);
    application.reset();
    return status;
}

} // namespace
} // namespace rackside::ctl

int main(int argc, char **argv)
{
    qputenv("QT_NO_GLIB", "1"); // Qt's own event loop is the quicker one.
    qInstallMessageHandler(rackside::ctl::printOnlySeriousMessages);
    QCoreApplication::setApplicationName("Rackside");
    QLocale::setDefault(QLocale::c());
    return rackside::ctl::run(argc, argv);
}
