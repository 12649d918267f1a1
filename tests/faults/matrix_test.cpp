#include "core/edid/compose.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/faults/fault_suite.h"
#include "tests/support/test.h"

namespace rackside::test {
namespace {

// On a pseudo-terminal, so each cut is a hang-up.
class MatrixSubject : public Subject
{
public:
    MatrixSubject()
    {
        m_matrix.plugDisplay({}, m_edid.bytes());
        connect(
            &m_matrix, &sim::StreamSimulator::frameReceived, this, [this](const QByteArray &frame) {
                const std::optional<vtrix::Route> route = vtrix::decodeAs<vtrix::Route>(frame);
                if (route ? !route->outputs.isEmpty() : !vtrix::decodeAs<vtrix::ReadEdidRow>(frame))
                    noteChange();
            });
    }

    std::unique_ptr<Device> makeClient() override
    {
        return std::make_unique<vtrix::Client>(
            "Matrix", makeLink(m_address, {}, vtrix::Client::linkDefaults()));
    }

    QList<Flow> flows(Device &client, QRandomGenerator &random) override
    {
        auto &matrix = static_cast<vtrix::Client &>(client);
        return {
            {"take",
             [&] {
                 vtrix::Patch patch;
                 for (const vtrix::Output output : vtrix::firstPorts<vtrix::Output>(4))
                     patch[output] = *vtrix::Input::fromIndex(random.bounded(8));
                 return Operation{matrix.take(patch), [this, patch] {
                                      return std::ranges::all_of(patch, [this](const auto &route) {
                                          return m_matrix.routing()[route.first.index()]
                                                 == route.second.number();
                                      });
                                  }};
             }},
            {"recall",
             [&] {
                 return Operation{matrix.recallPreset({}),
                                  [this] { return m_matrix.routing() == m_firstRouting; }};
             }},
            {"read EDID",
             [&] {
                 return Operation{readEdid(&matrix), [this] { return m_read == m_edid.bytes(); }};
             }},
            {"write EDID",
             [&] {
                 const edid::Edid content = edid::standardEdids()[random.bounded(4)].edid;
                 return Operation{matrix.writeEdid({}, content), [this, content] {
                                      return m_matrix.inputEdid({}).startsWith(content.bytes());
                                  }};
             }},
        };
    }

    QString untruth(const Device &client) override
    {
        for (const auto &[output, input] :
             static_cast<const vtrix::Client &>(client).confirmedRouting()) {
            if (m_matrix.routing()[output.index()] != input.number())
                return QString("output %1").arg(output.number());
        }
        return {};
    }

    sim::Outbox &outbox() override { return m_matrix.outbox(); }
    void setSilent(bool silent) override { m_matrix.setSilent(silent); }
    void reboot() override { m_matrix.cutLink(); }

private:
    Task<Result<>> readEdid(vtrix::Client *matrix)
    {
        const Result<edid::Edid> read = co_await matrix->readEdid(vtrix::Output());
        m_read = read ? read->bytes() : QByteArray();
        co_return read.outcome();
    }

    sim::VtrixSimulator m_matrix;
    QString m_address = *m_matrix.serve(9600);
    QList<int> m_firstRouting = m_matrix.routing();
    edid::Edid m_edid = edid::standardEdids().last().edid;
    QByteArray m_read;
};

} // namespace

class MatrixFaultsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void overSerial()
    {
        MatrixSubject subject;
        runFaultSuite(subject, 200);
    }
};

RACKSIDE_TEST(MatrixFaultsTest)

} // namespace rackside::test

#include "matrix_test.moc"
