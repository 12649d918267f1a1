#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/files.h"
#include "core/mctrl/drawing.h"
#include "core/mctrl/kind.h"
#include "core/mctrl/orders.h"

#include <QBuffer>
#include <QJsonArray>

namespace rackside::ctl {
namespace wall {

using mctrl::Client;
using mctrl::Wall;

Result<mctrl::CabinetPlace> cabinetPlace(const Invocation &call)
{
    const Result<mctrl::Port> port = call.ordinal<mctrl::Port>("PORT");
    const Result<int> position = call.integer("POSITION", 1, mctrl::maxCabinetsPerPort);
    if (!port || !position)
        return port ? position.error() : port.error();
    return mctrl::CabinetPlace{*port, *position};
}

Output listCabinets(const Client &wall)
{
    const auto figure = [](const std::optional<double> &value, const QString &unit) {
        return (value ? QString::number(*value, 'f', 1) + unit : "-").rightJustified(8);
    };
    QStringList lines{"Port  Position  Temperature  Voltage  Condition"};
    QJsonArray present;
    QJsonArray missing;
    for (const mctrl::Port port : mctrl::Port::all()) {
        int position = 0;
        for (const mctrl::Cabinet &cabinet : wall.state().cabinets[port.index()]) {
            const mctrl::Health health = cabinet.health.last().value_or(mctrl::Health{});
            const QString condition =
                mctrl::conditionName(cabinet.condition(wall.settings())).english();
            lines.append(
                QString("%1 %2     %3 %4  %5")
                    .arg(port.number(), 4)
                    .arg(++position, 9)
                    .arg(figure(health.celsius, " C"), figure(health.volts, " V"), condition));
            (cabinet.isMissing ? missing : present)
                .append(QJsonObject{{"port", port.number()},
                                    {"position", position},
                                    {"temperature_c", orNull(health.celsius)},
                                    {"voltage_v", orNull(health.volts)},
                                    {"condition", condition.toLower()}});
        }
    }
    return {lines.join('\n'), {{"cabinets", present}, {"missing", missing}}};
}

Task<Result<Output>> cabinets(Invocation *call)
{
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    QObject::connect(&**wall, &Device::stateChanged, call, [call, &state = (*wall)->state()] {
        if (state.portBeingCounted)
            call->showProgress("Counting",
                               1.0 * state.portBeingCounted->index() / state.model->ports);
    });
    const Result<> counted = co_await wall->read<&Client::countCabinets>();
    co_return report(counted, listCabinets(**wall));
}

Task<Result<Output>> cabinetDetails(Invocation *call)
{
    const Result<mctrl::CabinetPlace> place = cabinetPlace(*call);
    if (!place)
        co_return place.error();
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Result<mctrl::CabinetDetails> details = co_await wall->read<&Client::readDetails>(*place);
    if (!details)
        co_return details.error();
    const auto told = [](const QString &text) { return text.isEmpty() ? QJsonValue() : text; };
    co_return Output{mctrl::detailsText(*details),
                     {{"model", details->model},
                      {"fpga", told(details->fpga)},
                      {"mcu", told(details->mcu)},
                      {"bit_errors", orNull(details->bitErrors)}}};
}

Task<Result<mctrl::Layout>> storedLayout(Invocation *call)
{
    const Result<Wall> wall = co_await call->connectTo<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();
    const Result<mctrl::Layout> layout = co_await wall->read<&Client::readLayout>();
    if (layout && !layout->elsewhere.isEmpty())
        call->warn(mctrl::cascadeNote(*layout));
    co_return layout;
}

Output listLayout(const mctrl::Layout &layout)
{
    const QStringList headings{"Port", "Position", "X", "Y", "Width", "Height"};
    QList<Phrases> rows{Phrases(headings.begin(), headings.end())};
    QJsonArray cabinets;
    for (const auto &[place, area, screenIndex] : layout.tiles) {
        const QJsonObject cabinet{{"port", place.port.number()},
                                  {"position", place.position},
                                  {"x", area.x()},
                                  {"y", area.y()},
                                  {"width", area.width()},
                                  {"height", area.height()}};
        Phrases row;
        for (const QString &heading : headings)
            row.append(QString::number(cabinet[heading.toLower()].toInt()));
        rows.append(row);
        cabinets.append(cabinet);
    }
    const QRect box = layout.bounds();
    return {QString("The wall has %1x%2 pixels.\n").arg(box.width()).arg(box.height())
                + tableText(rows),
            {{"x", box.x()},
             {"y", box.y()},
             {"width", box.width()},
             {"height", box.height()},
             {"cabinets", cabinets},
             {"cabinets_elsewhere", layout.elsewhere.size()}}};
}

Task<Result<Output>> showLayout(Invocation *call)
{
    const Result<mctrl::Layout> stored = co_await storedLayout(call);
    if (!stored)
        co_return stored.error();
    co_return listLayout(*stored);
}

Task<Result<Output>> pixelMap(Invocation *call)
{
    const QString path = call->path("OUT.png");
    if (const Result<> named = checkSuffix(path, "png"); !named)
        co_return named.error();
    if (const Result<> writable = co_await call->checkWritable(path); !writable)
        co_return writable.error();
    const Result<mctrl::Layout> stored = co_await storedLayout(call);
    if (!stored)
        co_return stored.error();
    const Pending<> writing = call->flows().inBackground([path, stored]() -> Result<> {
        const Result<QImage> map = mctrl::pixelMap(*stored);
        if (!map)
            return map.error();
        QBuffer png;
        map->save(&png, "PNG");
        return writeFile(path, png.data());
    });
    const Result<> written = co_await writing;
    const QSize size = stored->pictureSize();
    co_return report(written,
                     {QString("Wrote a pixel map of %1x%2.").arg(size.width()).arg(size.height()),
                      {{"width", size.width()}, {"height", size.height()}}});
}

// A script does not stay for the link to come back by itself.
Task<> endFlashesAfterLoss(Client *wall, Invocation *call)
{
    for (int tries = 0; tries < 5 && !wall->state().flashed.isEmpty(); ++tries) {
        Result<> done = co_await call->flows().sleep(tries * 500ms);
        if (done)
            done = co_await call->flows().follow(wall->connectDevice());
        if (done)
            done = co_await call->flows().follow(wall->cabinets().endFlashes());
        if (done.failedWith(ErrorCode::Cancelled))
            co_return;
    }
    if (!wall->state().flashed.isEmpty())
        call->warn("The cabinet may still be lit. \"wall pattern off\" ends that.");
}

Task<Result<>> flash(Client *wall, Invocation *call, mctrl::CabinetPlace place,
                     Milliseconds duration, Claim claim)
{
    // Ctrl+C ends the flashing, even one that has yet to begin, and the script waits for that.
    const auto catching = call->catchInterrupts();
    const QObject context;
    QObject::connect(call, &Invocation::interrupted, &context, [wall, &context] {
        wall->cabinets().stopLocating();
        QObject::connect(wall, &Device::stateChanged, &context,
                         [wall] { wall->cabinets().stopLocating(); });
    });
    const Pending<> flashing =
        call->flows().follow(wall->cabinets().locate(place, duration, claim));
    const Result<> done = co_await flashing;
    if (!done && !done.wasCalledOff())
        co_await endFlashesAfterLoss(wall, call);
    co_return done;
}

Task<Result<Output>> locate(Invocation *call)
{
    const Result<mctrl::CabinetPlace> place = cabinetPlace(*call);
    if (!place)
        co_return place.error();
    const Result<Milliseconds> duration =
        call->seconds("--seconds", mctrl::usualLocate, mctrl::longestLocate);
    if (!duration)
        co_return duration.error();
    const Result<Wall> wall = call->device<Client>(mctrl::kindKey);
    if (!wall)
        co_return wall.error();

    Task<Result<>> flashing =
        wall->perform({{"locate", place->key()}}, flash, call, *place, *duration);
    const Result<> done = co_await flashing;
    co_return report(done, {mctrl::placeText(*place) + " was flashed.",
                            {{"port", place->port.number()}, {"position", place->position}}});
}

} // namespace wall

QList<Verb> wallCabinetVerbs()
{
    const Parameter chain = argument("PORT", "The cabinet's port");
    const Parameter position = argument("POSITION", "Its place in the chain, from 1");
    return {
        {"cabinets", "List each cabinet's temperature and voltage", {}, wall::cabinets},
        {"cabinet",
         "Show a cabinet's model, firmware and bit errors",
         {chain, position},
         wall::cabinetDetails},
        {"layout", "List where each cabinet hangs", {}, wall::showLayout},
        {.name = "pixel-map",
         .help = "Draw a picture that numbers each cabinet",
         .parameters = {argument("OUT.png", "The file to write")},
         .run = wall::pixelMap,
         .drawsText = true},
        {"locate",
         "Flash one cabinet",
         {chain, position, option("--seconds", "For how long; 5 by default")},
         wall::locate},
    };
}

} // namespace rackside::ctl
