// The verbs of racksidectl, as data: the parser and the help are made from it. Help and output
// are English whatever the locale, since scripts read them.
#pragma once

#include "app/script/call.h"
#include "core/base/flow.h"

#include <QJsonObject>
#include <QList>

namespace rackside::ctl {

class Invocation;

struct Output
{
    // For a value that the device acknowledges and never tells.
    static Output sent(const Phrase &what, const QString &key, const QJsonValue &value)
    {
        return {what + " was sent. This model cannot confirm it.",
                {{key, value}, {"confirmed", false}}};
    }

    Phrase text;        // For people.
    QJsonObject json{}; // For --json.
    // For a verb that has something to show although it failed.
    std::optional<Error> failure{};
};

struct Parameter
{
    enum class Kind { Argument, OptionalArgument, Arguments, Option, Options, Flag };

    Kind kind;
    QString name; // "FILE" for an argument, "--slot" for an option or a flag.
    QString help;
};

inline Parameter argument(const QString &name, const QString &help)
{
    return {Parameter::Kind::Argument, name, help};
}
inline Parameter optionalArgument(const QString &name, const QString &help)
{
    return {Parameter::Kind::OptionalArgument, name, help};
}
// One or more.
inline Parameter arguments(const QString &name, const QString &help)
{
    return {Parameter::Kind::Arguments, name, help};
}
inline Parameter option(const QString &name, const QString &help)
{
    return {Parameter::Kind::Option, name, help};
}
// One that may be repeated.
inline Parameter options(const QString &name, const QString &help)
{
    return {Parameter::Kind::Options, name, help};
}
inline Parameter flag(const QString &name, const QString &help)
{
    return {Parameter::Kind::Flag, name, help};
}

struct Verb
{
    QString name;
    QString help;
    QList<Parameter> parameters;
    // Checks its arguments and files before it asks the invocation for a device.
    std::function<Task<Result<Output>>(Invocation *)> run;
    bool drawsText = false; // Fonts take time and memory to load, so other verbs go without.
    bool staysHere = false; // It is never handed to the owner of a site.
};

struct Group
{
    QString name;
    QString help;
    QList<Verb> verbs;
};

// The options that every verb takes, anywhere on the line.
QList<Parameter> commonOptions();
// Null if this version has no such verb, or one of the call's options is strange to it.
const Verb *findVerb(const QList<Group> &groups, const Call &call);

// What is printed for this result, and the exit status.
Ending conclude(const Result<Output> &result, bool asJson);

// Rows with their columns lined up.
QString tableText(const QList<Phrases> &rows);

// The value, or JSON's null.
template<typename T>
QJsonValue orNull(const std::optional<T> &value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

inline QJsonValue orNull(const std::optional<Phrase> &text)
{
    return text ? QJsonValue(text->english()) : QJsonValue();
}

// For a verb that is no coroutine.
inline Task<Result<Output>> refuse(Error error)
{
    co_return error;
}

// `output` if the operation succeeded, or else its error.
template<typename T>
Result<Output> report(const Result<T> &result, const Output &output)
{
    return result ? Result<Output>(output) : Result<Output>(result.error());
}

} // namespace rackside::ctl
