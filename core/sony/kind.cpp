#include "core/sony/kind.h"

#include "core/base/tr.h"
#include "core/sony/client.h"

namespace rackside::sony {
namespace {

constexpr auto pictureMuteKey = "picture_mute";

Setting inputSetting(const Client &display)
{
    Setting input{"input", Tr::tr("Input")};
    offer(input, allInputs(), display.selectableInputs(), inputKey, inputName);
    input.properName = [dialect = display.dialect()](const QString &typed) {
        const std::optional<Input> named = inputFromKey(typed);
        return named ? inputKey(dialect ? dialect->input(*named).value_or(*named) : *named) : typed;
    };
    // What cannot be chosen again must not get into a scene.
    const std::optional<Input> &shown = display.input().last();
    input.isCaptured = !shown || allInputs().contains(*shown);
    return input.showing(display.input(), inputKey);
}

Setting pictureMuteSetting(const Client &display)
{
    const Setting setting{.key = pictureMuteKey,
                          .label = Tr::tr("Picture mute"),
                          .choices = Setting::offAndOn(),
                          .normal = false};
    const bool isTold = !display.dialect() || display.dialect()->tells(Function::PictureMute);
    return isTold ? setting.showing(display.pictureMuted())
                  : setting.showingSent(display.pictureMuted());
}

// For a display that is on.
Showing judgeDisplay(const Client &display)
{
    using enum Showing::State;
    const Dialect *dialect = display.dialect();
    if (!dialect)
        return {Unknown, Showing::Cause::None, Tr::tr("It has told only that it is on")};
    const std::optional<bool> isMuted = Showing::seen(display.pictureMuted());
    const bool tellsMute = dialect->tells(Function::PictureMute);
    const Showing::Cure unmute{Tr::tr("Picture on"), {{pictureMuteKey, false}}};
    if (isMuted == true && tellsMute)
        return {Dark, Showing::Cause::Blackout, Tr::tr("Picture mute"), pictureMuteKey, unmute};
    if (isMuted == true)
        return {Unknown, Showing::Cause::None, Tr::tr("Picture mute was sent"), pictureMuteKey,
                unmute};
    if (display.hasSignal().confirmed() == false)
        return {Dark, Showing::Cause::NoSignal, Tr::tr("No signal")};
    Showing showing{Live};
    if (!dialect->tells(Function::SignalStatus)) {
        showing.caveat = isMuted && tellsMute
                             ? Tr::tr("It does not tell whether it has a signal.")
                             : Tr::tr("It tells neither its signal nor its picture mute.");
    }
    return showing;
}

class DisplayKind : public LinkedKind<Client>
{
public:
    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("Display"); }
    Phrase addressHint() const override
    {
        return Tr::tr("A serial port, HOST:PORT of a serial-to-network adapter, or a BRAVIA's own "
                      "IP address.");
    }

    QList<Setting> settings(const Device &device) const override
    {
        const auto &display = static_cast<const Client &>(device);
        const Setting power{
            "power", Tr::tr("Power"), {{true, Tr::tr("On")}, {false, Tr::tr("Standby")}}};
        const Setting volume{
            .key = "volume", .label = Tr::tr("Volume"), .maximum = fullVolume, .isCaptured = false};
        const Setting mute{.key = "mute",
                           .label = Tr::tr("Mute"),
                           .choices = Setting::offAndOn(),
                           .isCaptured = false};
        QList<Setting> all{power.showing(display.power()), inputSetting(display),
                           volume.showing(display.volume()), mute.showing(display.muted())};
        if (!display.dialect() || display.dialect()->takes(Function::PictureMute))
            all.append(pictureMuteSetting(display));
        return all;
    }

    Phrase orderText(const Device & /*device*/, const QString &key,
                     const QJsonValue & /*value*/) const override
    {
        return key == "allow_waking" ? Tr::tr("Allow power on from standby") : Phrase();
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
        Showing showing = isOn == true ? judgeDisplay(display) : Showing();
        if (isOn == false)
            showing = {Dark,
                       Showing::Cause::Standby,
                       Tr::tr("Standby"),
                       "power",
                       {Tr::tr("Power on"), {{"power", true}}}};
        showing.inputKey = "input";
        return showing;
    }

    // Sound and picture are muted before they change, and in standby a display takes nothing.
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
        for (const auto &[key, setMuted] : {std::pair("mute", &Client::setMuted),
                                            std::pair(pictureMuteKey, &Client::setPictureMuted)}) {
            if (const QJsonValue mute = values[key]; mute.isBool()) {
                writes.insert(mute.toBool() ? 0 : writes.size(),
                              {{key}, std::bind_front(setMuted, display, mute.toBool())});
            }
        }
        if (const QJsonValue power = values["power"]; power.isBool()) {
            writes.insert(power.toBool() ? 0 : writes.size(),
                          {{"power"},
                           std::bind_front(&Client::setPower, display, power.toBool()),
                           std::bind_front(&Client::hasPower, display, power.toBool())});
        }
        return writes;
    }

    Report::Nameplate nameplate(const Device &device) const override
    {
        const std::optional<quint32> serial =
            static_cast<const Client &>(device).serialNumber().last();
        return {device.identity(), {}, serial ? QString::number(*serial) : QString()};
    }
};

} // namespace

std::shared_ptr<Kind> makeKind()
{
    return std::make_shared<DisplayKind>();
}

} // namespace rackside::sony
