#include "core/remote/settings.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>
#include <QSettings>

#include <algorithm>

namespace rackside::remote {
namespace {

constexpr std::array<std::pair<const char *, Interface Settings::*>, 3> interfaces{
    {{"osc", &Settings::osc}, {"http", &Settings::http}, {"videohub", &Settings::videohub}}};

QStringList listedWords(const QString &text)
{
    static const QRegularExpression separators(R"([\s,;]+)");
    return text.split(separators, Qt::SkipEmptyParts);
}

// Compared as text, since Qt also takes "10.1" and reads "010" as octal.
std::optional<QHostAddress> dottedAddress(const QString &text)
{
    if (text.compare("localhost", Qt::CaseInsensitive) == 0)
        return QHostAddress(QHostAddress::LocalHost);
    const QHostAddress address(QHostAddress(text).toIPv4Address());
    return address.toString() == text ? std::optional(address) : std::nullopt;
}

template<typename T>
QList<T> orNone(const Result<QList<T>> &list)
{
    return list ? *list : QList<T>();
}

} // namespace

Result<Place> Place::parse(const QString &text, std::optional<quint16> usualPort)
{
    const QString typed = text.trimmed();
    const std::optional<QHostAddress> address = dottedAddress(typed.section(':', 0, 0));
    const std::optional<int> port = typed.contains(':')
                                        ? parseInteger(typed.section(':', 1), 0, 65535)
                                        : std::optional<int>(usualPort);
    if (!address || !port) {
        return badInput(Tr::tr("\"%1\" is not an IPv4 address with a port, such as 127.0.0.1:9000.")
                            .arg(printable(typed)));
    }
    return Place{*address, static_cast<quint16>(*port)};
}

Result<QList<Subnet>> parseSubnets(const QString &text)
{
    QList<Subnet> subnets;
    for (const QString &word : listedWords(text)) {
        const std::optional<QHostAddress> address = dottedAddress(word.section('/', 0, 0));
        const std::optional<int> bits =
            word.contains('/') ? parseInteger(word.section('/', 1), 0, 32) : 32;
        if (!address || !bits) {
            return badInput(Tr::tr("\"%1\" is not an address, or a range such as 192.168.1.0/24.")
                                .arg(printable(word)));
        }
        subnets.append({*address, *bits});
    }
    return subnets;
}

Result<QList<Place>> parsePlaces(const QString &text)
{
    QList<Place> places;
    for (const QString &word : listedWords(text)) {
        const Result<Place> place = Place::parse(word);
        if (!place)
            return place.error();
        places.append(*place);
    }
    return places;
}

QString subnetsText(const QList<Subnet> &subnets)
{
    QStringList words;
    for (const auto &[address, bits] : subnets)
        words.append(address.toString() + (bits < 32 ? '/' + QString::number(bits) : QString()));
    return words.join(' ');
}

QString placesText(const QList<Place> &places)
{
    QStringList words;
    for (const Place &place : places)
        words.append(place.text());
    return words.join(' ');
}

QList<Option> options()
{
    return {
        {"osc", "ADDRESS:PORT", "Take OSC, or the same as lines of text, on UDP and TCP"},
        {"osc-feedback", "ADDRESS:PORT", "Also send the state there; may be repeated"},
        {"http", "ADDRESS:PORT", "Serve the API and the phone page"},
        {"token-file", "FILE", "Where the token of the API is kept; made if it is missing"},
        {"videohub", "ADDRESS[:PORT]", "Serve one matrix as a Videohub; port 9990 by default"},
        {"videohub-matrix", "NAME", "Which matrix; by default the site's first"},
        {"allow", "CIDR",
         "Who may use OSC and Videohub; may be repeated. By default, this computer"},
    };
}

Settings Settings::load(const QSettings &stored)
{
    Settings settings;
    for (const auto &[name, member] : interfaces) {
        const auto value = [&stored, group = QString("remote/%1/").arg(name)](const char *key) {
            return stored.value(group + key);
        };
        const Result<Place> place = Place::parse(value("place").toString());
        const Result<QList<Subnet>> allowed =
            parseSubnets(value("allowed").toStringList().join(' '));
        // One whose limits cannot be read stays off.
        if (place && allowed) {
            settings.*member = {*place, value("on").toBool(), *allowed,
                                value("worksWhileLocked").toBool()};
        }
    }
    settings.oscFeedback =
        orNone(parsePlaces(stored.value("remote/osc/feedback").toStringList().join(' ')));
    settings.videohubMatrix = stored.value("remote/videohub/matrix").toString();
    return settings;
}

void Settings::save(QSettings &stored) const
{
    for (const auto &[name, member] : interfaces) {
        const Interface &chosen = this->*member;
        const QString group = QString("remote/%1/").arg(name);
        stored.setValue(group + "on", chosen.isOn);
        stored.setValue(group + "place", chosen.place.text());
        stored.setValue(group + "allowed", subnetsText(chosen.allowed));
        stored.setValue(group + "worksWhileLocked", chosen.worksWhileLocked);
    }
    stored.setValue("remote/osc/feedback", placesText(oscFeedback));
    stored.setValue("remote/videohub/matrix", videohubMatrix);
}

Result<Settings> Settings::with(const std::function<QStringList(const QString &)> &given) const
{
    Settings settings = *this;
    for (const auto &[name, member] : interfaces) {
        for (const QString &text : given(name)) {
            const Result<Place> place = member == &Settings::videohub
                                            ? Place::parse(text, Settings().videohub.place.port)
                                            : Place::parse(text);
            if (!place)
                return place.error();
            (settings.*member).place = *place;
            (settings.*member).isOn = true;
        }
    }
    const Result<QList<Subnet>> allowed = parseSubnets(given("allow").join(' '));
    const Result<QList<Place>> feedback = parsePlaces(given("osc-feedback").join(' '));
    if (!allowed || !feedback)
        return allowed ? feedback.error() : allowed.error();
    if (!allowed->isEmpty())
        settings.osc.allowed = settings.videohub.allowed = *allowed;
    if (!feedback->isEmpty() && !settings.osc.isOn)
        return badInput(Tr::tr("--osc-feedback needs --osc."));
    if (!feedback->isEmpty())
        settings.oscFeedback = *feedback;
    settings.videohubMatrix = given("videohub-matrix").value(0, videohubMatrix);
    settings.tokenFile = given("token-file").value(0, tokenFile);
    return settings;
}

bool Settings::staysOnLoopback() const
{
    QList<Place> places = oscFeedback;
    for (const auto &[name, member] : interfaces) {
        if ((this->*member).isOn)
            places.append((this->*member).place);
    }
    return std::ranges::all_of(places, &QHostAddress::isLoopback, &Place::address);
}

} // namespace rackside::remote
