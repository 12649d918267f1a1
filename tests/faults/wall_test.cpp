#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/faults/fault_suite.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

class WallSubject : public Subject
{
public:
    WallSubject()
    {
        m_wall.setNoCardDelay(1ms);
        connect(&m_wall, &sim::StreamSimulator::frameReceived, this,
                [this](const QByteArray &frame) {
                    if (mctrl::decodeUnchecked(frame)->isWrite)
                        noteChange();
                });
    }

    std::unique_ptr<Device> makeClient() override
    {
        return std::make_unique<mctrl::Client>(
            "Wall", makeLink(m_address, {}, mctrl::Client::linkDefaults()));
    }

    QList<Flow> flows(Device &client, QRandomGenerator &random) override
    {
        namespace reg = mctrl::reg;
        auto &wall = static_cast<mctrl::Client &>(client);
        const auto holds = [this](mctrl::Register place, int value) {
            return [=, this] { return m_wall.onEveryCabinet(place) == value; };
        };
        return {
            {"brightness",
             [&, holds] {
                 const int level = random.bounded(256);
                 return Operation{wall.picture().setBrightness(level),
                                  holds(reg::brightness, level)};
             }},
            {"fade",
             [&, holds] {
                 const int level = random.bounded(256);
                 return Operation{wall.picture().changeBrightness({level}, 20ms),
                                  holds(reg::brightness, level)};
             }},
            {"source",
             [&] {
                 const mctrl::Source source = mctrl::mctrlSources[random.bounded(1, 4)];
                 return Operation{wall.picture().selectSource(source),
                                  [this, source] { return this->source() == source; }};
             }},
            {"blackout",
             [&, holds] {
                 return Operation{wall.picture().setBlackout(true), holds(reg::blackout, 0xFF)};
             }},
            {"pattern",
             [&, holds] {
                 const mctrl::Pattern pattern = mctrl::testPatterns[random.bounded(9)];
                 return Operation{wall.picture().setPattern(pattern),
                                  holds(reg::pattern, static_cast<int>(pattern))};
             }},
            {"normal",
             [&, holds] {
                 return Operation{wall.picture().showNormal(), holds(reg::blackout, 0)};
             }},
            {"count",
             [&] {
                 return Operation{wall.countCabinets(), [state = QPointer(&wall)] {
                                      return !state || state->state().cabinets[1].size() == 2;
                                  }};
             }},
        };
    }

    QString untruth(const Device &client) override
    {
        const mctrl::WallState &state = static_cast<const mctrl::Client &>(client).state();
        const auto held = [this](mctrl::Register place) { return *m_wall.onEveryCabinet(place); };
        if (contradicts(state.wall.brightness.confirmed(), held(mctrl::reg::brightness)))
            return "brightness";
        if (contradicts(state.blackout.confirmed(), held(mctrl::reg::blackout) != 0))
            return "blackout";
        if (contradicts(state.pattern.confirmed(), mctrl::decodePattern(held(mctrl::reg::pattern))))
            return "pattern";
        return state.inputCode.confirmed() && state.source() != source() ? "source" : "";
    }

    sim::Outbox &outbox() override { return m_wall.outbox(); }
    void setSilent(bool silent) override { m_wall.setSilent(silent); }
    void reboot() override { m_wall.reboot(); }

private:
    std::optional<mctrl::Source> source()
    {
        return mctrl::sourceFromCode(m_wall.controller()[mctrl::reg::input.address]);
    }

    sim::MctrlSimulator m_wall{0x1103, {0, 2}};
    QString m_address = *m_wall.serveTcp();
};

} // namespace

class WallFaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void overTcp()
    {
        WallSubject subject;
        runFaultSuite(subject, 200);
    }
};

RACKSIDE_TEST(WallFaultsTest)

} // namespace rackside::test

#include "wall_test.moc"
