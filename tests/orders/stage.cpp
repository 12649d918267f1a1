#include "tests/orders/stage.h"

#include "app/demo/demo_site.h"
#include "app/verbs/groups.h"
#include "core/sony/client.h"

#include <QJsonDocument>

namespace rackside::test {

Stage::Stage(Milliseconds replyTimeout)
{
    const auto add = [this](const QString &id, const QString &kind, auto device,
                            const QJsonObject &settings) {
        const QString address = *device->serveTcp();
        rig.add({id, kind, id, address, {}, settings}, std::move(device));
    };
    for (const char *id : {"left", "right"}) {
        add(id, "wall", std::make_unique<sim::MctrlSimulator>(0x1107, QList<int>(ports, 1)),
            {{"gang", "Hall"}});
        wall(id).setNoCardDelay(0ms);
    }
    add("matrix", "matrix", std::make_unique<sim::VtrixSimulator>(), {});
    auto display = std::make_unique<sim::SonySimulator>();
    display->setControlGap(0ms);
    display->setHaste(100);
    display->addQuirk(sim::Quirk::DisplayWarmUp);
    add("display", "display", std::move(display), {});
    if (!sim::addDemoScreens(rig))
        qFatal("The case LCD did not start.");

    rack.emplace(site, demoKinds(rig), Rack::Options{&log});
    desk.emplace(*rack);
    watch.emplace(*desk, folder.path());
    watch->open(folder.filePath("stage.rackside"));
    QObject::connect(&*rack, &Rack::clientAdded, [this, replyTimeout](const QString &id) {
        Timing timing = rack->device(id)->timing();
        timing.replyTimeout = replyTimeout;
        timing.pollInterval = 200ms;
        timing.firstRetry = timing.longestRetry = 20ms;
        rack->device(id)->setTiming(timing);
    });
    site.replace(demoSite(rig));
    static_cast<sony::Client *>(rack->device("display"))->setControlGap(5ms);

    remote::Settings settings;
    settings.osc = settings.http = settings.videohub = {.place = {}, .isOn = true};
    if (!await(hub.emplace(*desk, *watch, folder.path()).apply(settings)) || !connectAll())
        qFatal("The stage did not start.");
}

QJsonValue Stage::held(const QString &id, const QString &key, int port) const
{
    namespace reg = mctrl::reg;
    if (id == "matrix")
        return inputOn(*rig.simulator<sim::VtrixSimulator>(id), key.right(1).toInt());
    if (id == "lcd")
        return rig.simulator<sim::Haf700Simulator>(id)->memory().brightness;
    if (id == "display") {
        const sim::SonySimulator::State &state = rig.simulator<sim::SonySimulator>(id)->state();
        return QJsonObject{{"power", state.power},
                           {"input", sony::inputKey(state.input)},
                           {"volume", state.volume},
                           {"mute", state.muted}}
            .value(key);
    }
    const sim::MctrlSimulator::Memory &card = wall(id).cabinet(port - 1, 0);
    return QJsonObject{
        {"source",
         mctrl::sourceKey(*mctrl::sourceFromCode(wall(id).controller().at(reg::input.address)))},
        {"brightness", card.at(reg::brightness.address)},
        {"gain_red", card.at(reg::gains.address)},
        {"gain_green", card.at(reg::gains.address + 1)},
        {"blackout", card.at(reg::blackout.address) != 0},
        {"freeze", card.at(reg::freeze.address) != 0},
        {"pattern", mctrl::patternKey(mctrl::decodePattern(card.at(reg::pattern.address)))}}
        .value(key);
}

// A wall whose link is cut again and again gives way, and has to be asked to come back.
bool Stage::connectAll(const QString &except)
{
    return waitUntil([&] {
        return std::ranges::all_of(site.devices(), [&](const DeviceEntry &entry) {
            Device &device = *rack->device(entry.id);
            if (entry.id != except
                && device.status().state == ConnectionStatus::State::Disconnected)
                device.connectDevice();
            return entry.id == except || device.isConnected();
        });
    });
}

bool Stage::comesToRest() const
{
    return waitUntil([this] { return desk->underWay().empty(); });
}

Task<Result<SceneRunner::Steps>> Stage::run(Scene scene, Caller caller)
{
    SceneRunner runner(*desk, scene, caller);
    const auto running = m_flows.follow(runner.run());
    co_return co_await running;
}

Task<ctl::Ending> Stage::script(const QString &words, QHash<QString, QStringList> values)
{
    values.insert({{"--site", {"stage.rackside"}}, {"--json", {}}});
    const ctl::Call call{words.section(' ', 0, 0), words.section(' ', 1), values};
    lastScript = std::make_shared<ctl::Invocation>(call, ctl::Premises{&*desk, &*watch});
    return ctl::Invocation::run(lastScript, ctl::findVerb(ctl::allGroups(), call));
}

quint16 Stage::portOf(const QString &interface) const
{
    const QList<remote::Hub::Status> all = hub->status();
    return std::ranges::find(all, interface, &remote::Hub::Status::name)->place->port;
}

void Stage::say(const QString &interface, const QString &text)
{
    QTcpSocket &line = lines[interface];
    if (line.state() == QTcpSocket::UnconnectedState)
        line.connectToHost(QHostAddress::LocalHost, portOf(interface));
    line.setSocketOption(QTcpSocket::LowDelayOption, 1);
    line.readAll();
    line.write(text.toUtf8() + '\n');
}

Task<Result<int>> Stage::post(QString route, QJsonValue value)
{
    const QByteArray body = QJsonDocument(QJsonObject{{"value", value}}).toJson();
    QTcpSocket socket;
    socket.connectToHost(QHostAddress::LocalHost, portOf("http"));
    socket.write("POST /api/v1/" + route.toUtf8()
                 + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                 + fileContent(hub->tokenFile()).trimmed()
                 + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
    const Pending<int> status = m_flows.expect<int>();
    QObject::connect(&socket, &QTcpSocket::readyRead,
                     [&socket, status] { status.finish(socket.readAll().mid(9, 3).toInt()); });
    co_return co_await status;
}

QStringList Stage::journal(const QDateTime &since)
{
    watch->keeper().catchUp();
    const Result<QList<Event>> events = await(
        watch->journal().read([](JournalReader &reader) { return reader.events("change", 500); }));
    QStringList entries;
    for (const Event &event : events ? *events : QList<Event>()) {
        if (event.kind == Event::change && event.origin != "device"
            && (!since.isValid() || event.time >= since))
            entries.prepend(QStringList{event.origin, event.deviceId, event.key, event.valueText(),
                                        event.outcome}
                                .join(' '));
    }
    return entries;
}

} // namespace rackside::test
