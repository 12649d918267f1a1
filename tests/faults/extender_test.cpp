#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "tests/faults/fault_suite.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

// UDP has no link to cut, so a cut is a unit that forgets its viewers.
class ExtenderSubject : public Subject
{
public:
    ExtenderSubject()
    {
        connect(&m_unit.outbox(), &sim::Outbox::linkCut, this, [this] { m_hasForgotten = true; });
        connect(&m_unit, &sim::TfvepSimulator::messageReceived, this,
                [this](const tfvep::Message &message) {
                    if (message.opcode == tfvep::Opcode::Cec)
                        noteChange();
                });
    }

    std::unique_ptr<Device> makeClient() override
    {
        auto client =
            std::make_unique<tfvep::Client>("Extender", m_address, loopbackAdapter(), m_network);
        client->setCredentials({"user", "1234"});
        return client;
    }

    QList<Flow> flows(Device &client, QRandomGenerator &random) override
    {
        auto &extender = static_cast<tfvep::Client &>(client);
        return {
            {"log in",
             [&] {
                 extender.disconnectDevice();
                 m_hasForgotten = false;
                 return Operation{extender.connectDevice(),
                                  [this] { return m_unit.viewerCount() == 1 || m_hasForgotten; }};
             }},
            {"CEC",
             [&] {
                 const auto opcode = static_cast<quint8>(random.bounded(256));
                 return Operation{withoutValue(extender.sendCec({opcode})), [this, opcode] {
                                      const QList<tfvep::Message> heard =
                                          m_unit.received(tfvep::Opcode::Cec);
                                      return !heard.isEmpty()
                                             && heard.last().body.number("cmd_opcode") == opcode;
                                  }};
             }},
            {"search",
             [&] {
                 const qsizetype before = m_unit.outbox().repliesSent();
                 return Operation{extender.search(), [this, before] {
                                      return m_unit.outbox().repliesSent() > before;
                                  }};
             }},
        };
    }

    QString untruth(const Device &client) override
    {
        // It has a password, so it must never pass for a unit that needs no login.
        return static_cast<const tfvep::Client &>(client).access() == tfvep::Access::Open
                   ? "no login needed"
                   : "";
    }

    Task<Result<>> roundTrip(Device &client) override
    {
        return static_cast<tfvep::Client &>(client).search();
    }

    sim::Outbox &outbox() override { return m_unit.outbox(); }
    void setSilent(bool silent) override { m_unit.setSilent(silent); }
    void reboot() override { m_unit.reboot(); }

private:
    tfvep::Network m_network{nullptr};
    sim::TfvepSimulator m_unit{
        {sim::TfvepSimulator::Firmware::Vendor, "Lectern", "1234", {{64, 48}, 25}, 20ms, 2s}};
    QString m_address = *m_unit.serve();
    bool m_hasForgotten = false;
};

} // namespace

class ExtenderFaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void overUdp()
    {
        ExtenderSubject subject;
        runFaultSuite(subject, 200);
    }
};

RACKSIDE_TEST(ExtenderFaultsTest)

} // namespace rackside::test

#include "extender_test.moc"
