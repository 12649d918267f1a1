// A kind of device, as its own folder describes it. Shared code knows devices by this alone.
#pragma once

#include "core/control/belongings.h"
#include "core/control/caller.h"
#include "core/control/fault.h"
#include "core/control/finding.h"
#include "core/control/report.h"
#include "core/control/setting.h"
#include "core/control/showing.h"
#include "core/link/adapter.h"
#include "core/link/endpoint.h"
#include "core/link/linked_device.h"
#include "core/site/site.h"

namespace rackside {

class Desk;
class Rack;

// One change, started only when its turn has come.
struct Write
{
    QStringList keys;
    std::function<Task<Result<>>(const Claim &)> start;
    // For what may make the picture blink if it is sent again. It asks the device, and a scene then
    // spares the write.
    std::function<Task<bool>()> isSoNow{};
    QString waitsFor{}; // The key of a fade. If that is overtaken, this is dropped too.
};

struct Login
{
    QString user;
    QString password;
};

// Each rack has its own. Every device that it is given is one of its own clients.
class Kind
{
public:
    enum class Addressing {
        Port,            // A serial port, or a host.
        HostOnAdapter,   // An address, and the network adapter behind which it is.
        UsbSerialNumber, // Which may be left empty.
    };

    Kind() = default;
    virtual ~Kind() = default;
    Q_DISABLE_COPY_MOVE(Kind)

    // The word in site files and on the command line.
    virtual QString key() const = 0;
    virtual Phrase name() const = 0;

    virtual Addressing addressing() const { return Addressing::Port; }
    virtual Phrase addressHint() const;
    // Whether a device could be at this address, before anything is sent there.
    virtual Result<> checkAddress(const QString & /*address*/) const { return Done{}; }
    // The same for two addresses that lead to one device, as far as their text tells.
    virtual QString placeOf(const QString &address) const
    {
        return key() + ' ' + address.trimmed();
    }
    virtual std::unique_ptr<Device> makeClient(const DeviceEntry &entry, const Rack &rack) = 0;
    // Connecting is then a change, which is never made unasked.
    virtual bool wakesOnConnect() const { return false; }
    // Finds out whether the device is there, changing nothing on it.
    virtual Task<Result<>> reach(Device *device) const { return device->connectDevice(); }

    // Whether search() has a use for an adapter.
    virtual bool isFoundOnNetwork() const { return false; }
    // Looks for its devices, changing nothing on them. Without an adapter it sends nothing to any
    // network. It waits in `flows` alone. Serial ports are not a kind's to list.
    virtual Task<Result<Findings>> search(const Rack *rack, std::optional<Adapter> adapter,
                                          FlowScope *flows);
    // The device need not be connected.
    virtual Belongings belongings(const Device & /*device*/, const Site & /*site*/,
                                  const QString & /*id*/) const
    {
        return {};
    }

    // In the order in which people read them. The device need not be connected.
    virtual QList<Setting> settings(const Device & /*device*/) const { return {}; }
    // Has a connected device say what it can of its settings.
    virtual Task<Result<>> read(Device *device) const;
    // The same, even where that is slow, so that no part of it is left out.
    virtual Task<Result<>> readThoroughly(Device *device) const { return read(device); }
    // The changes that set these accepted values, in an order that is safe for the picture.
    virtual QList<Write> writes(Device * /*device*/, const QJsonObject & /*values*/) const
    {
        return {};
    }
    // Words for a key of an order that is no setting, such as {"recall": 3}. Empty if it has none.
    virtual Phrase orderText(const Device & /*device*/, const QString & /*key*/,
                             const QJsonValue & /*value*/) const
    {
        return {};
    }
    // Devices of a kind that share this name follow each other. Empty for one on its own.
    virtual QString gang(const Device & /*device*/) const { return {}; }

    // Of the presets that it keeps itself, unless one of its settings chooses among them.
    virtual int presetCount() const { return 0; }
    // Recalls one of them, from 1, through the desk.
    virtual Task<Result<>> recallPreset(Desk *desk, const Caller &caller, const QString &id,
                                        int number) const;

    // What is wrong with it, besides its connection. By default, its warning.
    virtual QList<Fault> faults(const Device &device, const Site &site, const QString &id) const;
    // Has a connected device say all that its faults depend on.
    virtual Task<Result<>> examine(Device *device) const { return read(device); }
    // Whether it is not connected only because the user has not answered, say, a login.
    virtual bool awaitsUser(const Device & /*device*/) const { return false; }
    // What it is to log in with when it next connects.
    virtual Result<> offerLogin(Device & /*device*/, const Login & /*login*/) const
    {
        return Done{};
    }
    // What is worth keeping over time, as far as it is confirmed now.
    virtual QList<Measurement> measurements(const Device & /*device*/) const { return {}; }
    // Gives it what it last said, in an earlier run, of a setting that it cannot be asked for.
    virtual void remind(Device & /*device*/, const QString & /*key*/, const QJsonValue & /*value*/,
                        const QDateTime & /*time*/) const
    {}

    // Calls `take` with each JPEG frame that a connected device sends, for as long as `context`
    // lives. Returns the newest so far, or nothing if this kind has no picture.
    virtual std::optional<QByteArray>
    watchPicture(const Device & /*device*/, QObject * /*context*/,
                 const std::function<void(const QByteArray &)> & /*take*/) const
    {
        return std::nullopt;
    }

    virtual bool isRecorded(const Device & /*device*/) const { return false; }

    // Nothing unless it is a screen that an audience sees. The device need not be connected.
    virtual std::optional<Showing> showing(const Device & /*device*/) const { return std::nullopt; }
    // Gives every setting that has one its `normal` value.
    virtual Task<Result<>> showNormal(Device *device, const Claim &claim) const;

    // Whether a device of this kind may come to have a map.
    virtual bool hasPartMaps() const { return false; }
    virtual std::optional<PartMap> partMap(const Device & /*device*/) const { return std::nullopt; }
    // The change that makes a part of its map stand out for a moment, if there is such a part.
    virtual std::optional<Write> locate(Device * /*device*/, const QString & /*part*/) const
    {
        return std::nullopt;
    }

    virtual Report::Nameplate nameplate(const Device & /*device*/) const { return {}; }
    // Reads what the report says of the device beyond its settings. Sections with the same heading
    // are joined.
    virtual Task<QList<Report::Section>> survey(Device *device, const Site *site,
                                                DeviceEntry entry) const;
};

using Kinds = QList<std::shared_ptr<Kind>>;

// The serial port or the connection of this entry.
std::unique_ptr<Link> makeLink(const DeviceEntry &entry, const Rack &rack,
                               const LinkDefaults &defaults);

// For a client that is made from a name and a link.
template<typename Client>
class LinkedKind : public Kind
{
public:
    Result<> checkAddress(const QString &address) const override
    {
        return parseEndpoint(address, Client::linkDefaults()).outcome();
    }
    QString placeOf(const QString &address) const override
    {
        return properAddress(address, Client::linkDefaults());
    }
    std::unique_ptr<Device> makeClient(const DeviceEntry &entry, const Rack &rack) override
    {
        return std::make_unique<Client>(entry.name, makeLink(entry, rack, Client::linkDefaults()));
    }
};

} // namespace rackside
