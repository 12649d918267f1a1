// A command line, with all of its surroundings that another program needs to run it, and how it
// ended.
#pragma once

#include <QHash>
#include <QJsonObject>

namespace rackside::ctl {

struct Call
{
    static Call fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    // The site file that it names, if any.
    QString sitePath() const;

    QString group{};
    QString verb{};
    QHash<QString, QStringList> values{}; // By parameter name, for those that were given.
    QString inputLine{};                  // For --password-stdin.
    bool errorsGoToTerminal = false;
    // Of the script, where that is another process.
    QString folder{};
    qint64 process = 0;
    qint64 startedAt = 0; // In milliseconds since the epoch.
};

struct Ending
{
    enum Status { Succeeded = 0, DeviceFailed = 1, BadArguments = 2 };

    QString output;
    QString errors;
    int status = Succeeded;
};

} // namespace rackside::ctl
