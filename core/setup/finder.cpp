#include "core/setup/finder.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

bool takesSerialPorts(const std::shared_ptr<Kind> &kind)
{
    return kind->addressing() == Kind::Addressing::Port;
}

} // namespace

Finder::Finder(Rack &rack, Kinds kinds, SerialPortLister listPorts)
    : m_rack(rack), m_kinds(std::move(kinds)), m_listPorts(std::move(listPorts))
{}

Finder::~Finder()
{
    m_search.reset();
    m_questions.clear();
}

void Finder::search(const std::optional<Adapter> &adapter)
{
    m_search.emplace();
    m_troubles.clear();
    for (const Finding &finding : std::as_const(m_findings)) {
        if (!finding.isSerialPort)
            m_questions.erase(finding.key());
    }
    m_findings.removeIf([](const Finding &finding) { return !finding.isSerialPort; });

    const bool listsPorts = std::ranges::any_of(m_kinds, takesSerialPorts);
    m_partsUnderWay = static_cast<int>(m_kinds.size()) + (listsPorts ? 1 : 0);
    Q_EMIT changed();
    if (listsPorts)
        searchSerialPorts();
    for (const std::shared_ptr<Kind> &kind : std::as_const(m_kinds))
        searchKind(kind.get(), adapter);
}

Task<> Finder::searchKind(Kind *kind, std::optional<Adapter> adapter)
{
    const Result<Findings> found = co_await kind->search(&m_rack, adapter, &*m_search);
    if (found.wasCalledOff())
        co_return;
    if (!found)
        m_troubles.append(found.error().message);
    for (Finding finding : found ? *found : Findings()) {
        if (const std::optional<DeviceEntry> user = m_rack.userOf(finding.entry)) {
            finding.usedBy = user->id;
            finding.canBeAsked = false;
            if (finding.model.isEmpty())
                finding.model = m_rack.device(user->id)->identity();
        }
        m_findings.append(finding);
    }
    --m_partsUnderWay;
    Q_EMIT changed();
}

Task<> Finder::searchSerialPorts()
{
    const auto list = [listPorts = m_listPorts] {
        return Result<QList<SerialPortInfo>>(listPorts());
    };
    const Pending<QList<SerialPortInfo>> listing = m_search->inBackground(list);
    const Result<QList<SerialPortInfo>> ports = co_await listing;
    if (!ports)
        co_return;

    // What an adapter has answered holds for as long as it stays plugged in.
    for (const Finding &before : Findings(m_findings)) {
        const auto isStillThere = [&before](const SerialPortInfo &port) {
            return port.path == before.entry.address && port.usb == before.entry.usb;
        };
        if (before.isSerialPort && std::ranges::none_of(*ports, isStillThere)) {
            m_questions.erase(before.key());
            m_findings.removeIf([&](const Finding &any) { return any.key() == before.key(); });
        }
    }
    for (const SerialPortInfo &port : *ports) {
        Finding finding{.entry = {.id = {}, .kind = {}, .address = port.path, .usb = port.usb},
                        .model = port.description,
                        .isSerialPort = true,
                        .usedBy = userOfPort(port, *ports)};
        finding.canBeAsked = finding.usedBy.isEmpty();
        if (!find(finding.key()))
            m_findings.append(finding);
    }
    --m_partsUnderWay;
    Q_EMIT changed();
}

// By the adapter and not by its path, which another one may have taken over.
QString Finder::userOfPort(const SerialPortInfo &port, const QList<SerialPortInfo> &ports) const
{
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        if (m_rack.kindOf(entry.id).addressing() != Kind::Addressing::Port)
            continue;
        const Result<SerialEndpoint> own = locateSerialPort({entry.address, entry.usb}, ports);
        if (own && own->path == port.path)
            return entry.id;
    }
    return {};
}

void Finder::ask(const QString &key)
{
    Finding *finding = find(key);
    if (!finding || !finding->canBeAsked || finding->isBeingAsked)
        return;
    finding->isBeingAsked = true;
    finding->trouble = {};
    askInTurn(*finding, &m_questions[key]);
    Q_EMIT changed();
}

void Finder::stopAsking(const QString &key)
{
    m_questions.erase(key);
    if (Finding *finding = find(key); finding && std::exchange(finding->isBeingAsked, false))
        Q_EMIT changed();
}

// It ends at the first answer, so that a device hears as little as can be of other protocols.
Task<> Finder::askInTurn(Finding asked, FlowScope *flows)
{
    DeviceEntry entry = asked.entry;
    Result<Phrase> model = FlowScope::cancelled();
    Phrases tried;
    for (const std::shared_ptr<Kind> &kind : std::as_const(m_kinds)) {
        if (asked.isSerialPort ? !takesSerialPorts(kind) : kind->key() != asked.entry.kind)
            continue;
        entry.kind = kind->key();
        tried.append(kind->name());
        model = co_await modelOf(entry, flows);
        if (!model.wentUnanswered())
            break;
    }
    if (flows->isClosed())
        co_return;

    Finding &finding = *find(asked.key());
    finding.isBeingAsked = false;
    finding.canBeAsked = finding.isSerialPort && !model;
    if (model) {
        finding.entry = entry;
        finding.model = *model;
    } else if (finding.isSerialPort && model.wentUnanswered()) {
        finding.trouble = Tr::tr("Nothing answered as one of these: %1. Check the device's power, "
                                 "and try a crossed cable in place of a straight one.")
                              .arg(joined(tried, ", "));
    } else {
        finding.trouble = model.error().message;
    }
    Q_EMIT changed();
}

Task<Result<Phrase>> Finder::modelOf(DeviceEntry entry, FlowScope *flows)
{
    entry.name = entry.address;
    const std::unique_ptr<Device> device = m_rack.kind(entry.kind)->makeClient(entry, m_rack);
    device->setTrafficLog(m_rack.log());
    device->setReconnects(false);
    device->setFollowsState(false);
    const Pending<> connecting = flows->follow(device->connectDevice());
    const Result<> connected = co_await connecting;
    if (!connected)
        co_return Error{connected.error().code, device->sentenceOf(connected.error())};
    co_return device->identity();
}

Finding *Finder::find(const QString &key)
{
    const auto found = std::ranges::find(m_findings, key, &Finding::key);
    return found == m_findings.end() ? nullptr : &*found;
}

} // namespace rackside
