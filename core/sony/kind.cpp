#include "core/sony/kind.h"

#include "core/base/tr.h"
#include "core/sony/client.h"

namespace rackside::sony {
namespace {

class DisplayKind : public LinkedKind<Client>
{
public:
    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("Display"); }

    QList<Setting> settings(const Device &device) const override
    {
        const auto &display = static_cast<const Client &>(device);
        const Setting power{
            "power", Tr::tr("Power"), {{true, Tr::tr("On")}, {false, Tr::tr("Standby")}}};
        Setting input{.key = "input",
                      .label = Tr::tr("Input"),
                      .properName = properName<inputFromKey, inputKey>};
        for (const Input each : allInputs())
            input.choices.append({inputKey(each), inputName(each)});
        const Setting volume{
            .key = "volume", .label = Tr::tr("Volume"), .maximum = fullVolume, .isCaptured = false};
        const Setting mute{.key = "mute",
                           .label = Tr::tr("Mute"),
                           .choices = Setting::offAndOn(),
                           .isCaptured = false};
        return {power.showing(display.power()), input.showing(display.input(), inputKey),
                volume.showing(display.volume()), mute.showing(display.muted())};
    }

    QList<Fault> faults(const Device &device, const Site & /*site*/,
                        const QString & /*id*/) const override
    {
        if (device.warning().isEmpty())
            return {};
        return {{"signal", Fault::Severity::Warning, device.warning(),
                 Tr::tr("Check the source and its cable, or choose another input.")}};
    }

    std::optional<Showing> showing(const Device &device) const override
    {
        using enum Showing::State;
        const auto &display = static_cast<const Client &>(device);
        const std::optional<bool> isOn = Showing::seen(display.power());
        Showing showing{isOn ? Live : Unknown};
        if (isOn == false)
            showing = {Dark,
                       Showing::Cause::Standby,
                       Tr::tr("Standby"),
                       "power",
                       {Tr::tr("Power on"), {{"power", true}}}};
        else if (isOn && display.hasSignal().confirmed() == false)
            showing = {Dark, Showing::Cause::NoSignal, Tr::tr("No signal")};
        showing.inputKey = "input";
        return showing;
    }

    // Sound is muted before it changes, and in standby a display takes nothing.
    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        auto *display = static_cast<Client *>(device);
        QList<Write> writes;
        if (const auto input = inputFromKey(values["input"].toString())) {
            writes.append({{"input"},
                           std::bind_front(&Client::setInput, display, *input),
                           std::bind_front(&Client::shows, display, *input)});
        }
        if (const QJsonValue volume = values["volume"]; volume.isDouble())
            writes.append(
                {{"volume"}, std::bind_front(&Client::setVolume, display, volume.toInt())});
        if (const QJsonValue mute = values["mute"]; mute.isBool()) {
            writes.insert(mute.toBool() ? 0 : writes.size(),
                          {{"mute"}, std::bind_front(&Client::setMuted, display, mute.toBool())});
        }
        if (const QJsonValue power = values["power"]; power.isBool()) {
            writes.insert(power.toBool() ? 0 : writes.size(),
                          {{"power"},
                           std::bind_front(&Client::setPower, display, power.toBool()),
                           std::bind_front(&Client::hasPower, display, power.toBool())});
        }
        return writes;
    }
};

} // namespace

std::shared_ptr<Kind> makeKind()
{
    return std::make_shared<DisplayKind>();
}

} // namespace rackside::sony
