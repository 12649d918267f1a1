// racksidectl: does from a script what the panel does.
#include "app/ctl/display_commands.h"
#include "app/ctl/edid_commands.h"
#include "app/ctl/extender_commands.h"
#include "app/ctl/invocation.h"
#include "app/ctl/lcd_commands.h"
#include "app/ctl/matrix_commands.h"
#include "app/ctl/site_commands.h"
#include "app/ctl/terminal.h"
#include "app/ctl/wall_commands.h"

#include <QGuiApplication>
#include <QJsonDocument>
#include <QLocale>

namespace rackside::ctl {
namespace {

enum ExitStatus { Succeeded = 0, DeviceFailed = 1, BadArguments = 2 };

QList<Group> allGroups()
{
    return {
        extenderGroup(), matrixGroup(), edidGroup(),  displayGroup(),
        lcdGroup(),      wallGroup(),   sceneGroup(), siteGroup(),
    };
}

QString errorKey(ErrorCode code)
{
    constexpr std::array keys{"timeout",     "cancelled",   "disconnected",  "permission",
                              "busy",        "refused",     "bad_reply",     "bad_input",
                              "unsupported", "unconfirmed", "not_understood"};
    return keys.at(static_cast<std::size_t>(code));
}

ExitStatus conclude(const Result<Output> &result, bool asJson)
{
    Output output = result ? *result : Output{{}, {}, result.error()};
    output.json["ok"] = !output.failure;
    if (output.failure) {
        output.json["error"] = output.failure->message;
        output.json["error_code"] = errorKey(output.failure->code);
    }
    if (asJson)
        printOutput(QJsonDocument(output.json).toJson(QJsonDocument::Compact) + '\n');
    else if (!output.text.isEmpty())
        printOutput(output.text.endsWith('\n') ? output.text : output.text + '\n');

    if (!output.failure)
        return Succeeded;
    printError("racksidectl: " + output.failure->message + '\n');
    return output.failure->code == ErrorCode::BadInput ? BadArguments : DeviceFailed;
}

QStringList wordsOf(int argc, char **argv)
{
    const QCoreApplication decoder(argc, argv);
    return QCoreApplication::arguments().mid(1);
}

std::unique_ptr<QCoreApplication> makeApplication(const Verb &verb, int &argc, char **argv)
{
    if (!verb.drawsText)
        return std::make_unique<QCoreApplication>(argc, argv);
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#elif defined(Q_OS_MACOS)
    qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1"); // Or it takes the focus.
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

// Qt and its picture decoders grumble about things that we report ourselves, or that do not matter.
void printOnlySeriousMessages(QtMsgType type, const QMessageLogContext & /*context*/,
                              const QString &text)
{
    if (type == QtCriticalMsg || type == QtFatalMsg)
        printError(text + '\n');
}

int run(int argc, char **argv)
{
    const QStringList words = wordsOf(argc, argv);
    const QList<Group> groups = allGroups();
    const Result<CommandLine> line = parseCommandLine(groups, words);
    if (!line)
        return conclude(line.error(), words.contains("--json"));
    if (!line->verb)
        return conclude(Output{line->text}, false);

    int programNameOnly = 1; // The words are ours, not Qt's.
    const auto application = makeApplication(*line->verb, programNameOnly, argv);
    Invocation invocation(*line);
    whenDone(line->verb->run(&invocation), application.get(),
             [&invocation](const Result<Output> &result) {
                 invocation.endProgress();
                 QCoreApplication::exit(conclude(result, invocation.has("--json")));
             });
    return QCoreApplication::exec();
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
