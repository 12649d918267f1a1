#include "core/mctrl/health.h"

#include "core/base/tr.h"

namespace rackside::mctrl {
namespace {

constexpr double celsiusResolution = 0.5;
constexpr double voltsResolution = 0.05;

QString seriesOf(const QString &measure, const std::optional<CabinetPlace> &place)
{
    return place ? measure + '/' + place->key() : measure;
}

// "2, 5–9"
QString rangesText(const QList<int> &positions)
{
    QStringList ranges;
    for (qsizetype first = 0, last = 0; first < positions.size(); first = ++last) {
        while (positions.value(last + 1) == positions[last] + 1)
            ++last;
        ranges.append(QString::number(positions[first])
                      + (last > first ? "–" + QString::number(positions[last]) : QString()));
    }
    return ranges.join(", ");
}

Fault cabinetFault(Port port, Cabinet::Condition condition, const QList<int> &positions)
{
    const QString which = rangesText(positions);
    // With the cabinets in its key, one more is a new problem and needs a new acknowledgement.
    const auto fault = [&](const char *key, Fault::Severity severity, const Phrase &text,
                           const Phrase &remedy) {
        return Fault{QString("%1/%2/%3").arg(key).arg(port.number()).arg(which), severity,
                     text.arg(port.number()).arg(which), remedy};
    };
    if (condition == Cabinet::Condition::Missing) {
        return fault("missing", Fault::Severity::Error, Tr::tr("Missing on port %1: cabinet %2."),
                     Tr::tr("Check the power of cabinet %1, and the data cable into it.")
                         .arg(positions.first()));
    }
    if (condition == Cabinet::Condition::Hot)
        return fault("hot", Fault::Severity::Warning, Tr::tr("Hot on port %1: cabinet %2."),
                     Tr::tr("Check its fans and vents, or lower the brightness."));
    return fault("starved", Fault::Severity::Warning,
                 Tr::tr("Low on voltage on port %1: cabinet %2."),
                 Tr::tr("Check its power supply and the connectors."));
}

} // namespace

QString celsiusSeries(const std::optional<CabinetPlace> &place)
{
    return seriesOf("celsius", place);
}

QString voltsSeries(const std::optional<CabinetPlace> &place)
{
    return seriesOf("volts", place);
}

QList<Fault> wallFaults(const Client &wall)
{
    QList<Fault> faults;
    const WallState &state = wall.state();
    if (!wall.isConnected())
        return faults;
    if (const Phrase trouble = state.sentInputTrouble(); !trouble.isEmpty()) {
        faults.append({"signal", Fault::Severity::Warning, trouble + '.',
                       Tr::tr("Check the source and its cable, or choose another input.")});
    }
    if (state.lacksSignal()) {
        faults.append(
            {"signal", Fault::Severity::Error,
             Tr::tr("No signal on the chosen input, %1.").arg(sourceName(*state.source())),
             Tr::tr("Check the source and its cable, or choose another input.")});
    }
    if (const Phrase warning = state.feedWarning(); !warning.isEmpty()) {
        faults.append({"small-input", Fault::Severity::Warning, warning,
                       Tr::tr("Set the source to the wall's size, or larger.")});
    }
    for (const Port port : state.backupPorts.confirmed().value_or(QList<Port>())) {
        faults.append({QString("backup/%1").arg(port.number()), Fault::Severity::Warning,
                       Tr::tr("Port %1 has taken over as backup.").arg(port.number()),
                       Tr::tr("Its main port's chain is broken, and has no backup left. Check that "
                              "chain's data cables and the cabinets' power.")});
    }
    int brightest = state.wall.brightness.confirmed().value_or(0);
    for (const Levels &port : state.ports)
        brightest = std::max(brightest, port.brightness.confirmed().value_or(0));
    if (const int ceiling = wall.settings().ceiling; brightest > ceiling) {
        faults.append({"ceiling", Fault::Severity::Warning,
                       Tr::tr("The brightness is %1, above the ceiling of %2.")
                           .arg(percentText(brightest), percentText(ceiling)),
                       Tr::tr("Lower it, and check that no light sensor or other program is "
                              "setting it.")});
    }
    for (const Port port : Port::all()) {
        const QList<Cabinet> &chain = state.cabinets[port.index()];
        std::map<Cabinet::Condition, QList<int>> faulty;
        for (int position = 1; position <= chain.size(); ++position) {
            if (const Cabinet::Condition condition = chain[position - 1].condition(wall.settings());
                condition > Cabinet::Condition::Good)
                faulty[condition].append(position);
        }
        for (const auto &[condition, positions] : faulty)
            faults.append(cabinetFault(port, condition, positions));
    }
    return faults;
}

QList<Measurement> wallMeasurements(const WallState &state)
{
    QList<Measurement> measured;
    Health worst;
    for (const Port port : Port::all()) {
        const QList<Cabinet> &chain = state.cabinets[port.index()];
        for (int position = 1; position <= chain.size(); ++position) {
            const Health health = chain[position - 1].health.confirmed().value_or(Health());
            if (health.celsius) {
                measured.append(
                    {celsiusSeries({{port, position}}), *health.celsius, celsiusResolution});
                worst.celsius = std::max(*health.celsius, worst.celsius.value_or(*health.celsius));
            }
            if (health.volts) {
                measured.append({voltsSeries({{port, position}}), *health.volts, voltsResolution});
                worst.volts = std::min(*health.volts, worst.volts.value_or(*health.volts));
            }
        }
    }
    if (worst.celsius)
        measured.append({celsiusSeries({}), *worst.celsius, celsiusResolution});
    if (worst.volts)
        measured.append({voltsSeries({}), *worst.volts, voltsResolution});
    return measured;
}

} // namespace rackside::mctrl
