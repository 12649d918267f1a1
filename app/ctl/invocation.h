// One run of a verb: the values that it was given, and the way to its device.
#pragma once

#include "app/ctl/command_line.h"
#include "core/link/adapter.h"
#include "core/sim/rig.h"
#include "core/site/venue.h"

#include <QTemporaryDir>

namespace rackside::ctl {

class Invocation
{
public:
    explicit Invocation(CommandLine line);
    ~Invocation();

    // Values by their parameter's name: "FILE", "--slot", "--demo".
    bool has(const QString &name) const { return m_line.values.contains(name); }
    QString text(const QString &name) const { return m_line.values.value(name).value(0); }
    QStringList texts(const QString &name) const { return m_line.values.value(name); }
    Result<int> integer(const QString &name, int lowest, int highest) const;
    // Port, preset or slot.
    template<typename Number>
    Result<Number> ordinal(const QString &name) const
    {
        const Result<int> number = integer(name, 1, Number::count);
        return number ? Result<Number>(*Number::fromNumber(*number)) : number.error();
    }
    Result<bool> onOrOff(const QString &name) const;
    Result<Milliseconds> seconds(const QString &name, Milliseconds fallback,
                                 Milliseconds longest = 24h) const;
    // The adapter that --adapter names; with --demo, loopback.
    Result<Adapter> adapter() const;
    // Refuses without --yes. `consequence` is a sentence on what cannot be undone.
    Result<> requireYes(const QString &consequence) const;

    // The devices of --demo (all, or one kind), of the site file, or else none yet.
    Result<Venue *> venue(std::optional<DeviceKind> onlyKind = {}, const QString &sitePath = {});
    // The client, not yet connected, for `target` (by default -d): an address or a name.
    Result<Device *> device(DeviceKind kind, const QString &target = {});
    // The same, connected.
    template<typename Client>
    Task<Result<Client *>> connectTo(DeviceKind kind)
    {
        const Result<Device *> found = device(kind);
        if (!found)
            co_return found.error();
        const Result<> connected = co_await (*found)->connectDevice();
        if (!connected)
            co_return connected.error();
        co_return qobject_cast<Client *>(*found);
    }

    // Where the panel keeps what stays on this computer; with --demo, a temporary folder.
    QString dataFolder();
    TrafficLog *trafficLog() { return has("--trace") ? &m_log : nullptr; }
    // Draws a bar on standard error, if that is a terminal.
    void showProgress(const QString &label, double fraction);
    void endProgress();
    void warn(const QString &message);

private:
    Result<SiteData> loadSite(std::optional<DeviceKind> onlyKind, const QString &sitePath);
    Result<QString> chooseDevice(DeviceKind kind, const QString &target);

    CommandLine m_line;
    TrafficLog m_log;
    sim::Rig m_rig;
    Site m_site;
    std::unique_ptr<Venue> m_venue;
    std::optional<QTemporaryDir> m_demoFolder;
    QString m_addedId; // Of the device that -d describes.
    QString m_progressLine;
};

} // namespace rackside::ctl
