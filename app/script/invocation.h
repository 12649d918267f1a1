// One run of a verb: the values that it was given, and the way to its devices. It runs alike in
// racksidectl and in the program that owns its site. There it may be ended at any time, so a verb
// awaits nothing but its handles and its flows().
#pragma once

#include "app/script/command.h"
#include "app/script/neighbours.h"
#include "core/control/handle.h"
#include "core/link/adapter.h"
#include "core/sim/rig.h"
#include "core/watch/watch.h"

#include <QScopeGuard>
#include <QTemporaryDir>

namespace rackside::ctl {

// What the owner of a site has for the verbs that are handed to it.
struct Premises
{
    Desk *desk = nullptr;
    Watch *watch = nullptr;
    QString dataFolder{};
};

class Invocation : public QObject
{
    Q_OBJECT

public:
    explicit Invocation(Call call, Premises premises = {});

    static Task<Ending> run(std::shared_ptr<Invocation> call, const Verb *verb);
    // Ctrl+C, while the verb catches it.
    void interrupt() { Q_EMIT interrupted(); }
    // The script is gone. A verb that catches Ctrl+C may tidy up; any other ends now.
    void abandon();
    // Ends the verb now.
    void close() const { flows().close(); }

    // Values by their parameter's name: "FILE", "--slot", "--demo".
    bool has(const QString &name) const { return m_call.values.contains(name); }
    QString text(const QString &name) const { return m_call.values.value(name).value(0); }
    QStringList texts(const QString &name) const { return m_call.values.value(name); }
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
    // Where this process finds a file that the script has named.
    QString locate(const QString &given);
    QString path(const QString &name) { return locate(text(name)); }
    const QString &inputLine() const { return m_call.inputLine; }
    // The adapter that --adapter names; with --demo, loopback.
    Result<Adapter> adapter() const;
    // Refuses without --yes. `consequence` is a sentence on what cannot be undone.
    Result<> requireYes(const QString &consequence) const;

    // With the devices of --demo (all, or one kind), of the site, or else none yet.
    Result<Desk *> desk(const QString &onlyKind = {});
    // For a verb that shows remembered routes.
    Task<> remember();
    // Once there is a desk.
    Watch &watch() const { return *m_premises.watch; }
    // The device, not yet connected, for `target` (by default -d): an address or a name.
    template<typename Client>
    Result<Handle<Client>> device(const QString &kind, const QString &target = {})
    {
        const Result<QString> id = borrow(kind, target);
        if (!id)
            return id.error();
        return Handle<Client>(*m_premises.desk, m_caller, *id);
    }
    // The same, connected.
    template<typename Client>
    Task<Result<Handle<Client>>> connectTo(const char *kind)
    {
        const Result<Handle<Client>> found = device<Client>(kind);
        if (!found)
            co_return found;
        const Pending<> reaching =
            flows().follow(m_premises.desk->rack().reach(found->id(), m_caller));
        const Result<> connected = co_await reaching;
        if (!connected)
            co_return connected.error();
        co_return found;
    }
    // Sets one of the device's settings, and with it the gang's. `done` is the text to print.
    Task<Result<Output>> set(const char *kind, QString key, QJsonValue value, Phrase done);
    // The same for a level or a switch as it was typed, which may be a step or a toggle. It prints
    // "NAME is VALUE."
    Task<Result<Output>> setTyped(const char *kind, QString key, QString typed, QString name);

    const Caller &caller() const { return m_caller; }
    // For sleeping, for following other tasks, and for files, since the thread may be a window's.
    FlowScope &flows() const { return *m_caller.flows; }
    Pending<> checkWritable(const QString &path);
    // Where the panel keeps what stays on this computer; with --demo, a temporary folder.
    QString dataFolder();
    TrafficLog *trafficLog() { return has("--trace") ? &m_log : nullptr; }

    // While the guard lives, Ctrl+C is the signal interrupted() and not the script's end.
    [[nodiscard]] auto catchInterrupts()
    {
        Q_EMIT catchesInterrupts(m_catches = true);
        return qScopeGuard([this] { Q_EMIT catchesInterrupts(m_catches = false); });
    }
    // Draws a bar on standard error, if that is a terminal.
    void showProgress(const Phrase &label, double fraction);
    void warn(const Phrase &message);

Q_SIGNALS:
    void wroteOutput(const QString &text);
    void wroteError(const QString &text);
    void catchesInterrupts(bool catches);
    void interrupted();

private:
    Result<SiteData> loadSite(const QString &onlyKind);
    void openAlone(const SiteData &site, Milliseconds timeout);
    Result<QString> chooseDevice(const Kind &kind, const QString &target);
    Result<QString> borrow(const QString &kind, const QString &target);
    static Setting settingOf(const Handle<Device> &device, const QString &key);
    void traceOwner();
    void endProgress();
    QString forScript(const Phrase &phrase) const;

    Call m_call;
    Premises m_premises;
    Caller m_caller;
    QMap<QString, QString> m_givenPaths; // By the path that stands for it here.
    TrafficLog m_log;
    sim::Rig m_rig;
    Site m_site;
    std::optional<Rack> m_rack;
    std::optional<Desk> m_desk;
    std::optional<Neighbours> m_neighbours;
    std::optional<QTemporaryDir> m_demoFolder;
    std::optional<Watch> m_watch;
    std::optional<Task<>> m_remembering;
    QString m_progressLine;
    bool m_catches = false;
    bool m_hasDesk = false;
};

} // namespace rackside::ctl
