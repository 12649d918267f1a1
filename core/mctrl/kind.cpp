#include "core/mctrl/kind.h"

#include "core/base/english.h"
#include "core/base/tr.h"
#include "core/mctrl/drawing.h"
#include "core/mctrl/health.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

using Cell = Report::Cell;
using Section = Report::Section;

struct GainSetting
{
    QString key;
    QString label;
    int Gains::*colour;
};

QList<GainSetting> gainSettings()
{
    return {{"gain_red", Tr::tr("Red gain"), &Gains::red},
            {"gain_green", Tr::tr("Green gain"), &Gains::green},
            {"gain_blue", Tr::tr("Blue gain"), &Gains::blue}};
}

QList<Setting> wallSettings(const Client &wall)
{
    const WallState &state = wall.state();
    Setting source{"source", Tr::tr("Source")};
    for (const Source each : allSources)
        source.choices.append({sourceKey(each), sourceName(each)});
    source = source.showing(state.inputCode, [&state](quint8) {
        return state.source() ? QJsonValue(sourceKey(*state.source())) : QJsonValue();
    });

    const Setting brightness{.key = "brightness",
                             .label = Tr::tr("Brightness"),
                             .maximum = maxLevel,
                             .ceiling = wall.settings().ceiling,
                             .followsGang = true};
    // No one level stands for a wall whose ports differ.
    const auto level = [&state](int value) {
        return state.portsDiffer() ? QJsonValue() : QJsonValue(value);
    };
    const Setting fade{.key = "fade",
                       .label = Tr::tr("Fade time"),
                       .maximum = Client::longestFade / 1s,
                       .durationOf = brightness.key,
                       .followsGang = true,
                       .isCaptured = false};
    const auto picture = [](const char *key, const QString &label,
                            const QList<Setting::Choice> &choices, bool isCaptured) {
        return Setting{.key = key,
                       .label = label,
                       .choices = choices,
                       .followsGang = true,
                       .isCaptured = isCaptured};
    };
    QList<Setting::Choice> patterns{{patternKey(Pattern::Off), Tr::tr("Off")}};
    for (const Pattern each : testPatterns)
        patterns.append({patternKey(each), patternName(each)});

    QList<Setting> settings{
        source,
        brightness.showing(state.wall.brightness, level),
        fade,
        picture("blackout", Tr::tr("Blackout"), Setting::offAndOn(), true).showing(state.blackout),
        picture("freeze", Tr::tr("Freeze"), Setting::offAndOn(), false).showing(state.freeze),
        picture("pattern", Tr::tr("Test pattern"), patterns, false)
            .showing(state.pattern, patternKey)};
    for (const GainSetting &gain : gainSettings()) {
        const Setting setting{
            .key = gain.key, .label = gain.label, .maximum = maxLevel, .isCaptured = false};
        settings.append(setting.showing(state.wall.gains, gain.colour));
    }
    return settings;
}

Write brightnessWrite(Client *wall, const QJsonObject &values)
{
    const int level = values["brightness"].toInt();
    const Milliseconds fade(qRound(values["fade"].toDouble() * 1000));
    return {values.contains("fade") ? QStringList{"brightness", "fade"} : QStringList{"brightness"},
            [=] {
                return fade > 0ms ? wall->fadeBrightness(level, fade) : wall->setBrightness(level);
            }};
}

// Blackout and freeze come on first and go off last, so that the audience sees no switching. A fade
// is there to be seen, so it comes before the one and after the other.
QList<Write> wallWrites(Client *wall, const QJsonObject &values)
{
    QList<Write> writes;
    if (const auto source = sourceFromKey(values["source"].toString()))
        writes.append({{"source"}, [wall, source] { return wall->selectSource(*source); }});
    QStringList gainKeys;
    GainChange gains;
    for (const GainSetting &gain : gainSettings()) {
        if (!values.contains(gain.key))
            continue;
        gainKeys.append(gain.key);
        gains.levels.append({gain.colour, values[gain.key].toInt()});
    }
    if (!gainKeys.isEmpty())
        writes.append({gainKeys, [wall, gains] { return wall->changeGains(gains); }});
    const bool fades = values["fade"].toDouble() > 0;
    if (values.contains("brightness") && !fades)
        writes.append(brightnessWrite(wall, values));
    if (const auto pattern = patternFromKey(values["pattern"].toString()))
        writes.append({{"pattern"}, [wall, pattern] { return wall->setPattern(*pattern); }});

    if (const QJsonValue frozen = values["freeze"]; frozen.isBool()) {
        writes.insert(frozen.toBool() ? 0 : writes.size(),
                      {{"freeze"}, [wall, frozen] { return wall->setFreeze(frozen.toBool()); }});
    }
    const QJsonValue black = values["blackout"];
    if (black.isBool()) {
        // A blackout that someone presses while a scene runs is newer, and stays.
        const auto set = [wall, on = black.toBool(), turn = wall->blackoutTurn()] {
            return wall->setBlackoutUnlessOvertaken(on, turn);
        };
        writes.insert(black.toBool() ? 0 : writes.size(), {{"blackout"}, set});
    }
    if (fades)
        writes.insert(black.toBool() ? 0 : writes.size(), brightnessWrite(wall, values));
    return writes;
}

Cell rangeCell(const QList<Cabinet> &chain, std::optional<double> Health::*reading,
               const QString &unit)
{
    QList<double> values;
    bool allConfirmed = true;
    for (const Cabinet &cabinet : chain) {
        if (const std::optional<double> value = cabinet.health.last().value_or(Health{}).*reading) {
            values.append(*value);
            allConfirmed = allConfirmed && cabinet.health.confirmed();
        }
    }
    if (values.isEmpty())
        return Report::unconfirmed();
    const auto [lowest, highest] = std::ranges::minmax(values);
    const auto number = [](double value) { return textLocale().toString(value, 'f', 1); };
    const QString text =
        (lowest == highest ? number(lowest) : number(lowest) + " – " + number(highest)) + ' '
        + unit;
    return allConfirmed ? Cell(text) : Report::unconfirmed(text);
}

Section cabinetSection(const Client &wall)
{
    Section section{Tr::tr("Cabinets: %1").arg(wall.name()),
                    {},
                    {{Tr::tr("Port"), 9},
                     {Tr::tr("Cabinets"), 12},
                     {Tr::tr("Temperature"), 21},
                     {Tr::tr("Voltage"), 18},
                     {Tr::tr("Faults"), 40}}};
    const bool isCurrent = wall.isConnected() && wall.state().cabinetsCounted;
    for (const Port port : Port::all()) {
        const QList<Cabinet> &chain = wall.state().cabinets[port.index()];
        QStringList faults;
        for (qsizetype position = 0; position < chain.size(); ++position) {
            const Cabinet::Condition condition = chain[position].condition(wall.settings());
            if (condition > Cabinet::Condition::Good)
                faults.append(
                    Tr::tr("Cabinet %1: %2").arg(position + 1).arg(conditionName(condition)));
        }
        const Cell verdict =
            faults.isEmpty() ? Cell(Tr::tr("None")) : Cell(faults.join('\n'), Cell::Mark::Fault);
        if (!chain.isEmpty()) {
            section.rows.append({QString::number(port.number()), QString::number(chain.size()),
                                 rangeCell(chain, &Health::celsius, "°C"),
                                 rangeCell(chain, &Health::volts, "V"),
                                 isCurrent ? verdict : Report::unconfirmed(verdict.text)});
        }
    }
    if (section.rows.isEmpty())
        section.text = isCurrent ? Tr::tr("No cabinet answered.")
                                 : Tr::tr("Not confirmed: the cabinets could not be read.");
    else if (!wall.settings().gang.isEmpty())
        section.text = Tr::tr("Part of the gang \"%1\".").arg(wall.settings().gang);
    section.map = wallMap(wall);
    return section;
}

class WallKind : public LinkedKind<Client>
{
public:
    QString key() const override { return kindKey; }
    QString name() const override { return Tr::tr("LED wall"); }
    QString addressHint() const override
    {
        return Tr::tr("The controller's IP address, or a serial port.");
    }

    QList<Setting> settings(const Device &device) const override
    {
        return wallSettings(static_cast<const Client &>(device));
    }
    Task<Result<>> read(Device *device) const override
    {
        return static_cast<Client *>(device)->refresh();
    }
    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        return wallWrites(static_cast<Client *>(device), values);
    }
    QString gang(const Device &device) const override
    {
        return static_cast<const Client &>(device).settings().gang;
    }

    QList<Fault> faults(const Device &device, const Site & /*site*/,
                        const QString & /*id*/) const override
    {
        return wallFaults(static_cast<const Client &>(device));
    }
    Task<Result<>> examine(Device *device) const override
    {
        auto *wall = static_cast<Client *>(device);
        if (const Result<> counted = co_await wall->countCabinets(); !counted)
            co_return counted;
        if (const Result<> read = co_await wall->refresh(); !read)
            co_return read;
        if (const Result<Layout> layout = co_await wall->readLayout();
            layout.failedWith(ErrorCode::Cancelled))
            co_return layout.error();
        co_return co_await wall->readLinks();
    }
    QList<Measurement> measurements(const Device &device) const override
    {
        return wallMeasurements(static_cast<const Client &>(device).state());
    }

    bool hasPartMaps() const override { return true; }
    std::optional<PartMap> partMap(const Device &device) const override
    {
        return wallMap(static_cast<const Client &>(device));
    }
    std::optional<Write> locate(Device *device, const QString &part) const override
    {
        auto *wall = static_cast<Client *>(device);
        for (const Layout::Tile &tile : wall->state().layout.tiles) {
            if (const CabinetPlace place = tile.place; place.key() == part)
                return Write{{"locate"}, [=] { return wall->locate(place, Client::usualLocate); }};
        }
        return std::nullopt;
    }

    Report::Nameplate nameplate(const Device &device) const override
    {
        return {device.identity(), static_cast<const Client &>(device).state().firmware};
    }
    Task<QList<Section>> survey(Device *device, const Site * /*site*/,
                                DeviceEntry /*entry*/) const override
    {
        auto *wall = static_cast<Client *>(device);
        if (wall->isConnected())
            std::ignore = co_await examine(wall);
        co_return QList{cabinetSection(*wall)};
    }
};

} // namespace

std::shared_ptr<Kind> makeKind()
{
    return std::make_shared<WallKind>();
}

} // namespace rackside::mctrl
