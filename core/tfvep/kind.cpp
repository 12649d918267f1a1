#include "core/tfvep/kind.h"

#include "core/base/tr.h"
#include "core/control/rack.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"

namespace rackside::tfvep {
namespace {

using Cell = Report::Cell;
using Section = Report::Section;

Phrase roleOf(const Unit &unit)
{
    return unit.isReceiver() ? Tr::tr("Receiver") : Tr::tr("Sender");
}

Section extenderSection(const Unit *unit, const DeviceEntry &entry, const QString &name)
{
    Cell signal = Report::unconfirmed();
    if (unit && unit->status) {
        const Phrase text =
            unit->status->hasSignal ? unit->status->formatText() : Tr::tr("No signal");
        signal = unit->isLost() ? Report::unconfirmed(text) : Cell(text);
    }
    Cell role = Report::unconfirmed();
    if (unit)
        role = roleOf(*unit);
    return {Tr::tr("Extenders"),
            {},
            {{Tr::tr("Name"), 26},
             {Tr::tr("Role"), 14},
             {Tr::tr("Network adapter"), 21},
             {Tr::tr("Signal"), 21},
             {Tr::tr("Last seen"), 18}},
            {{name, role, entry.adapter, signal,
              unit ? Cell(Report::dateText(unit->lastSeen))
                   : Cell(Tr::tr("Not heard"), Cell::Mark::Unconfirmed)}}};
}

// A unit announces itself every second, or answers one of two questions.
constexpr Milliseconds timeToBeHeard = 2500ms;

Finding findingOf(const Unit &unit)
{
    return {{.id = {},
             .kind = kindKey,
             .name = unit.name,
             .address = unit.address.toString(),
             .adapter = unit.adapter},
            roleOf(unit)};
}

class ExtenderKind : public rackside::Kind
{
public:
    Network &network(const Rack &rack)
    {
        return m_network ? *m_network : m_network.emplace(rack.log());
    }

    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("Extender"); }
    Addressing addressing() const override { return Addressing::HostOnAdapter; }
    Phrase addressHint() const override { return Tr::tr("The unit's IPv4 address."); }
    Result<> checkAddress(const QString &address) const override
    {
        return parseAddress(address).outcome();
    }
    std::unique_ptr<Device> makeClient(const DeviceEntry &entry, const Rack &rack) override
    {
        return std::make_unique<Client>(entry.name, entry.address, entry.adapter, network(rack));
    }
    bool wakesOnConnect() const override { return true; }

    bool isFoundOnNetwork() const override { return true; }
    // The scan goes on afterwards, as one from the Extenders tab does.
    Task<Result<Findings>> search(const Rack *rack, std::optional<Adapter> adapter,
                                  FlowScope *flows) override
    {
        if (!adapter)
            co_return Findings();
        if (const Result<> started = network(*rack).startScan(adapter->name); !started)
            co_return started.error();
        if (const Result<> listened = co_await flows->sleep(timeToBeHeard); !listened)
            co_return listened.error();
        Findings findings;
        for (const Unit &unit : network(*rack).units()) {
            if (unit.adapter == adapter->name && !unit.isLost())
                findings.append(findingOf(unit));
        }
        co_return findings;
    }
    Phrase orderText(const Device & /*device*/, const QString &key,
                     const QJsonValue &value) const override
    {
        if (key != "send")
            return {};
        return value == "reset" ? Tr::tr("Reset")
                                : Tr::tr("Send %1").arg(value.toString().toUpper());
    }

    Task<Result<>> reach(Device *device) const override
    {
        const auto isHeard = [extender = QPointer(static_cast<Client *>(device))] {
            return extender && extender->unit() && !extender->unit()->isLost();
        };
        if (isHeard())
            co_return Done{};
        // A Lenkeng unit ignores the question, but announces itself while it goes unanswered.
        const Result<> answered = co_await static_cast<Client *>(device)->search();
        co_return isHeard() ? Done{} : answered;
    }

    // Only the first step that fails, since those after it fail for the same reason.
    QList<Fault> faults(const Device &device, const Site & /*site*/,
                        const QString & /*id*/) const override
    {
        for (const Check &check : device.isConnected()
                                      ? diagnose(static_cast<const Client &>(device))
                                      : QList<Check>()) {
            if (check.verdict != Verdict::Failed || check.step < Step::Signal)
                continue;
            if (check.step == Step::Signal)
                return {{"signal", Fault::Severity::Error, Tr::tr("No signal at the sender."),
                         check.remedy}};
            if (check.step == Step::Frames)
                return {{"frames", Fault::Severity::Warning, Tr::tr("Frames are being lost."),
                         check.remedy}};
            return {
                {"picture", Fault::Severity::Error, Tr::tr("No picture arrives."), check.remedy}};
        }
        return {};
    }
    bool isRecorded(const Device &device) const override
    {
        return static_cast<const Client &>(device).isRecorded();
    }
    Result<> offerLogin(Device &device, const Login &login) const override
    {
        const Result<Credentials> credentials = Credentials::parse(login.user, login.password);
        if (credentials)
            static_cast<Client &>(device).setCredentials(*credentials);
        return credentials.outcome();
    }
    bool awaitsUser(const Device &device) const override
    {
        const Refusal refusal = static_cast<const Client &>(device).refusal();
        return refusal == Refusal::PasswordNeeded || refusal == Refusal::WrongPassword;
    }

    std::optional<QByteArray>
    watchPicture(const Device &device, QObject *context,
                 const std::function<void(const QByteArray &)> &take) const override
    {
        const auto &extender = static_cast<const Client &>(device);
        QObject::connect(&extender, &Client::frameForPlayers, context, take);
        return extender.stream() ? extender.stream()->frame() : QByteArray();
    }

    Task<QList<Section>> survey(Device *device, const Site *site, DeviceEntry entry) const override
    {
        co_return QList{extenderSection(static_cast<Client *>(device)->unit(), entry,
                                        site->distinctName(entry.id))};
    }

private:
    std::optional<Network> m_network;
};

} // namespace

std::shared_ptr<rackside::Kind> makeKind()
{
    return std::make_shared<ExtenderKind>();
}

Network &networkOf(const Rack &rack)
{
    return static_cast<ExtenderKind *>(rack.kind(kindKey))->network(rack);
}

} // namespace rackside::tfvep
