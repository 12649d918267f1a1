// A fixed install: two simulated walls, an owner that can be restarted, and a clock that is ours.
#pragma once

#include "app/kinds/kinds.h"
#include "core/sim/mctrl_simulator.h"
#include "core/unattended/caretaker.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace rackside::test {

class Install
{
public:
    struct Owner
    {
        Owner(Site &site, const QString &folder)
            : rack(site, allKinds(), {.comesBackEvery = 5ms}), desk(rack), watch(desk, folder),
              caretaker(desk, watch)
        {}

        Rack rack;
        Desk desk;
        Watch watch;
        Caretaker caretaker;
    };

    // Its scenes are Open (200, lit), Evening (a fade to 90) and Night (20, black), for both walls.
    Install(const QByteArray &timetable, const QString &start,
            const QByteArray &zoneId = "Europe/Berlin")
        : zone(zoneId)
    {
        QList<Scene> scenes{{"Open"}, {"Evening"}, {"Night"}};
        SiteData data;
        for (const QString id : {"left", "right"}) {
            wall(id).setNoCardDelay(0ms);
            data.devices.append({id, "wall", id, *wall(id).serveTcp()});
            scenes[0].values[id] = {{"brightness", 200}, {"blackout", false}};
            scenes[1].values[id] = {{"brightness", 90}, {"fade", 0.06}};
            scenes[2].values[id] = {{"brightness", 20}, {"blackout", true}};
        }
        data.sections = {{"scenes", serializeScenes(scenes)},
                         {"timetable", QJsonDocument::fromJson(timetable).array()},
                         {"place", QJsonObject{{"latitude", 52.52}, {"longitude", 13.405}}}};
        site.replace(data);
        now = at(start);
        restart();
    }

    sim::MctrlSimulator &wall(const QString &id = "left") { return id == "left" ? left : right; }
    Timekeeper &timekeeper() { return *owner->caretaker.timekeeper(); }
    QDateTime at(const QString &local) const
    {
        const QDateTime reading = QDateTime::fromString(local + 'Z', Qt::ISODate);
        return {reading.date(), reading.time(), zone};
    }
    // "200 lit" or "20 black".
    QString shown(const QString &id = "left")
    {
        return QString::number(wall(id).onEveryCabinet(mctrl::reg::brightness).value_or(-1))
               + (wall(id).onEveryCabinet(mctrl::reg::blackout) == 0 ? " lit" : " black");
    }

    void restart()
    {
        owner.emplace(site, folder.path());
        for (const DeviceEntry &entry : site.devices())
            owner->rack.device(entry.id)->setTiming(
                {.pollInterval = 20ms, .firstRetry = 2ms, .longestRetry = 5ms});
        owner->watch.schedule().setClock({[this] { return now; }, [this] { return zone; }});
        owner->watch.open(folder.filePath("shop.rackside"));
        owner->caretaker.apply({.isOn = true});
        QObject::connect(&owner->desk, &Desk::sceneBegan, [this](const Caller &caller) {
            ran.append(now.toTimeZone(zone).toString("MM-dd HH:mm ") + caller.origin.scene);
        });
        timekeeper().look();
    }
    // Until both walls are connected and nothing is left to do. Time that this takes goes by.
    [[nodiscard]] bool settle()
    {
        return waitUntil([this] {
            const bool areConnected = owner->rack.device("left")->isConnected()
                                      && owner->rack.device("right")->isConnected();
            if (!areConnected || !owner->desk.underWay().empty())
                return false;
            timekeeper().look();
            if (timekeeper().isHeld() || !timekeeper().hasWorkLeft())
                return owner->desk.underWay().empty();
            now = now.addSecs(owner->desk.underWay().empty() ? 5 : 0);
            return false;
        });
    }
    // Minute by minute, as a clock that runs.
    void runUntil(const QDateTime &end)
    {
        while (now < end) {
            now = now.addSecs(std::min<qint64>(60, std::max<qint64>(1, now.secsTo(end))));
            timekeeper().look();
            if (!owner->desk.underWay().empty())
                VERIFY_SOON(owner->desk.underWay().empty());
        }
    }
    // The link goes, and the cabinets come back at 80% and lit.
    void cutPower(const QString &id = "left")
    {
        const Device &client = *owner->rack.device(id);
        const quint64 session = client.session();
        wall(id).reboot();
        VERIFY_SOON(client.session() != session);
    }

    sim::MctrlSimulator left{0x1107, {1}};
    sim::MctrlSimulator right{0x1107, {1}};
    QTemporaryDir folder;
    QTimeZone zone;
    QDateTime now;
    QStringList ran;
    Site site;
    std::optional<Owner> owner;
};

constexpr auto shopHours =
    R"([{"scene": "Open", "at": "07:30"}, {"scene": "Evening", "at": "19:00"}, {"scene": "Night", "at": "23:00"}])";

} // namespace rackside::test
