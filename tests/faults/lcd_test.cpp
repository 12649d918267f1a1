#include "core/haf700/client.h"
#include "core/link/hid_worker.h"
#include "core/sim/haf700_simulator.h"
#include "tests/faults/fault_suite.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

class LcdSubject : public Subject
{
public:
    LcdSubject()
    {
        connect(&m_screen, &sim::Haf700Simulator::commandReceived, this,
                [this](const QByteArray &name) {
                    if (name != "param" && !name.startsWith("get"))
                        noteChange();
                });
    }

    std::unique_ptr<Device> makeClient() override
    {
        auto client = std::make_unique<haf700::Client>("LCD", m_worker, QString());
        client->setPacing({1ms, 1ms, 1ms, 1ms, 100ms, 100ms, 1s, 150ms});
        return client;
    }

    QList<Flow> flows(Device &client, QRandomGenerator &random) override
    {
        auto &screen = static_cast<haf700::Client &>(client);
        sim::Haf700Simulator::Memory &memory = m_screen.memory();
        return {
            {"brightness",
             [&] {
                 const int value = random.bounded(101);
                 return Operation{screen.setBrightness(value),
                                  [&memory, value] { return memory.brightness == value; }};
             }},
            {"upload",
             [&] {
                 const QByteArray file = QByteArray::number(random.generate()).repeated(500);
                 return Operation{screen.upload({}, media::Format::Jpeg, file), [&memory, file] {
                                      return memory.files.value("suspend_0.jpg") == file;
                                  }};
             }},
            {"delete",
             [&] {
                 return Operation{screen.deleteSlot(haf700::Slot()),
                                  [&memory] { return memory.files.isEmpty(); }};
             }},
            {"live",
             [&] {
                 return Operation{showLiveAndStop(&screen), [this] {
                                      return m_screen.mode() == sim::Haf700Simulator::Mode::Offline;
                                  }};
             }},
        };
    }

    QString untruth(const Device &client) override
    {
        const haf700::ScreenState &state = static_cast<const haf700::Client &>(client).state();
        if (contradicts(state.brightness.confirmed(), m_screen.memory().brightness))
            return "brightness";
        return contradicts(state.filled[0].confirmed(), !m_screen.memory().files.isEmpty())
                   ? "slot 1"
                   : "";
    }

    // A poll would succeed without asking, during an upload or a deletion.
    Task<Result<>> roundTrip(Device &client) override
    {
        return static_cast<haf700::Client &>(client).refresh();
    }

    sim::Outbox &outbox() override { return m_screen.outbox(); }
    void setSilent(bool silent) override { m_screen.behaviour().isSilent = silent; }
    void reboot() override { m_screen.reboot(); }

private:
    static Task<Result<>> showLiveAndStop(haf700::Client *screen)
    {
        const Result<> started = co_await screen->startLive();
        if (!started)
            co_return started;
        screen->showFrame("frame");
        co_return co_await screen->showSlots();
    }

    sim::Haf700Simulator m_screen{"unit"};
    HidWorker m_worker{sim::makeSimulatedHidBackend({m_screen.port()})};
};

} // namespace

class LcdFaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void behindTheHidWorker()
    {
        LcdSubject subject;
        runFaultSuite(subject, 200);
    }
};

RACKSIDE_TEST(LcdFaultsTest)

} // namespace rackside::test

#include "lcd_test.moc"
