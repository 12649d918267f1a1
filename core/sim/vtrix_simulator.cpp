#include "core/sim/vtrix_simulator.h"

#include "core/edid/edit.h"
#include "core/vtrix/settings.h"

namespace rackside::sim {
namespace {

QByteArray demoEdid(const QString &standard, const QString &name)
{
    const auto found = std::ranges::find(edid::standardEdids(), standard, &edid::NamedEdid::name);
    return edid::edited(found->edid, {name})->bytes();
}

} // namespace

VtrixSimulator::VtrixSimulator(int size) : StreamSimulator(vtrix::scanFrame), m_size(size)
{
    reset();
}

void VtrixSimulator::pressFrontPanel(vtrix::Input input, vtrix::Output output)
{
    m_routing[output.index()] = input;
    if (!has(Quirk::MatrixSilentFrontPanel))
        report();
}

QList<int> VtrixSimulator::routing() const
{
    QList<int> numbers;
    for (const vtrix::Input input : m_routing)
        numbers.append(input.number());
    return numbers;
}

void VtrixSimulator::handle(const QByteArray &frame)
{
    if (has(Quirk::MatrixTelnet) && !std::exchange(m_hasGreeted, true))
        reply(QByteArray::fromHex("FFFB01 FFFB03 FFFD00"));
    if (has(Quirk::MatrixLoopback))
        answer(frame);
    else if (has(Quirk::MatrixText))
        answer("Command FAILED\r\n");
    else if (Clock::now() >= m_deafUntil && !(has(Quirk::MatrixTelnet) && frame.contains('\xFF')))
        obey(frame);
}

void VtrixSimulator::answer(QByteArray frame, Milliseconds thinkingTime)
{
    reply(has(Quirk::MatrixTelnet) ? frame.replace("\xFF", "\xFF\xFF") : frame, thinkingTime);
}

void VtrixSimulator::obey(const QByteArray &frame)
{
    using namespace vtrix;
    if (const auto wanted = decodeAs<Route>(frame)) {
        route(*wanted);
    } else if (const auto store = decodeAs<StorePreset>(frame)) {
        m_presets[store->preset.index()] = m_routing;
        m_stored.insert(store->preset);
        if (has(Quirk::MatrixDeafAfterStore))
            m_deafUntil = Clock::now() + hastened(500ms);
    } else if (const auto recall = decodeAs<RecallPreset>(frame)) {
        if (has(Quirk::MatrixSilentEmptyPreset) && !m_stored.contains(recall->preset))
            return;
        m_routing = m_presets[recall->preset.index()];
        report();
    } else if (const auto read = decodeAs<ReadEdidRow>(frame)) {
        readRow(*read);
    } else if (const auto write = decodeAs<WriteEdidRow>(frame)) {
        writeRow(*write);
    } else if (const auto network = decodeAs<SetNetwork>(frame)) {
        m_fixedAddress = network->fixedAddress;
    } else if (decodeAs<FactoryReset>(frame)) {
        reset();
        report();
    }
}

void VtrixSimulator::route(const vtrix::Route &route)
{
    if (route.outputs.isEmpty() && has(Quirk::MatrixIgnoresEmptyRoute))
        return;
    const bool exists = route.input.index() < m_size;
    for (const vtrix::Output output : route.outputs) {
        if (exists && output.index() < m_size)
            m_routing[output.index()] = route.input;
    }
    if (has(Quirk::MatrixReportsRoutes))
        report();
    else if (exists)
        answer(vtrix::encode(route));
}

void VtrixSimulator::readRow(const vtrix::ReadEdidRow &read)
{
    const QByteArray edid = m_displays[read.output].repeated(has(Quirk::MatrixRepeatsEdid) ? 2 : 1);
    const QByteArray row = edid.mid(read.offset, vtrix::edidRowSize);
    const Milliseconds delay = has(Quirk::MatrixSlowEdid) ? hastened(1500ms) : 0ms;
    if (row.size() == vtrix::edidRowSize)
        answer(vtrix::encode(vtrix::EdidRow{read.output, read.offset, row}), delay);
    else
        answer(vtrix::encode(vtrix::EdidReadFailed{read.output, read.offset}), delay);
}

void VtrixSimulator::writeRow(const vtrix::WriteEdidRow &write)
{
    if (has(Quirk::MatrixRefusesEdid)) {
        answer(QByteArray::fromHex("7B7B 19 02 0000 0B 7D7D"));
    } else if (write.input.index() < m_size
               && write.offset + vtrix::edidRowSize <= vtrix::edidSize) {
        m_inputEdids[write.input.index()].replace(write.offset, vtrix::edidRowSize, write.bytes);
        answer(vtrix::encode(write));
    }
}

void VtrixSimulator::report()
{
    answer(vtrix::encode(vtrix::RoutingReport{m_routing}));
}

void VtrixSimulator::reset()
{
    m_routing = vtrix::firstPorts<vtrix::Input>(m_size);
    m_presets.fill(m_routing);
    m_inputEdids.fill(QByteArray(vtrix::edidSize, '\xFF'));
    m_fixedAddress.reset();
}

Result<> addDemoMatrices(Rig &rig)
{
    auto matrix = std::make_unique<VtrixSimulator>();
    const QByteArray displays[] = {
        demoEdid("4K60-7.1", "LED Processor"),      demoEdid("1080p60-stereo", "Lobby Display"),
        demoEdid("WUXGA-stereo", "Projector L"),    demoEdid("WUXGA-stereo", "Projector R"),
        demoEdid("720p60-stereo", "Stage Monitor"), demoEdid("4K30-stereo", "Green Room TV"),
        demoEdid("1080p50-7.1", "Recorder"),        {}};
    for (const vtrix::Output output : vtrix::Output::all())
        matrix->plugDisplay(output, displays[output.index()]);
    matrix->setPace(9600);

    const Result<QString> address = matrix->serve(9600);
    if (!address)
        return address.error();
    const vtrix::Settings settings{{"Lectern", "Playback A", "Playback B", "Camera 1", "Camera 2",
                                    "Video call", "Signage", "Guest laptop"},
                                   {"LED wall", "Lobby", "Projector left", "Projector right",
                                    "Confidence", "Green room", "Recorder", "Spare"},
                                   {"Walk-in", "Keynote", "Panel"}};
    rig.add({"matrix", "matrix", "Stage matrix", *address, {}, settings.toJson()},
            std::move(matrix));
    return Done{};
}

} // namespace rackside::sim
