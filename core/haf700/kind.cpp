#include "core/haf700/kind.h"

#include "core/base/tr.h"
#include "core/control/rack.h"
#include "core/haf700/client.h"
#include "core/haf700/units.h"
#include "core/link/hid_worker.h"

namespace rackside::haf700 {
namespace {

class LcdKind : public Kind
{
public:
    explicit LcdKind(std::shared_ptr<HidBackend> backend) : m_backend(std::move(backend)) {}

    HidWorker &hid()
    {
        return m_hid ? *m_hid : m_hid.emplace(m_backend ? m_backend : makeHidapiBackend());
    }

    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("Case LCD"); }
    Addressing addressing() const override { return Addressing::UsbSerialNumber; }
    Phrase addressHint() const override
    {
        return Tr::tr("Leave it empty unless several screens are plugged in.");
    }
    std::unique_ptr<Device> makeClient(const DeviceEntry &entry, const Rack & /*rack*/) override
    {
        return std::make_unique<Client>(entry.name, hid(), entry.address);
    }
    QString placeOf(const QString &address) const override
    {
        return Kind::placeOf(address.toLower());
    }

    Task<Result<Findings>> search(const Rack * /*rack*/, std::optional<Adapter> /*adapter*/,
                                  FlowScope *flows) override
    {
        const auto listing = flows->expect<QList<HidInterface>>();
        hid().enumerate(vendorId, listing);
        const Result<QList<HidInterface>> interfaces = co_await listing;
        if (!interfaces)
            co_return interfaces.error();
        Findings findings;
        for (const HidInterface &screen : screensAmong(*interfaces)) {
            findings.append(
                {{.id = {}, .kind = kindKey, .address = screen.serialNumber}, "HAF700II"});
        }
        const Result<HidInterface> usable = chooseScreen(*interfaces, {});
        if (findings.isEmpty() && usable.failedWith(ErrorCode::Unsupported))
            co_return usable.error();
        co_return findings;
    }
    Belongings belongings(const Device & /*device*/, const Site & /*site*/,
                          const QString & /*id*/) const override
    {
        return {.rest = Tr::tr("The pictures and videos were stored in the old screen. Upload them "
                               "again.")};
    }

    QList<Setting> settings(const Device &device) const override
    {
        const ScreenState &state = static_cast<const Client &>(device).state();
        const Setting brightness{"brightness", Tr::tr("Brightness"), {}, maxBrightness};
        Setting rotation{.key = "rotation", .label = Tr::tr("Rotation"), .isCaptured = false};
        for (const int degrees : {0, 90, 180, 270})
            rotation.choices.append({degrees, QString("%1°").arg(degrees)});
        const Setting inSleep{.key = "display_in_sleep",
                              .label = Tr::tr("While the PC sleeps"),
                              .choices = {{true, Tr::tr("Lit")}, {false, Tr::tr("Dark")}},
                              .isCaptured = false};
        return {
            brightness.showing(state.brightness),
            rotation.showing(state.rotation, [](Rotation turn) { return static_cast<int>(turn); }),
            inSleep.showing(state.displayInSleep)};
    }

    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        auto *screen = static_cast<Client *>(device);
        QList<Write> writes;
        if (const auto rotation = rotationFromDegrees(values["rotation"].toInt(-1)))
            writes.append({{"rotation"}, std::bind_front(&Client::setRotation, screen, *rotation)});
        if (const QJsonValue level = values["brightness"]; level.isDouble())
            writes.append(
                {{"brightness"}, std::bind_front(&Client::setBrightness, screen, level.toInt())});
        if (const QJsonValue lit = values["display_in_sleep"]; lit.isBool()) {
            writes.append({{"display_in_sleep"},
                           std::bind_front(&Client::setDisplayInSleep, screen, lit.toBool())});
        }
        return writes;
    }

    Phrase orderText(const Device & /*device*/, const QString &key,
                     const QJsonValue &value) const override
    {
        const QString given = value.toVariant().toString();
        const QHash<QString, Phrase> texts{
            {"upload", Tr::tr("Upload to %1").arg(given)},
            {"delete",
             value.isDouble() ? Tr::tr("Empty slot %1").arg(given) : Tr::tr("Empty all slots")},
            {"live", value.toBool() ? Tr::tr("Start the live display") : Tr::tr("Show the slots")},
            {"keep_alive_s", Tr::tr("Keep-alive timeout: %1 s").arg(given)},
            {"reboot", Tr::tr("Reboot")},
            {"factory_reset", Tr::tr("Factory reset")},
            {"serial_number", Tr::tr("Serial number: %1").arg(given)},
            {"sku_colour", Tr::tr("SKU colour: %1").arg(given)}};
        return texts.value(key);
    }

    Report::Nameplate nameplate(const Device &device) const override
    {
        const ScreenState &state = static_cast<const Client &>(device).state();
        return {device.isConnected() ? "HAF700II" : "", state.versions.firmware,
                state.serialNumber.last().value_or(QString())};
    }

private:
    std::shared_ptr<HidBackend> m_backend;
    std::optional<HidWorker> m_hid;
};

} // namespace

std::shared_ptr<Kind> makeKind(std::shared_ptr<HidBackend> backend)
{
    return std::make_shared<LcdKind>(std::move(backend));
}

HidWorker &hidOf(const Rack &rack)
{
    return static_cast<LcdKind *>(rack.kind(kindKey))->hid();
}

} // namespace rackside::haf700
