#include "core/unattended/settings.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/unattended/courier.h"

#include <QDir>
#include <QHostAddress>
#include <QJsonDocument>
#include <QJsonObject>

namespace rackside {
namespace {

QString unattendedFile(const QString &dataFolder)
{
    return dataFolder + "/unattended.json";
}

} // namespace

bool AlertSettings::staysOnLoopback() const
{
    const auto isNear = [](const QUrl &address) {
        return address.isEmpty() || QHostAddress(address.host()).isLoopback();
    };
    return isNear(url) && isNear(aliveUrl);
}

QList<UnattendedSettings::Option> UnattendedSettings::options()
{
    return {{"unattended",
             {},
             "Run the timetable, catch up with it, and keep marked extenders connected"},
            {"alert-url", "URL", "Post problems there as JSON; by default $RACKSIDE_ALERT_URL"},
            {"alert-command", "PROGRAM", "Give that JSON to this program on standard input"},
            {"alert-after", "SECONDS", "How long a problem lasts before it is sent; 30 by default"},
            {"alive-url", "URL", "Fetch this every minute; by default $RACKSIDE_ALIVE_URL"}};
}

UnattendedSettings UnattendedSettings::load(const QString &dataFolder)
{
    const Result<QByteArray> bytes = readFile(unattendedFile(dataFolder), mebibyte);
    const QJsonObject json = QJsonDocument::fromJson(bytes ? *bytes : QByteArray()).object();
    return {json["on"].toBool(),
            json["works_while_locked"].toBool(),
            {QUrl(json["alert_url"].toString()), json["alert_command"].toString(),
             Milliseconds(json["alert_after_ms"].toInteger(AlertSettings().after.count())),
             QUrl(json["alive_url"].toString())}};
}

Result<> UnattendedSettings::save(const QString &dataFolder) const
{
    // The new content takes over the rights of the file that it replaces.
    QDir().mkpath(dataFolder);
    std::ignore = QFile(unattendedFile(dataFolder))
                      .open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner);
    const QJsonObject json{{"on", isOn},
                           {"works_while_locked", worksWhileLocked},
                           {"alert_url", alerts.url.toString(QUrl::FullyEncoded)},
                           {"alert_command", alerts.command},
                           {"alert_after_ms", qint64(alerts.after.count())},
                           {"alive_url", alerts.aliveUrl.toString(QUrl::FullyEncoded)}};
    return writeFile(unattendedFile(dataFolder), QJsonDocument(json).toJson());
}

Result<UnattendedSettings>
UnattendedSettings::with(const std::function<std::optional<QString>(const QString &)> &given) const
{
    UnattendedSettings settings = *this;
    settings.isOn |= given("unattended").has_value();
    // Other users can read a command line, but not the environment.
    for (const auto &[option, variable, url] :
         {std::tuple("alert-url", "RACKSIDE_ALERT_URL", &settings.alerts.url),
          {"alive-url", "RACKSIDE_ALIVE_URL", &settings.alerts.aliveUrl}}) {
        const Result<QUrl> address =
            parseWebAddress(given(option).value_or(qEnvironmentVariable(variable)));
        if (!address)
            return address.error();
        if (!address->isEmpty())
            *url = *address;
    }
    settings.alerts.command = given("alert-command").value_or(alerts.command);
    if (const std::optional<QString> text = given("alert-after")) {
        const std::chrono::duration<double> after(parseNumber(*text).value_or(-1));
        if (after < 0s || after > 24h)
            return badInput(Tr::tr("--alert-after must be a number of seconds from 0 to 86400."));
        settings.alerts.after = std::chrono::round<Milliseconds>(after);
    }
    return settings;
}

} // namespace rackside
