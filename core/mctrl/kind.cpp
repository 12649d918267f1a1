#include "core/mctrl/kind.h"

#include "core/base/tr.h"
#include "core/control/rack.h"
#include "core/mctrl/discovery.h"
#include "core/mctrl/drawing.h"
#include "core/mctrl/health.h"
#include "core/mctrl/kelvin.h"
#include "core/mctrl/orders.h"
#include "core/mctrl/showing.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

using Cell = Report::Cell;
using Section = Report::Section;

QList<std::pair<int Gains::*, Phrase>> gainLabels()
{
    return {{&Gains::red, Tr::tr("Red gain")},
            {&Gains::green, Tr::tr("Green gain")},
            {&Gains::blue, Tr::tr("Blue gain")}};
}

// Until the model is known, any model's.
Setting sourceSetting(const WallState &state)
{
    QList<Source> fitted = state.model ? QList<Source>() : allSources();
    for (const Input &input : state.model ? state.model->inputs : QList<Input>())
        fitted.append(input.source);
    Setting source{key::source, Tr::tr("Source")};
    offer(source, allSources(), fitted, sourceKey, sourceName);
    for (qsizetype i = 0; state.model && i < source.choices.size(); ++i)
        source.choices[i].hasSignal = state.socket(state.model->inputs[i]).hasSignal;
    source.properName = [model = state.model](const QString &typed) {
        const std::optional<Source> named = sourceFromKey(typed);
        const Input *input = named && model ? model->input(*named) : nullptr;
        return named ? sourceKey(input ? input->source : *named) : typed;
    };
    if (state.model && !state.model->isMctrl())
        return source.showingSent(state.sentSource, sourceKey);
    return source.showing(state.inputCode, [](quint8 code) {
        const std::optional<Source> named = sourceFromCode(code);
        return named ? QJsonValue(sourceKey(*named)) : QJsonValue();
    });
}

Setting presetSetting(const WallState &state)
{
    Setting preset{
        .key = key::preset, .label = Tr::tr("Preset"), .isCaptured = false, .isRecall = true};
    for (int number = 1; number <= presetCount; ++number)
        preset.choices.append({number, QString::number(number)});
    return preset.showingSent(state.sentPreset);
}

Setting kelvinSetting(const WallState &state)
{
    static const Setting blank = [] {
        Setting kelvin{.key = key::kelvin,
                       .label = Tr::tr("Colour temperature (nominal)"),
                       .isCaptured = false};
        QList<int> steps;
        for (int each = lowestKelvin; each <= highestKelvin; each += kelvinStep)
            steps.append(each);
        offer(kelvin, steps, {2500, 3200, 4000, 5000, 5600, 6500, 7500, 9000}, std::identity(),
              [](int each) { return QString("%1 K").arg(each); });
        kelvin.properName = [](const QString &typed) {
            const std::optional<int> parsed = parseKelvin(typed);
            return parsed ? QString::number(*parsed) : typed;
        };
        return kelvin;
    }();
    Setting kelvin = blank;
    for (const auto colour : {&Gains::red, &Gains::green, &Gains::blue}) {
        kelvin.standsFor.append(key::gain(colour));
        kelvin.isUneven |= state.gainsDiffer(colour);
    }
    return kelvin.showing(state.wall.gains, [](const Gains &gains) {
        const std::optional<int> nominal = kelvinOf(gains);
        return nominal ? QJsonValue(*nominal) : QJsonValue();
    });
}

QList<Setting> wallSettings(const Client &wall)
{
    const WallState &state = wall.state();
    const Flaws &flaws = wall.settings().flaws;
    Setting brightness{.key = "brightness",
                       .label = Tr::tr("Brightness"),
                       .maximum = maxLevel,
                       .ceiling = wall.settings().highestLevel(),
                       .flaw = flaws.value("ceiling", flaws.value("trim")),
                       .followsGang = true,
                       .trim = wall.settings().share(),
                       .stepsItself = true,
                       .isUneven = state.portsDiffer()};
    if (state.passingLevel && state.wall.brightness.certainty() == Certainty::Pending
        && !brightness.isUneven)
        brightness.passing = *state.passingLevel;
    const Setting fade{.key = "fade",
                       .label = Tr::tr("Fade time"),
                       .maximum = longestFade / 1s,
                       .durationOf = brightness.key,
                       .followsGang = true,
                       .isCaptured = false};
    const auto picture = [&state](const char *key, const Register &place, const Phrase &label,
                                  const QList<Setting::Choice> &choices) {
        return Setting{.key = key,
                       .label = label,
                       .choices = choices,
                       .normal = choices.first().value,
                       .followsGang = true,
                       .isCaptured = place == reg::blackout,
                       .isUneven = state.uneven.contains(place)};
    };
    QList<Setting::Choice> patterns{{patternKey(Pattern::Off), Tr::tr("Off")}};
    for (const Pattern each : testPatterns)
        patterns.append({patternKey(each), patternName(each), true});

    Setting pattern = picture(key::pattern, reg::pattern, Tr::tr("Test pattern"), patterns);
    pattern.properName = properName<patternFromKey, patternKey>;

    QList<Setting> settings{
        sourceSetting(state),
        brightness.showing(state.wall.brightness),
        fade,
        picture(key::blackout, reg::blackout, Tr::tr("Blackout"), Setting::offAndOn())
            .showing(state.blackout),
        picture(key::freeze, reg::freeze, Tr::tr("Freeze"), Setting::offAndOn())
            .showing(state.freeze),
        pattern.showing(state.pattern, patternKey)};
    for (const auto &[colour, label] : gainLabels()) {
        const Setting setting{.key = key::gain(colour),
                              .label = label,
                              .maximum = maxLevel,
                              .isCaptured = false,
                              .isUneven = state.gainsDiffer(colour)};
        settings.append(setting.showing(state.wall.gains, colour));
    }
    settings.append(kelvinSetting(state));
    if (!state.model || state.model->presetPlace)
        settings.insert(1, presetSetting(state));
    return settings;
}

// With the keys that make it. A gain that is named goes before the colour temperature's.
std::pair<QStringList, GainChange> gainChangeIn(const QJsonObject &values)
{
    const bool hasKelvin = values.contains(key::kelvin);
    QStringList keys = hasKelvin ? QStringList{key::kelvin} : QStringList();
    GainChange change;
    for (const auto colour : {&Gains::red, &Gains::green, &Gains::blue}) {
        if (const QString key = key::gain(colour); values.contains(key)) {
            keys.append(key);
            change.levels.append({colour, values[key].toInt()});
        } else if (hasKelvin) {
            change.levels.append({colour, gainsFor(values[key::kelvin].toInt()).*colour});
        }
    }
    return {keys, change};
}

// Blackout and freeze come on first and go off last, so that the audience sees no switching. A fade
// is there to be seen, so it comes before a blackout and after the end of one.
QList<Write> wallWrites(Picture *picture, const QJsonObject &values)
{
    const auto write = [picture](const QStringList &keys, auto operation,
                                 const auto &...arguments) {
        return Write{keys, std::bind_front(operation, picture, arguments...)};
    };
    const QJsonValue black = values[key::blackout];
    const QJsonValue frozen = values[key::freeze];
    const std::optional<Pattern> pattern = patternFromKey(values[key::pattern].toString());
    const Milliseconds fade(qRound(values["fade"].toDouble() * 1000));
    const QJsonValue level = values[key::brightness];
    Write brightness =
        write({key::brightness}, &Picture::changeBrightness,
              LevelChange{level.toVariant().toInt(), level.isString()}, fade, Scope());
    if (values.contains("fade"))
        brightness.keys.append("fade");
    const bool fadesToBlack = fade > 0ms && black == true;

    QList<Write> writes;
    if (black == true)
        writes.append(write({key::blackout}, &Picture::setBlackout, true));
    if (frozen == true)
        writes.append(write({key::freeze}, &Picture::setFreeze, true));
    if (values.contains(key::preset))
        writes.append(write({key::preset}, &Picture::recallPreset, values[key::preset].toInt()));
    if (const auto source = sourceFromKey(values[key::source].toString())) {
        writes.append(write({key::source}, &Picture::selectSource, *source));
        writes.last().isSoNow = std::bind_front(&Picture::shows, picture, *source);
    }
    const auto [gainKeys, gains] = gainChangeIn(values);
    if (!gainKeys.isEmpty())
        writes.append(write(gainKeys, &Picture::changeGains, gains, Scope()));
    if (values.contains(key::brightness) && fade == 0ms)
        writes.append(brightness);
    if (pattern.value_or(Pattern::Off) != Pattern::Off)
        writes.append(write({key::pattern}, &Picture::setPattern, *pattern));
    // All that was to change unseen. What follows restores the picture, and goes in any case.
    if (fadesToBlack) {
        for (Write &hidden : writes)
            hidden.waitsFor = key::brightness;
    }
    if (pattern == Pattern::Off)
        writes.append(write({key::pattern}, &Picture::setPattern, Pattern::Off));
    if (frozen == false)
        writes.append(write({key::freeze}, &Picture::setFreeze, false));
    if (black == false)
        writes.append(write({key::blackout}, &Picture::setBlackout, false));
    if (fade > 0ms)
        writes.insert(fadesToBlack ? 0 : writes.size(), brightness);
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
    const auto number = [](double value) { return Phrase::number(value, 'f', 1); };
    const Phrase text =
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
        Phrases faults;
        Cell::Mark mark = Cell::Mark::Unconfirmed;
        for (qsizetype position = 0; position < chain.size(); ++position) {
            const Cabinet::Condition condition = chain[position].condition(wall.settings());
            if (condition != Cabinet::Condition::Good)
                faults.append(
                    Tr::tr("Cabinet %1: %2").arg(position + 1).arg(conditionName(condition)));
            if (condition > Cabinet::Condition::Good)
                mark = Cell::Mark::Fault;
        }
        const Cell verdict =
            faults.isEmpty() ? Cell(Tr::tr("None")) : Cell(joined(faults, "\n"), mark);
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
    section.text = joined({section.text, wall.state().pictureCaveat(wall.settings())}, " ");
    section.map = wallMap(wall);
    return section;
}

class WallKind : public LinkedKind<Client>
{
public:
    QString key() const override { return kindKey; }
    Phrase name() const override { return Tr::tr("LED wall"); }
    Phrase addressHint() const override
    {
        return Tr::tr("The controller's IP address, or a serial port.");
    }

    bool isFoundOnNetwork() const override { return true; }
    Task<Result<Findings>> search(const Rack *rack, std::optional<Adapter> adapter,
                                  FlowScope *flows) override
    {
        if (!adapter)
            co_return Findings();
        co_return co_await findControllers(*adapter, rack->log(), flows);
    }
    Belongings belongings(const Device & /*device*/, const Site & /*site*/,
                          const QString & /*id*/) const override
    {
        return {.rest = Tr::tr("The cabinet layout was stored in the old controller. Load it into "
                               "the spare with NovaLCT.")};
    }

    QList<Setting> settings(const Device &device) const override
    {
        return wallSettings(static_cast<const Client &>(device));
    }
    Task<Result<>> read(Device *device) const override
    {
        return static_cast<Client *>(device)->refresh();
    }
    Task<Result<>> readThoroughly(Device *device) const override
    {
        auto *wall = static_cast<Client *>(device);
        if (const Result<QList<Port>> ports = co_await wall->cabinets().findPopulatedPorts();
            wall->endsFlow(ports))
            co_return ports.error();
        if (const Result<> found = co_await wall->findCascade(); !found)
            co_return found;
        co_return co_await wall->refresh();
    }

    QList<Write> writes(Device *device, const QJsonObject &values) const override
    {
        return wallWrites(&static_cast<Client *>(device)->picture(), values);
    }
    Phrase orderText(const Device &device, const QString &key,
                     const QJsonValue &value) const override
    {
        return mctrl::orderText(settings(device), key, value);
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

    std::optional<Showing> showing(const Device &device) const override
    {
        return wallShowing(static_cast<const Client &>(device));
    }
    Task<Result<>> showNormal(Device *device, const Claim &claim) const override
    {
        return static_cast<Client *>(device)->picture().showNormal(claim);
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
                return Write{
                    {"locate"},
                    std::bind_front(&Cabinets::locate, &wall->cabinets(), place, usualLocate)};
        }
        return std::nullopt;
    }

    Report::Nameplate nameplate(const Device &device) const override
    {
        const WallState &state = static_cast<const Client &>(device).state();
        return {device.identity(), state.firmware, state.serialNumber};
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
