#include "core/sim/sony_simulator.h"
#include "core/sony/client.h"
#include "tests/faults/fault_suite.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

class DisplaySubject : public Subject
{
public:
    DisplaySubject()
    {
        m_display.setControlGap(0ms);
        connect(&m_display, &sim::StreamSimulator::frameReceived, this,
                [this](const QByteArray &frame) {
                    if (sony::decodeCommand(frame).value_or(sony::Command{}).value)
                        noteChange();
                });
    }

    std::unique_ptr<Device> makeClient() override
    {
        auto client = std::make_unique<sony::Client>(
            "Display", makeLink(m_address, {}, sony::Client::linkDefaults()));
        client->setControlGap(10ms);
        return client;
    }

    QList<Flow> flows(Device &client, QRandomGenerator &random) override
    {
        auto &display = static_cast<sony::Client &>(client);
        const sim::SonySimulator::State &state = m_display.state();
        return {
            {"power",
             [&] { return Operation{display.setPower(true), [&state] { return state.power; }}; }},
            {"input",
             [&] {
                 const sony::Input input =
                     random.bounded(2) == 0 ? sony::Input::Dvi : sony::Input::Video;
                 return Operation{display.setInput(input),
                                  [&state, input] { return state.input == input; }};
             }},
            {"mute",
             [&] {
                 const bool muted = !state.muted;
                 return Operation{display.setMuted(muted),
                                  [&state, muted] { return state.muted == muted; }};
             }},
            {"volume",
             [&] {
                 const int volume = random.bounded(101);
                 return Operation{display.setVolume(volume),
                                  [&state, volume] { return state.volume == volume; }};
             }},
        };
    }

    QString untruth(const Device &client) override
    {
        const auto &display = static_cast<const sony::Client &>(client);
        const sim::SonySimulator::State &state = m_display.state();
        if (contradicts(display.power().confirmed(), state.power))
            return "power";
        if (contradicts(display.input().confirmed(), state.input))
            return "input";
        if (contradicts(display.muted().confirmed(), state.muted))
            return "mute";
        return contradicts(display.volume().confirmed(), state.volume) ? "volume" : "";
    }

    sim::Outbox &outbox() override { return m_display.outbox(); }
    void setSilent(bool silent) override { m_display.setSilent(silent); }
    void reboot() override
    {
        m_display.state() = {};
        m_display.cutLink();
    }

private:
    sim::SonySimulator m_display;
    QString m_address = *m_display.serve(9600);
};

} // namespace

class DisplayFaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void overSerial()
    {
        DisplaySubject subject;
        runFaultSuite(subject, 200);
    }
};

RACKSIDE_TEST(DisplayFaultsTest)

} // namespace rackside::test

#include "display_test.moc"
