#include "core/sim/mctrl_simulator.h"

#include "core/base/bytes.h"
#include "core/link/adapter.h"
#include "core/mctrl/discovery.h"
#include "core/mctrl/layout_record.h"
#include "core/sim/mctrl_records.h"
#include "core/sim/rig.h"

#include <QNetworkDatagram>

#include <algorithm>

namespace rackside::sim {
namespace {

constexpr quint32 factoryResetAddress = 0x01000002;

void putBytes(MctrlSimulator::Memory &memory, quint32 address, const QByteArray &bytes)
{
    for (const char byte : bytes)
        memory[address++] = static_cast<quint8>(byte);
}

QByteArray littleEndian16(int value)
{
    return ByteWriter(ByteOrder::Little).u16(value).written();
}

} // namespace

MctrlSimulator::MctrlSimulator(quint16 modelId, const QList<int> &cabinets)
    : StreamSimulator(mctrl::scanRequest), m_model(mctrl::Model::fromId(modelId))
{
    namespace reg = mctrl::reg;
    putBytes(m_controller, reg::modelId.address, littleEndian16(modelId));
    putBytes(m_controller, reg::serialNumber.address, QByteArray::fromHex("1100230712345678"));
    putBytes(m_controller, reg::firmware.address, QByteArray::fromHex("04060100"));
    fitInputs();

    Memory card;
    putBytes(card, reg::cardModel.address, QByteArray::fromHex("054104020001"));
    putBytes(card, reg::levels.address - 1, QByteArray::fromHex("1cccffffffff")); // Gamma first.
    putBytes(card, reg::blackout.address, QByteArray(3, '\0'));
    putBytes(card, reg::bitErrors.address, QByteArray(3, '\xFF')); // It is not counting.
    putBytes(card, reg::cardFpga.address, QByteArray::fromHex("04060200"));
    putBytes(card, reg::cardMcu.address, QByteArray::fromHex("04060100"));
    for (const mctrl::Port port : mctrl::Port::all()) {
        const int count = cabinets.value(port.index());
        if (const std::optional<mctrl::Register> place = reg::configuredCards(port))
            putBytes(m_controller, place->address, littleEndian16(count));
        m_cabinets.append(QList<Card>(count, {card, card}));
        for (int position = 0; position < count; ++position)
            setHealth(port.index(), position, 36 + (position * 5 + port.index() * 3) % 14 / 2.0,
                      4.9 - position % 3 / 10.0);
    }
}

void MctrlSimulator::fitInputs()
{
    namespace reg = mctrl::reg;
    if (m_model.ownMode)
        putBytes(m_controller, m_model.ownMode->place.address, m_model.ownMode->normal);
    if (m_model.presetPlace)
        m_controller[m_model.presetPlace->address] = 0;
    if (m_model.socketsPlace) {
        putBytes(m_controller, m_model.socketsPlace->address,
                 QByteArray(m_model.socketsPlace->size, '\0'));
        setSocket(0, {1920, 1080}, 60);
        setSocket(1, {3840, 1080}, 50);
    }
    if (m_model.inputs.isEmpty())
        return;
    const mctrl::Input *hdmi = m_model.input(mctrl::Source::Hdmi);
    m_controller[m_model.inputPlace->address] =
        (hdmi ? *hdmi : m_model.inputs.first()).codes.last();
    if (!m_model.isMctrl())
        return;
    m_controller[reg::signalMask.address] = 0x06; // HDMI and DVI.
    setFeed({1920, 1080}, 60);
    for (const mctrl::Register &place : reg::backups)
        m_controller[place.address] = 0;
}

// It can be written, and reads like a register that is not there.
bool MctrlSimulator::isProcessorsOwn(quint32 address) const
{
    const auto isAt = [address](const std::optional<mctrl::Register> &place) {
        return place && place->address == address;
    };
    return !m_model.isMctrl()
           && (isAt(m_model.inputPlace) || isAt(m_model.presetPlace)
               || (m_model.ownMode && isAt(m_model.ownMode->place)));
}

void MctrlSimulator::setSocket(int index, const QSize &size, double hertz)
{
    putBytes(m_controller, m_model.socketsPlace->address + index * mctrl::Socket::size + 4,
             littleEndian16(size.width()) + littleEndian16(size.height())
                 + littleEndian16(qRound(1e6 / hertz)));
}

Result<> MctrlSimulator::answerScans(const QHostAddress &listenOn, const QHostAddress &ownAddress)
{
    connect(&m_scanSocket, &QUdpSocket::readyRead, this, [this] {
        while (m_scanSocket.hasPendingDatagrams()) {
            const QNetworkDatagram question = m_scanSocket.receiveDatagram(64);
            if (question.data() == mctrl::discoveryQuestion.toByteArray()) {
                m_answerSocket.writeDatagram(mctrl::discoveryAnswer.toByteArray() + "App,0161",
                                             question.senderAddress(), question.senderPort());
            }
        }
    });
    const Result<> bound = bindShared(m_answerSocket, ownAddress, mctrl::discoveryPort);
    return bound ? bindShared(m_scanSocket, listenOn, mctrl::discoveryPort) : bound;
}

std::optional<int> MctrlSimulator::onEveryCabinet(const mctrl::Register &place) const
{
    std::optional<int> shared;
    for (const QList<Card> &chain : m_cabinets) {
        for (const Card &card : chain) {
            const int value = card.live.at(place.address);
            if (std::exchange(shared, value).value_or(value) != value)
                return std::nullopt;
        }
    }
    return shared;
}

void MctrlSimulator::setOnEveryCabinet(const mctrl::Register &place, quint8 value)
{
    for (QList<Card> &chain : m_cabinets) {
        for (Card &card : chain)
            card.live[place.address] = value;
    }
}

void MctrlSimulator::setHealth(int portIndex, int position, double celsius, double volts)
{
    constexpr quint8 valid = 0x80;
    const QByteArray bytes = ByteWriter(ByteOrder::Little)
                                 .u8(valid | (celsius < 0 ? 1 : 0))
                                 .u8(qRound(std::abs(celsius) * 2))
                                 .u8(0)
                                 .u8(valid | qRound(volts * 10))
                                 .written();
    Card &card = m_cabinets[portIndex][position];
    putBytes(card.live, mctrl::reg::health.address, bytes);
    putBytes(card.stored, mctrl::reg::health.address, bytes);
}

void MctrlSimulator::storeLayout(const QByteArray &record)
{
    putBytes(m_controller, mctrl::layoutAddress, record);
}

void MctrlSimulator::setFeed(const QSize &size, double hertz)
{
    putBytes(m_controller, mctrl::reg::inputSize.address,
             littleEndian16(size.width()) + littleEndian16(size.height()));
    putBytes(m_controller, mctrl::reg::framePeriod.address,
             littleEndian16(static_cast<int>(1e6 / hertz)));
}

void MctrlSimulator::breakChain(int portIndex, std::optional<int> position)
{
    if (position)
        m_breaks[portIndex] = *position;
    else
        m_breaks.erase(portIndex);
}

void MctrlSimulator::setDeaf(int portIndex, int position, const mctrl::Register &place, bool isDeaf)
{
    std::set<quint32> &unanswered = m_cabinets[portIndex][position].unanswered;
    if (isDeaf)
        unanswered.insert(place.address);
    else
        unanswered.erase(place.address);
}

void MctrlSimulator::reboot()
{
    cutLink();
    for (QList<Card> &chain : m_cabinets) {
        for (Card &card : chain)
            card.live = card.stored;
    }
}

QList<MctrlSimulator::Card *> MctrlSimulator::cardsAt(const mctrl::Destination &destination)
{
    QList<Card *> cards;
    for (int port = 0; port < m_cabinets.size(); ++port) {
        if (destination.port != port && destination.port != mctrl::Destination::allPorts)
            continue;
        const qsizetype reached =
            m_breaks.contains(port) ? m_breaks[port] : m_cabinets[port].size();
        for (int position = 0; position < reached; ++position) {
            if (destination.card == position || destination.card == mctrl::Destination::allCards)
                cards.append(&m_cabinets[port][position]);
        }
    }
    return cards;
}

void MctrlSimulator::handle(const QByteArray &frame)
{
    const mctrl::Frame request = *mctrl::decodeUnchecked(frame);
    mctrl::Frame answer = request;
    answer.isReply = true;
    answer.data.clear();
    if (!mctrl::hasValidSum(frame) && !has(Quirk::WallUncheckedSums))
        return acknowledge(answer, mctrl::Status::BadRequestSum);
    if (const quint8 to = request.destination.controller;
        to != 0 && to != mctrl::Destination::allControllers)
        return; // No answer of a second controller is on record.
    if (m_next && request.isWrite && request.destination.controller != 0)
        m_next->handle(frame);
    if (request.target != mctrl::Target::SendingCard)
        return handleForCabinets(request, answer);
    if (!request.isWrite)
        return answerRead(answer, m_controller);
    handleWrite(request, answer);
}

void MctrlSimulator::handleWrite(const mctrl::Frame &request, const mctrl::Frame &answer)
{
    const bool isOwn = isProcessorsOwn(request.address);
    if (isOwn && has(Quirk::VxRefusedWrites))
        return acknowledge(answer, mctrl::Status::Invalid);
    if (!isOwn || !has(Quirk::VxIgnoredWrites))
        writeController(request);
    const bool isMode = request.address == mctrl::reg::displayMode.address;
    if (!(isOwn ? has(Quirk::VxUnansweredWrites) : isMode && has(Quirk::WallUnansweredMode)))
        acknowledge(answer, mctrl::Status::Done);
}

void MctrlSimulator::acknowledge(mctrl::Frame answer, mctrl::Status status, Milliseconds delay)
{
    answer.status = status;
    if (status == mctrl::Status::NoCard && !answer.isWrite && has(Quirk::WallLeftoverAbsence))
        answer.data = m_lastRead.leftJustified(answer.length, '\0', true);
    else
        answer.length = 0;
    reply(mctrl::encode(answer), delay);
}

void MctrlSimulator::handleForCabinets(const mctrl::Frame &request, mctrl::Frame answer)
{
    const QList<Card *> cards = request.target == mctrl::Target::ReceivingCard
                                    ? cardsAt(request.destination)
                                    : QList<Card *>();
    const bool isBroadcast =
        request.isWrite && request.destination.card == mctrl::Destination::allCards;
    if (cards.isEmpty() && !isBroadcast) {
        if (!has(Quirk::WallSilentAbsence))
            acknowledge(answer, mctrl::Status::NoCard, m_noCardDelay);
        return;
    }
    if (!request.isWrite && cards.first()->unanswered.contains(request.address))
        return;
    if (!request.isWrite)
        return answerRead(answer, cards.first()->live);

    for (Card *card : cards) {
        if (request.address == mctrl::reg::store.address)
            card->stored = card->live;
        else
            putBytes(card->live, request.address, request.data);
    }
    if (request.address == mctrl::reg::blackout.address
        && request.destination.port == mctrl::Destination::allPorts)
        answer.destination.port = 0;
    const bool isToCascade = m_next && request.destination.controller != 0;
    if (isToCascade && has(Quirk::CascadeSilent) && request.address >= mctrl::reg::blackout.address)
        return;
    if (isToCascade && has(Quirk::CascadeEchoes))
        acknowledge(answer, mctrl::Status::Done);
    acknowledge(answer, mctrl::Status::Done);
}

void MctrlSimulator::writeController(const mctrl::Frame &request)
{
    if (request.address == factoryResetAddress)
        ++m_factoryResets;
    if (request.address == mctrl::reg::input.address) {
        const auto takesCode = [&](const mctrl::Input &input) {
            const quint8 code =
                has(Quirk::WallOtherCodes) ? input.codes.last() : input.codes.first();
            return code == byteAt(request.data, 0);
        };
        if (has(Quirk::WallAutomaticInput) || std::ranges::none_of(m_model.inputs, takesCode))
            return;
    }
    if (m_controller.contains(request.address))
        putBytes(m_controller, request.address, request.data);
}

bool MctrlSimulator::hides(const mctrl::Frame &read) const
{
    namespace reg = mctrl::reg;
    if (read.target == mctrl::Target::ReceivingCard) {
        const bool isPicture =
            read.address >= reg::blackout.address && read.address <= reg::freeze.address;
        return (isPicture && has(Quirk::WallHiddenPicture))
               || (read.address == reg::health.address && has(Quirk::WallNoHealth));
    }
    if (isProcessorsOwn(read.address))
        return true;
    if (m_model.socketsPlace && read.address == m_model.socketsPlace->address)
        return has(Quirk::VxNoSockets);
    if (read.address == reg::input.address)
        return has(Quirk::WallHiddenInput);
    if (read.address == reg::displayMode.address)
        return has(Quirk::WallHiddenMode);
    return read.address != reg::modelId.address && has(Quirk::WallNoDetails);
}

quint8 MctrlSimulator::shownByte(const mctrl::Frame &read, quint32 address, quint8 held) const
{
    if (read.target == mctrl::Target::ReceivingCard) {
        const bool isOff = address == mctrl::reg::pattern.address && held <= mctrl::otherPatternOff;
        return isOff && has(Quirk::WallReadsAgeing) ? quint8(mctrl::Pattern::Ageing) : held;
    }
    if (address == mctrl::reg::signalMask.address && has(Quirk::WallInvertedSignals))
        return held ^ 0x7F;
    const auto isCount = [address](mctrl::Port port) {
        const std::optional<mctrl::Register> place = mctrl::reg::configuredCards(port);
        return place && place->address == address;
    };
    const bool isStale = held == 0 && has(Quirk::WallStaleCounts)
                         && std::ranges::any_of(mctrl::Port::all(), isCount);
    return isStale ? 1 : held;
}

void MctrlSimulator::answerRead(mctrl::Frame answer, const Memory &memory)
{
    const bool isOfCabinet = answer.target == mctrl::Target::ReceivingCard;
    if (isOfCabinet && hides(answer))
        return;
    if (isOfCabinet && answer.address == mctrl::reg::levels.address && answer.length > 1
        && has(Quirk::WallHiddenGains))
        return acknowledge(answer, mctrl::Status::Invalid);

    if (memory.contains(answer.address) && !hides(answer)) {
        m_lastRead.clear();
        for (quint32 address = answer.address; address < answer.address + answer.length;
             ++address) {
            const auto byte = memory.find(address);
            m_lastRead.append(static_cast<char>(
                byte == memory.end() ? 0 : shownByte(answer, address, byte->second)));
        }
        if (m_model.socketsPlace && answer.address == m_model.socketsPlace->address
            && has(Quirk::VxShiftedSockets))
            m_lastRead.prepend('\0');
    } else if (has(Quirk::WallSilentRegisters)) {
        return;
    } else if (has(Quirk::WallRefusedRegisters)) {
        return acknowledge(answer, mctrl::Status::Invalid);
    } else if (has(Quirk::WallLongAnswers)) {
        answer.data.fill('\0', answer.length + 13);
        return reply(mctrl::encode(answer));
    } else if (has(Quirk::WallBlankRegisters)) {
        m_lastRead.fill('\xFF', answer.length);
    }
    answer.data = m_lastRead.leftJustified(answer.length, '\0', true);
    reply(mctrl::encode(answer));
}

Result<> addDemoWalls(Rig &rig)
{
    quint8 walls = 0; // It makes their serial numbers differ.
    const auto serve = [&](Rig::Unit unit, std::unique_ptr<MctrlSimulator> wall) -> Result<> {
        // An address of its own lets a scan find it at the standard port.
        Result<QString> address = wall->serveAtOwnAddress(mctrl::tcpPort);
        const QHostAddress own(address ? address->section(':', 0, 0) : QString());
        if (address)
            std::ignore = wall->answerScans(QHostAddress("127.255.255.255"), own);
        else
            address = wall->serveTcp();
        if (!address)
            return address.error();
        unit.address = *address;
        wall->controller()[mctrl::reg::serialNumber.address + 7] += walls++;
        rig.add(unit, std::move(wall));
        return Done{};
    };

    auto stage = std::make_unique<MctrlSimulator>(0x1107, QList{0, 8, 8, 8, 6});
    auto foyer = std::make_unique<MctrlSimulator>(0x1103, QList{6, 6, 6});
    mctrl::Layout arch;
    addChain(arch, 1, {0, 2, 4, 2}, {192, 192});
    addChain(arch, 2, {4, 2, 4, 2}, {192, 192});
    addChain(arch, 3, {0, 1, 8, 1}, {192, 192});
    addChain(arch, 4, {1, 0, 6, 1}, {192, 192});
    stage->storeLayout(nssdRecord(arch));
    mctrl::Layout banner;
    for (int port = 0; port < 3; ++port)
        addChain(banner, port, {2 * port, 0, 2, 3}, {256, 256});
    foyer->storeLayout(dsciRecord(banner));
    foyer->setHealth(0, 3, 67.5, 4.8);
    foyer->setHealth(1, 5, 41, 3.5);
    foyer->breakChain(2, 4);
    auto side = std::make_unique<MctrlSimulator>(0x620C, QList{6, 6});
    mctrl::Layout strip;
    for (int port = 0; port < 2; ++port)
        addChain(strip, port, {0, port, 6, 1}, {256, 256});
    side->storeLayout(nssdRecord(strip));
    Result<> served = serve({"wall", "wall", "Stage wall", {}}, std::move(stage));
    if (served)
        served = serve({"foyer-wall", "wall", "Foyer wall", {}}, std::move(foyer));
    return served ? serve({"side-wall", "wall", "Side wall", {}}, std::move(side)) : served;
}

} // namespace rackside::sim
