#include "app/ctl/command_line.h"

#include "app/verbs/groups.h"
#include "core/base/text.h"

#include <CLI/CLI.hpp>

namespace rackside::ctl {
namespace {

void declare(CLI::App &app, const Parameter &parameter)
{
    const std::string name =
        parameter.name == "--device" ? "-d,--device" : parameter.name.toStdString();
    const std::string help = parameter.help.toStdString();
    if (parameter.kind == Parameter::Kind::Flag) {
        app.add_flag(name, help)->disable_flag_override();
        return;
    }
    CLI::Option *added = app.add_option(name, help);
    if (parameter.kind == Parameter::Kind::Option)
        added->type_name("VALUE");
    else if (parameter.kind == Parameter::Kind::Options)
        added->type_name("VALUE")->take_all();
    else if (parameter.kind != Parameter::Kind::OptionalArgument)
        added->required();
    if (parameter.kind == Parameter::Kind::Arguments)
        added->expected(1, -1)->allow_extra_args();
}

void collect(const CLI::App &app, const QList<Parameter> &parameters, CommandLine &line)
{
    for (const Parameter &parameter : parameters) {
        for (const std::string &value : app.get_option(parameter.name.toStdString())->results())
            line.call.values[parameter.name].append(QString::fromStdString(value));
    }
}

// Names the word that was not understood, where CLI11 would only ask for a subcommand.
Error explainParseError(const CLI::App &app, const CLI::ParseError &fault)
{
    QString command = "racksidectl";
    const CLI::App *deepest = &app;
    while (!deepest->get_subcommands().empty()) {
        deepest = deepest->get_subcommands().front();
        command += ' ' + QString::fromStdString(deepest->get_name());
    }
    QString cause = fault.what();
    if (const std::vector<std::string> strays = app.remaining(true); !strays.empty())
        cause = QString("\"%1\" was not expected").arg(QString::fromStdString(strays.front()));
    return badInput(QString("%1. See \"%2 --help\".").arg(printable(cause), command));
}

} // namespace

Result<CommandLine> parseCommandLine(const QStringList &words)
{
    CLI::App app("Controls the devices of an AV rack from a script.", "racksidectl");
    app.set_version_flag("--version", "racksidectl " RACKSIDE_VERSION);
    app.allow_windows_style_options(false)->fallthrough()->require_subcommand(1, 1);
    for (const Parameter &parameter : commonOptions())
        declare(app, parameter);

    std::map<const CLI::App *, const Verb *> verbs;
    for (const Group &group : allGroups()) {
        CLI::App *groupApp = app.add_subcommand(group.name.toStdString(), group.help.toStdString());
        groupApp->require_subcommand(1, 1);
        for (const Verb &verb : group.verbs) {
            CLI::App *verbApp =
                groupApp->add_subcommand(verb.name.toStdString(), verb.help.toStdString());
            verbApp->footer("The options of \"racksidectl --help\" work here too.");
            for (const Parameter &parameter : verb.parameters)
                declare(*verbApp, parameter);
            verbs[verbApp] = &verb;
        }
    }

    std::vector<std::string> reversed;
    for (const QString &word : words)
        reversed.insert(reversed.begin(), word.toStdString());
    try {
        app.parse(reversed);
    } catch (const CLI::Success &request) {
        std::ostringstream text;
        app.exit(request, text);
        return CommandLine{.text = QString::fromStdString(text.str())};
    } catch (const CLI::ParseError &fault) {
        return explainParseError(app, fault);
    }

    CLI::App *chosen = app.get_subcommands().front()->get_subcommands().front();
    CommandLine line{
        verbs.at(chosen),
        {QString::fromStdString(chosen->get_parent()->get_name()), verbs.at(chosen)->name}};
    collect(app, commonOptions(), line);
    collect(*chosen, line.verb->parameters, line);
    return line;
}

} // namespace rackside::ctl
