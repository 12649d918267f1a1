// Seeded bursts of overlapping orders by every way in, at simulators that are slow, lose frames,
// drop links and die. The oracle is a plain map of the newest order for each setting. RACKSIDE_SEED
// picks another seed, and RACKSIDE_ORDERS a larger number.
#include "core/mctrl/orders.h"
#include "core/vtrix/kind.h"
#include "core/vtrix/orders.h"
#include "tests/orders/stage.h"

#include <QRandomGenerator>

namespace rackside::test {

namespace {

// What one key of an order asks of one device.
struct Wish
{
    QString device;
    QString key;      // As the journal has it.
    QJsonValue value; // Likewise.
    QJsonObject sets; // By setting.
    int port = 0;
    bool isStep = false;
    bool isFade = false;
    bool mayBeDropped = false; // Without a newer order for its own setting.
    QString outcome{};
};

struct Given
{
    QString origin;
    QList<Wish> wishes{};
    std::optional<bool> wasToldDone{}; // For the ways in that answer.
    bool isHeard = false;
};

class Model : public QObject
{
public:
    // Orders that all have one number cannot overtake each other, which switches the claims off.
    explicit Model(bool hasClaims)
        : m_random(static_cast<quint32>(qEnvironmentVariableIntValue("RACKSIDE_SEED"))),
          m_window{.number = hasClaims ? 0U : 1U}
    {
        for (int index = 0; index < 40; ++index)
            m_scenes.append(makeScene(QString("s%1").arg(index)));
        m_stage.setScenes(m_scenes);
        connect(&*m_stage.desk, &Desk::began, this, [this](const Order &order) {
            m_given.back().isHeard = true;
            m_numbers[hasNumbers() ? order.caller.number : 0] = m_given.size() - 1;
        });
        connect(&*m_stage.desk, &Desk::ended, this, &Model::noteEnd);
    }

    // What is wrong afterwards, or nothing.
    QString burst()
    {
        const bool killsOne = hasNumbers() && oneIn(8);
        if (!m_stage.connectAll())
            return "A device did not come back.";
        m_stage.simulator("right").setSilent(killsOne);
        const QJsonObject before = registers();
        const QDateTime start = QDateTime::currentDateTimeUtc();
        m_given.clear();
        m_numbers.clear();
        m_focus = pick<QString>({"left", "left", "matrix", "display", {}});
        const bool hasFaults = hasNumbers() && !oneIn(3);
        for (int count = m_random.bounded(3, 12); count > 0; --count, ++orders) {
            if (hasFaults && oneIn(3))
                strike();
            giveOne();
            if (!waitUntil([this] { return m_given.back().isHeard; }))
                return "An order never reached the desk.\n" + story();
            if (oneIn(2))
                QTest::qWait(m_random.bounded(40));
        }
        if (!m_stage.comesToRest() || !waitUntil([this] { return m_unanswered == 0; }))
            return "An order never ended.\n" + story();
        for (const char *id : {"left", "right", "matrix", "display"}) {
            m_stage.simulator(id).outbox().clearFaults();
            m_stage.simulator(id).setSilent(false);
        }
        QString wrong = judgeRegisters(before);
        if (wrong.isEmpty() && hasNumbers())
            wrong = judgeOutcomes(m_stage.journal(start));
        QTest::qWait(2);
        return wrong.isEmpty() ? wrong : wrong + '\n' + story();
    }

    int orders = 0;
    int named = 0;  // Settings, once for each burst.
    int judged = 0; // Those whose newest order reported success.
    int overtaken = 0;

private:
    bool hasNumbers() const { return m_window.number == 0; }
    bool oneIn(int count) { return m_random.bounded(count) == 0; }
    template<typename T>
    T pick(const QList<T> &choices)
    {
        return choices[m_random.bounded(choices.size())];
    }

    QString anyDevice()
    {
        return m_focus.isEmpty() || oneIn(4)
                   ? pick<QString>({"left", "right", "matrix", "display", "lcd"})
                   : m_focus;
    }

    static QStringList keysOf(const QString &device)
    {
        if (device == "matrix")
            return {"output_1", "output_2", "output_3"};
        if (device == "display")
            return {"power", "input", "volume", "mute"};
        if (device == "lcd")
            return {"brightness"};
        return {"source", "brightness", "blackout", "freeze", "pattern", "gain_red", "gain_green"};
    }

    QJsonValue anyValue(const QString &key)
    {
        if (key == "source" || key == "input")
            return pick<QString>({"dvi", key == "source" ? "sdi" : "video"});
        if (key == "pattern")
            return pick<QString>({"off", "red", "blue"});
        if (key == "power")
            return !oneIn(4);
        if (key == "blackout" || key == "freeze" || key == "mute")
            return oneIn(2);
        return key.startsWith("output") ? m_random.bounded(1, 4) : m_random.bounded(101);
    }

    Scene makeScene(const QString &name)
    {
        Scene scene{name};
        for (const QString device : {"left", "matrix", "display", "lcd"}) {
            for (const QString &key : oneIn(3) ? QStringList() : keysOf(device)) {
                if (!oneIn(3))
                    scene.values[device][key] = anyValue(key);
            }
        }
        if (!scene.values["left"].contains("brightness"))
            scene.values["left"]["blackout"] = anyValue("blackout");
        else if (oneIn(2))
            scene.values["left"]["fade"] = 0.15;
        return scene;
    }

    void wish(const Wish &one)
    {
        m_given.back().wishes.append(one);
        const bool isWall = one.device == "left" || one.device == "right";
        if (isWall && one.port == 0 && one.key != "source" && !one.key.startsWith("gain")) {
            m_given.back().wishes.append(one);
            m_given.back().wishes.last().device = one.device == "left" ? "right" : "left";
        }
    }

    void wish(const QString &device, const QJsonObject &values)
    {
        const bool fades = values.contains("fade");
        for (const QString &key : values.keys()) {
            const QJsonValue value = values[key];
            const bool isHidden =
                key != "brightness" && key != "fade" && value != false && value != "off";
            wish({.device = device,
                  .key = key,
                  .value = value,
                  .sets = key == "fade" ? QJsonObject() : QJsonObject{{key, value}},
                  .isFade = fades,
                  .mayBeDropped = fades && values["blackout"] == true && isHidden});
        }
    }

    template<typename T, typename IsDone>
    void hear(Task<T> answer, IsDone isDone)
    {
        ++m_unanswered;
        whenDone(std::move(answer), this,
                 [this, isDone, index = m_given.size() - 1](const T &told) {
                     m_given[index].wasToldDone = isDone(told);
                     --m_unanswered;
                 });
    }
    void hear(Task<Result<>> answer)
    {
        hear(std::move(answer), [](const Result<> &told) { return bool(told); });
    }
    void hear(Task<Result<int>> answer)
    {
        hear(std::move(answer), [](const Result<int> &status) { return status && *status == 200; });
    }
    void hear(Task<ctl::Ending> answer)
    {
        if (oneIn(10))
            QTimer::singleShot(m_random.bounded(1, 60), m_stage.lastScript.get(),
                               &ctl::Invocation::abandon);
        hear(std::move(answer), [](const ctl::Ending &ending) { return ending.status == 0; });
    }

    void giveOne()
    {
        const QString way =
            hasNumbers() ? pick<QString>({"window", "script", "osc", "http"}) : "window";
        const bool isRemote = way == "osc" || way == "http";
        m_given.push_back({isRemote ? way + " 127.0.0.1" : way});
        const QString device = anyDevice();
        if (oneIn(3))
            giveScene(way, pick(m_scenes));
        else if (device == "left" && !isRemote && hasNumbers())
            giveWallOrder(way);
        else if (device == "matrix" && hasNumbers() && oneIn(2))
            giveMatrixOrder();
        else
            giveValue(way, device, pick(keysOf(device)));
    }

    void giveValue(const QString &way, const QString &device, const QString &key)
    {
        const QJsonValue value = anyValue(key);
        const QString typed = value.toVariant().toString();
        wish(device, {{key, value}});
        if (way == "window")
            hear(Handle<Device>(*m_stage.desk, m_window, device).set(key, value));
        else if (way == "script")
            hear(m_stage.script("site set",
                                {{"DEVICE", {device}}, {"KEY", {key}}, {"VALUE", {typed}}}));
        else if (way == "osc")
            m_stage.say(way, QString("/rackside/%1/%2 %3").arg(device, key, typed));
        else
            hear(m_stage.post("devices/" + device + '/' + key, value));
    }

    void giveScene(const QString &way, const Scene &scene)
    {
        QString &origin = m_given.back().origin;
        origin = "scene " + scene.name + (origin == way ? QString() : " (" + origin + ')');
        for (const QString &device : scene.values.keys())
            wish(device, scene.values[device]);
        if (way == "window")
            hear(m_stage.run(scene, m_window),
                 [](const auto &steps) { return steps && verdictOn(*steps); });
        else if (way == "script")
            hear(m_stage.script("scene run", {{"NAME", {scene.name}}}));
        else if (way == "osc")
            m_stage.say(way, "/rackside/scene " + scene.name);
        else
            hear(m_stage.post("scenes/" + scene.name + "/run", {}));
    }

    // Normal, one port's gain, or a brightness: as a step, as a fade, for one port.
    void giveWallOrder(const QString &way)
    {
        const mctrl::Wall wall(*m_stage.desk, {}, "left");
        const int port = oneIn(2) ? 0 : m_random.bounded(1, Stage::ports + 1);
        const QString prefix = port > 0 ? QString("port_%1_").arg(port) : QString();
        const bool isStep = oneIn(2);
        const int amount = isStep ? m_random.bounded(-20, 21) : m_random.bounded(256);
        if (oneIn(5)) {
            wish("left", {{"blackout", false}, {"freeze", false}, {"pattern", "off"}});
            return way == "window" ? hear(wall.showNormal())
                                   : hear(m_stage.script("wall normal", {{"--device", {"left"}}}));
        }
        if (way == "window" && !isStep && oneIn(2)) {
            wish({"left", prefix + "gain_red", amount, {{"gain_red", amount}}, port});
            return hear(mctrl::changeGains(wall, {{{&mctrl::Gains::red, amount}}},
                                           mctrl::Port::fromNumber(port)));
        }
        const bool fades = oneIn(4);
        wish({"left",
              prefix + (isStep ? "brightness_step" : "brightness"),
              amount,
              {{"brightness", amount}},
              port,
              isStep,
              fades});
        if (fades)
            wish({"left", "fade", 0.1, {}, port});
        if (way == "window")
            return hear(mctrl::changeBrightness(wall, {amount, isStep}, fades ? 100ms : 0ms,
                                                mctrl::Port::fromNumber(port)));
        QHash<QString, QStringList> values{
            {"--device", {"left"}}, {"LEVEL", {QString::asprintf(isStep ? "%+d" : "%d", amount)}}};
        if (port > 0)
            values["--port"] = {QString::number(port)};
        if (fades)
            values["--fade"] = {"0.1"};
        hear(m_stage.script("wall brightness", values));
    }

    // A Videohub route, a take on several outputs, or a preset.
    void giveMatrixOrder()
    {
        const vtrix::Matrix matrix(*m_stage.desk, {}, "matrix");
        const int output = m_random.bounded(1, 4);
        const int input = m_random.bounded(1, 9);
        m_given.back().origin = "window";
        if (oneIn(2)) {
            m_given.back().origin = "videohub 127.0.0.1";
            wish("matrix", {{QString("output_%1").arg(output), input}});
            m_stage.say("videohub",
                        QString("VIDEO OUTPUT ROUTING:\n%1 %2\n").arg(output - 1).arg(input - 1));
        } else if (oneIn(2)) {
            vtrix::Patch patch;
            for (const vtrix::Output each : vtrix::firstPorts<vtrix::Output>(output))
                patch[each] = *vtrix::Input::fromNumber(input);
            wish("matrix", vtrix::patchValues(patch));
            hear(vtrix::take(matrix, patch));
        } else {
            wish({"matrix", "recall", 1, {{"output_1", 1}, {"output_2", 2}, {"output_3", 3}}});
            hear(vtrix::recallPreset(matrix, {}, vtrix::Locks::Respect));
        }
    }

    void strike()
    {
        const QString id = anyDevice();
        if (id == "lcd" || id == "right")
            return;
        sim::StreamSimulator &device = m_stage.simulator(id);
        device.setPace(pick<int>({0, 0, 115200, 19200}));
        device.outbox().setLateness(replyTimeout * 3 / 2);
        if (oneIn(3)) { // Frames are lost on their way there.
            device.setSilent(true);
            QTimer::singleShot(m_random.bounded(5, 40), &device,
                               [&device] { device.setSilent(false); });
        } else {
            using enum sim::Fault;
            device.outbox().inject(pick<sim::Fault>({Lost, Lost, Late, Late, CutBefore}),
                                   m_random.bounded(3));
        }
    }

    void noteEnd(const Order &order, const QString &key, const Result<> &outcome)
    {
        overtaken += outcome.failedWith(ErrorCode::Overtaken) ? 1 : 0;
        for (Wish &each : m_given[m_numbers[hasNumbers() ? order.caller.number : 0]].wishes) {
            if (each.device == order.device && each.key == key)
                each.outcome += outcome ? "done" : errorKey(outcome.error().code);
        }
    }

    QJsonObject registers() const
    {
        QJsonObject all;
        for (const DeviceEntry &entry : m_stage.site.devices()) {
            for (const QString &key : keysOf(entry.id)) {
                for (int port = 1; port <= (entry.kind == "wall" ? Stage::ports : 1); ++port)
                    all[QString("%1 %2 %3").arg(entry.id, key).arg(port)] =
                        m_stage.held(entry.id, key, port);
            }
        }
        return all;
    }

    // What the newest order leaves in one register. After a failure that is open, and so is the
    // level from which a step takes a fade over.
    std::pair<const Wish *, QJsonValue> newestFor(const QStringList &name, QJsonValue value) const
    {
        const Wish *newest = nullptr;
        for (const Given &given : m_given) {
            for (const Wish &each : given.wishes) {
                if (each.device != name[0] || !each.sets.contains(name[1])
                    || (each.port > 0 && each.port != name[2].toInt()))
                    continue;
                const bool isOpen = each.isStep && (value.isNull() || (newest && newest->isFade));
                if ((hasNumbers() && each.outcome != "done") || isOpen)
                    value = {};
                else
                    value = each.isStep ? std::clamp(value.toInt() + each.value.toInt(), 0, 255)
                                        : each.sets[name[1]];
                newest = &each;
            }
        }
        return {newest, value};
    }

    QString judgeRegisters(const QJsonObject &before)
    {
        const QJsonObject after = registers();
        for (const QString &name : after.keys()) {
            const auto [newest, expected] = newestFor(name.split(' '), before[name]);
            named += newest ? 1 : 0;
            judged += newest && !expected.isNull() ? 1 : 0;
            // Without claims, outcomes cannot be told apart, and only a wall never refuses.
            if (!expected.isNull() && after[name] != expected
                && (hasNumbers() || name.startsWith("left")))
                return QString("Wrong register: %1 is %2, not %3.")
                    .arg(name, after[name].toVariant().toString(), expected.toVariant().toString());
            if (newest && newest->outcome == "overtaken" && !newest->mayBeDropped
                && newest->key != "recall")
                return "The newest order for " + name + " was overtaken.";
        }
        return {};
    }

    QString judgeOutcomes(QStringList journal) const
    {
        for (const Given &given : m_given) {
            const bool isScene = given.origin.startsWith("scene");
            for (const Wish &each : given.wishes) {
                const QString entry = entryOf(given, each);
                const bool isFine =
                    each.outcome == "done" || (isScene && each.outcome == "overtaken");
                if (each.outcome.isEmpty() || (given.wasToldDone == true && !isFine))
                    return "Its caller was told otherwise: " + entry;
                // A drag is one entry, and so is a flood of one refusal.
                const bool mayBeMerged =
                    !isScene && given.origin != "script"
                    && ((each.value.isDouble() && each.device != "matrix" && !each.isStep)
                        || each.key == "fade"
                        || (each.outcome != "done" && each.outcome != "overtaken"));
                if (!journal.removeOne(entry) && !mayBeMerged)
                    return "The journal lacks: " + entry;
            }
        }
        // A preset's routes are entries too, as the matrix reports them.
        journal.removeIf(
            [](const QString &entry) { return entry.startsWith("window matrix output_"); });
        return journal.isEmpty() ? QString() : "The journal has too much: " + journal.first();
    }

    static QString entryOf(const Given &given, const Wish &each)
    {
        return QStringList{given.origin, each.device, each.key,
                           Event{.time = {}, .value = each.value}.valueText(), each.outcome}
            .join(' ');
    }

    QString story() const
    {
        QStringList told;
        for (const Given &given : m_given) {
            for (const Wish &each : given.wishes)
                told.append(entryOf(given, each));
        }
        return told.join('\n');
    }

    static constexpr Milliseconds replyTimeout = 80ms;

    QRandomGenerator m_random;
    Caller m_window;
    QList<Scene> m_scenes;
    QString m_focus; // The device that most of a burst goes to.
    std::vector<Given> m_given;
    std::map<quint64, std::size_t> m_numbers; // The desk's, to tell whose outcome one is.
    int m_unanswered = 0;
    Stage m_stage{replyTimeout};
};

} // namespace

class ModelTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachSettingEndsOnItsNewestOrder()
    {
        Model model(true);
        while (model.orders < std::max(400, qEnvironmentVariableIntValue("RACKSIDE_ORDERS"))) {
            const QStringList wrong = model.burst().split('\n', Qt::SkipEmptyParts);
            for (const QString &line : wrong)
                qInfo().noquote() << line;
            QVERIFY2(wrong.isEmpty(), qPrintable(wrong.value(0)));
        }
        qInfo("%d of %d settings could be judged, and %d values were overtaken.", model.judged,
              model.named, model.overtaken);
        qInfo("%d orders were given.", model.orders);
        QVERIFY(model.judged > model.named / 2 && model.overtaken > 0);
    }

    void withoutClaimsTheOracleObjects()
    {
        Model model(false);
        QString wrong;
        while (wrong.isEmpty() && model.orders < 2000)
            wrong = model.burst();
        QVERIFY2(wrong.startsWith("Wrong register"), qPrintable(wrong));
    }
};

RACKSIDE_TEST(ModelTest)

} // namespace rackside::test

#include "model_test.moc"
