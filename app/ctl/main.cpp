// racksidectl: does from a script what the panel does.
#include "app/ctl/invocation.h"
#include "app/ctl/terminal.h"
#include "app/ctl/wall_commands.h"
#if __has_include("app/ctl/display_commands.h")
#include "app/ctl/display_commands.h"
#endif
#if __has_include("app/ctl/edid_commands.h")
#include "app/ctl/edid_commands.h"
#endif
#if __has_include("app/ctl/extender_commands.h")
#include "app/ctl/extender_commands.h"
#endif
#if __has_include("app/ctl/matrix_commands.h")
#include "app/ctl/matrix_commands.h"
#endif

#include <QCoreApplication>
#include <QJsonDocument>
#include <QLocale>

namespace rackside::ctl {
namespace {

enum ExitStatus { Succeeded = 0, DeviceFailed = 1, BadArguments = 2 };

QList<Group> allGroups()
{
    return {
#if __has_include("app/ctl/extender_commands.h")
        extenderGroup(),
#endif
#if __has_include("app/ctl/matrix_commands.h")
        matrixGroup(),
#endif
#if __has_include("app/ctl/edid_commands.h")
        edidGroup(),
#endif
#if __has_include("app/ctl/display_commands.h")
        displayGroup(),
#endif
        wallGroup(),
    };
}

QString errorKey(ErrorCode code)
{
    constexpr std::array keys{"timeout", "cancelled", "disconnected", "permission", "busy",
                              "refused", "bad_reply", "bad_input",    "unsupported"};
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

int run(const QStringList &words)
{
    const QList<Group> groups = allGroups();
    const Result<CommandLine> line = parseCommandLine(groups, words);
    if (!line)
        return conclude(line.error(), words.contains("--json"));
    if (!line->verb)
        return conclude(Output{line->text}, false);

    Invocation invocation(*line);
    whenDone(line->verb->run(&invocation), QCoreApplication::instance(),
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
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("Rackside");
    QLocale::setDefault(QLocale::c());
    return rackside::ctl::run(QCoreApplication::arguments().mid(1));
}
