#include "core/tfvep/kind.h"

#include "core/base/tr.h"
#include "core/control/rack.h"
#include "core/tfvep/client.h"
#include "core/tfvep/diagnosis.h"

namespace rackside::tfvep {
namespace {

using Cell = Report::Cell;
using Section = Report::Section;

Section extenderSection(const Unit *unit, const DeviceEntry &entry)
{
    Cell signal = Report::unconfirmed();
    if (unit && unit->status) {
        const Phrase text =
            unit->status->hasSignal ? unit->status->formatText() : Tr::tr("No signal");
        signal = unit->isLost() ? Report::unconfirmed(text) : Cell(text);
    }
    const QString place =
        entry.adapter.isEmpty() ? entry.address : entry.address + ", " + entry.adapter;
    return {Tr::tr("Extenders"),
            {},
            {{Tr::tr("Name"), 27},
             {Tr::tr("Address"), 23},
             {Tr::tr("Signal"), 31},
             {Tr::tr("Last seen"), 19}},
            {{entry.name, place, signal,
              unit ? Cell(Report::dateText(unit->lastSeen))
                   : Cell(Tr::tr("Not heard"), Cell::Mark::Unconfirmed)}}};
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

    Task<QList<Section>> survey(Device *device, const Site * /*site*/,
                                DeviceEntry entry) const override
    {
        co_return QList{extenderSection(static_cast<Client *>(device)->unit(), entry)};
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
