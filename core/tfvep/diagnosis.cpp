#include "core/tfvep/diagnosis.h"

#include "core/base/tr.h"
#include "core/tfvep/client.h"

namespace rackside::tfvep {
namespace {

constexpr double tolerableLossPercent = 5;

bool isPresent(const Evidence &evidence)
{
    return evidence.unit && (evidence.connected || !evidence.unit->isLost());
}

std::optional<SourceStatus> presentStatus(const Evidence &evidence)
{
    return isPresent(evidence) ? evidence.unit->status : std::nullopt;
}

Check checkHeard(const Evidence &evidence)
{
    const Step step = Step::Heard;
    if (isPresent(evidence) && evidence.unit->laterDialect)
        return {step, Verdict::Failed, Tr::tr("Later dialect"), laterDialectNote()};
    if (isPresent(evidence))
        return {step, Verdict::Passed, Tr::tr("On %1").arg(evidence.unit->adapter)};
    if (!evidence.listening)
        return {step, Verdict::Unknown, {}, Tr::tr("Scan or connect to look for it.")};
    const Phrase finding =
        evidence.unit
            ? Tr::tr("Last at %1").arg(evidence.unit->lastSeen.toLocalTime().toString("HH:mm:ss"))
            : Tr::tr("Never");
    // The system may well drop what comes from another subnet.
    if (evidence.adapter && !evidence.adapter->sharesSubnetWith(evidence.address))
        return {step, Verdict::Failed, finding, subnetRemedy(*evidence.adapter, evidence.address)};
    return {step, Verdict::Failed, finding,
            Tr::tr("Check its power and cable, and that the firewall lets UDP port 48689 in.")};
}

Check checkSubnet(const Evidence &evidence)
{
    const Step step = Step::Subnet;
    if (!evidence.adapter) {
        return {step, Verdict::Failed, Tr::tr("Adapter is down"),
                Tr::tr("Plug the adapter in and give it an IPv4 address.")};
    }
    const Adapter &adapter = *evidence.adapter;
    const QString own = QString("%1/%2").arg(adapter.address.toString()).arg(adapter.prefixLength);
    if (adapter.sharesSubnetWith(evidence.address))
        return {step, Verdict::Passed, own};
    return {step, Verdict::Failed, own, subnetRemedy(adapter, evidence.address)};
}

Check checkSignal(const Evidence &evidence)
{
    const Step step = Step::Signal;
    if (isPresent(evidence) && evidence.unit->isReceiver()) {
        return {step, Verdict::Failed, Tr::tr("It is a receiver"),
                Tr::tr("A receiver sends no picture. Choose the sender.")};
    }
    const std::optional<SourceStatus> status = presentStatus(evidence);
    if (!status)
        return {step};
    if (status->hasSignal)
        return {step, Verdict::Passed, status->formatText()};
    return {step, Verdict::Failed, Tr::tr("None"),
            Tr::tr("The sender has no HDMI signal. Check the source and its cable, and set it to "
                   "1080p or less.")};
}

Check checkHdcp(const Evidence &evidence)
{
    const Step step = Step::Hdcp;
    const std::optional<SourceStatus> status = presentStatus(evidence);
    if (!status)
        return {step};
    if (!status->hdcp)
        return {step, Verdict::Passed, Tr::tr("Off")};
    return {step, Verdict::Failed, Tr::tr("On"),
            Tr::tr("The source is protected, so its picture may be withheld (inferred). Turn HDCP "
                   "off at the source.")};
}

Check checkAwake(const Evidence &evidence)
{
    const Step step = Step::Awake;
    if (evidence.connected) {
        return {step, Verdict::Passed,
                evidence.listenOnly ? Tr::tr("Kept by another viewer")
                                    : Tr::tr("Alive reports sent")};
    }
    return {step, Verdict::Unknown, Tr::tr("Not connected"),
            isPresent(evidence) ? Tr::tr("Connect wakes the sender and shows its picture.")
                                : Phrase()};
}

Check checkPackets(const Evidence &evidence)
{
    const Step step = Step::Packets;
    if (evidence.totals.packets == 0 && !evidence.totals.obstacle.isEmpty())
        return {step, Verdict::Failed, Tr::tr("Cannot listen"), evidence.totals.obstacle};
    const std::optional<SourceStatus> status = presentStatus(evidence);
    if (evidence.rates && evidence.rates->packetsPerSecond > 0) {
        return {step, Verdict::Passed,
                Tr::tr("%1 Mbit/s").arg(evidence.rates->mbitPerSecond, 0, 'f', 1)};
    }
    if (!evidence.rates || (status && !status->hasSignal))
        return {step};
    return {step, Verdict::Failed, Tr::tr("None"),
            Tr::tr("No video arrives. Let UDP port 2068 through the firewall, and check that the "
                   "switch passes multicast, or plug straight into the sender.")};
}

Check checkFrames(const Evidence &evidence)
{
    const Step step = Step::Frames;
    const StreamTotals &totals = evidence.totals;
    if (totals.hasLengthBug && !totals.readsAtLinkLevel) {
        return {step, Verdict::Failed, Tr::tr("Length bug"),
                Tr::tr("This sender understates its packets' length, so only 1016 of every 1024 "
                       "bytes get here. Its own receiver is not affected. %1")
                    .arg(totals.obstacle)};
    }
    if (!evidence.rates || evidence.rates->packetsPerSecond == 0)
        return {step};
    const StreamRates &rates = *evidence.rates;
    if (rates.framesPerSecond > 0 && rates.lossPercent() <= tolerableLossPercent) {
        const Phrase rate = Tr::tr("%1 a second").arg(qRound(rates.framesPerSecond));
        return {step, Verdict::Passed,
                totals.hasLengthBug ? Tr::tr("%1, captured past the length bug").arg(rate) : rate};
    }
    return {step, Verdict::Failed,
            rates.framesPerSecond > 0 ? Tr::tr("%1% lost").arg(qRound(rates.lossPercent()))
                                      : Tr::tr("None"),
            Tr::tr("Packets are being lost. Use a wired gigabit adapter, and check that no second "
                   "sender has the same address.")};
}

} // namespace

Phrase Check::title() const
{
    switch (step) {
    case Step::Heard: return Tr::tr("Heard");
    case Step::Subnet: return Tr::tr("Same subnet");
    case Step::Signal: return Tr::tr("HDMI signal");
    case Step::Hdcp: return Tr::tr("HDCP");
    case Step::Awake: return Tr::tr("Awake");
    case Step::Packets: return Tr::tr("Packets arriving");
    case Step::Frames: break;
    }
    return Tr::tr("Whole frames");
}

QList<Check> diagnose(const Evidence &evidence)
{
    return {checkHeard(evidence), checkSubnet(evidence), checkSignal(evidence),
            checkHdcp(evidence),  checkAwake(evidence),  checkPackets(evidence),
            checkFrames(evidence)};
}

Evidence gatherEvidence(const Network &network, const QString &adapter, const QHostAddress &address)
{
    Evidence evidence{.address = address, .listening = network.scannedAdapter() == adapter};
    if (const Result<Adapter> found = findAdapter(adapter, address, network.adapters()))
        evidence.adapter = *found;
    if (const Unit *unit = network.find(adapter, address))
        evidence.unit = *unit;
    return evidence;
}

QList<Check> diagnose(const Client &client)
{
    Evidence evidence = gatherEvidence(client.network(), client.adapterName(), client.address());
    evidence.listening = client.isListening();
    evidence.connected = client.isConnected();
    evidence.listenOnly = client.access() == Access::ListenOnly;
    if (const Stream *stream = client.stream()) {
        evidence.totals = stream->totals();
        evidence.rates = stream->rates();
    }
    return diagnose(evidence);
}

Phrase firstRemedy(const QList<Check> &checks)
{
    const auto failed = std::ranges::find(checks, Verdict::Failed, &Check::verdict);
    return failed == checks.end() ? Phrase() : failed->remedy;
}

Phrase subnetRemedy(const Adapter &adapter, const QHostAddress &unit)
{
    const quint32 address = unit.toIPv4Address();
    const quint32 neighbour = (address & ~0xFFU) | ((address & 0xFF) == 200 ? 201 : 200);
    return Tr::tr("%1 is in another subnet than the unit, which cannot be woken from there. Give "
                  "the adapter a free address such as %2/24.")
        .arg(adapter.name, QHostAddress(neighbour).toString());
}

Phrase laterDialectNote()
{
    return Tr::tr("It speaks a later dialect of the protocol, which is not supported.");
}

Phrase emptyScanRemedy(const QString &adapter)
{
    return Tr::tr("A sender in another subnet may not be heard at all. Give %1 a free address in "
                  "its subnet, such as 192.168.168.200/24 for one that is as it left the factory.")
        .arg(adapter);
}

Phrase supportedGenerations()
{
    return Tr::tr(
        "Supported: extenders with taifatech TF6x0 chips, such as the Lenkeng LKV373 v1 and "
        "V2.0 and their rebadges. The LKV373A (V3, HDbitT) and the LKV383 send H.264 and "
        "will not appear. Receivers usually stay silent.");
}

} // namespace rackside::tfvep
