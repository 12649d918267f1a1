#include "core/sim/haf700_simulator.h"

#include "core/haf700/units.h"
#include "core/sim/rig.h"

#include <QJsonDocument>

namespace rackside::sim {
namespace {

bool deleteFile(Haf700Simulator::Memory &memory, const QString &name)
{
    if (name != "all")
        return memory.files.remove(name) > 0;
    memory.files.removeIf([](const QMap<QString, QByteArray>::iterator &file) {
        return file.key().startsWith("suspend_");
    });
    return true;
}

} // namespace

Haf700Simulator::Haf700Simulator(QString usbSerialNumber)
    : m_usbSerialNumber(std::move(usbSerialNumber)), m_port(std::make_shared<HidPort>())
{
    m_memory.serialNumber = m_usbSerialNumber.toUpper();
    m_port->setFeature(QByteArray::fromHex("01 0100 02010907"));
    m_port->setFeature(
        QByteArray::fromHex("14 01020001 020101 0302e001 0402e001 050103 06011e 070102"
                            "080102 090400004001 0a02e803 0b020103 0c0101 0d0101"));
    connect(
        m_port.get(), &HidPort::written, this,
        [this] {
            for (const QByteArray &report : m_port->takeWritten()) {
                if (!m_behaviour.isSilent && !m_port->interfaces().isEmpty())
                    handle(report);
            }
        },
        Qt::QueuedConnection);
    connect(&outbox(), &Outbox::due, m_port.get(), &HidPort::sendReport);
    connect(&outbox(), &Outbox::linkCut, this, &Haf700Simulator::reboot);
    plugIn();
}

void Haf700Simulator::addQuirk(Quirk quirk)
{
    Simulator::addQuirk(quirk);
    if (quirk == Quirk::LcdNoFeatures)
        m_port->clearFeatures();
}

void Haf700Simulator::plugIn()
{
    constexpr quint16 desktopUsagePage = 0x0001;
    const QString path = "simulated:" + m_usbSerialNumber;
    m_port->plugIn(
        {{haf700::screenProduct, path, m_usbSerialNumber, 0, haf700::displayUsagePage},
         {haf700::screenProduct, path + ":mouse", m_usbSerialNumber, 1, desktopUsagePage}});
}

void Haf700Simulator::unplug()
{
    m_port->unplug();
    outbox().clear();
    enter(Mode::Offline);
}

void Haf700Simulator::reboot()
{
    unplug();
    QTimer::singleShot(20ms, this, &Haf700Simulator::plugIn);
}

void Haf700Simulator::enter(Mode mode)
{
    m_mode = mode;
    if (mode == Mode::Offline)
        m_announced = {};
    noteSignOfLife();
}

void Haf700Simulator::noteSignOfLife()
{
    if (m_mode == Mode::Offline || m_memory.keepAliveSeconds == 0)
        m_keepAlive.stop();
    else
        m_keepAlive.start(std::chrono::seconds(m_memory.keepAliveSeconds));
}

void Haf700Simulator::answer(const QByteArray &text, Milliseconds delay)
{
    outbox().send(*haf700::wrapText(haf700::ReportId::Reply, text), delay);
}

void Haf700Simulator::handle(const QByteArray &report)
{
    if (report == haf700::encodeSubcommand(haf700::Subcommand::FactoryReset)) {
        m_memory = {.serialNumber = m_memory.serialNumber, .colour = m_memory.colour};
        return reboot();
    }
    if (report == haf700::encodeSubcommand(haf700::Subcommand::Reboot))
        return reboot();
    if (report.size() != haf700::reportSize || Clock::now() < m_busyUntil)
        return;
    if (const std::optional<haf700::Block> block = haf700::Block::decode(report))
        handleBlock(*block);
    else if (const std::optional<QByteArray> text =
                 haf700::unwrapText(haf700::ReportId::Command, report))
        handleCommand(haf700::Message::parse(*text));
}

void Haf700Simulator::handleCommand(const haf700::Message &message)
{
    const QByteArray name = message.startLine.split(' ').value(1);
    const QJsonObject &body = message.body;
    const QString fileName = body["fileName"].toString();
    const QByteArray ack =
        "AckNumber=" + QByteArray::number(message.headers["SeqNumber"].toUInt() + 1) + "\r\n";
    const auto reply = [&](const QByteArray &json, Milliseconds delay = 0ms) {
        answer("1 200\r\n" + ack + "ContentType=" + (json.isEmpty() ? "" : "json")
                   + "\r\nContentLength=" + QByteArray::number(json.size()) + "\r\n\r\n" + json,
               delay);
    };
    const auto compact = [](const QJsonObject &json) {
        return QJsonDocument(json).toJson(QJsonDocument::Compact);
    };
    const QByteArray success = R"({"state":"success"})";

    if (ignores(name, body)) {
        // As if it had not come.
    } else if (name == "param") {
        reply(parametersJson());
    } else if (name == "getDeviceSN" || name == "getSKUColor") {
        reply(name == "getDeviceSN" ? compact({{"sn", m_memory.serialNumber}})
                                    : compact({{"color", m_memory.colour}}));
    } else if (name == "realtimeDisplay") {
        enter(body["enable"].toBool() ? Mode::Live : Mode::Offline);
        reply(success);
    } else if (name == "transport") {
        const bool isBackground = body["type"] == "media" && !fileName.endsWith(".osd");
        enter(isBackground ? Mode::Background : Mode::Transfer);
        m_announced = body;
        m_fileIsWhole = false;
        reply(R"({"state":"success","blockMaxSize":1024})");
    } else if (name == "transported") {
        commit(fileName);
        if (!has(Quirk::LcdSilentCommit))
            reply(success, m_behaviour.commitTime);
    } else if (name == "delMedia" && deleteFile(m_memory, fileName)) {
        const Milliseconds time = has(Quirk::LcdSlowDelete) ? hastened(5s) : 0ms;
        m_busyUntil = Clock::now() + time;
        reply(success, time);
    } else if (changeSetting(name, body)) {
        reply({});
    } else {
        answer("1 400\r\n" + ack);
    }
    Q_EMIT commandReceived(name, body);
}

bool Haf700Simulator::ignores(const QByteArray &name, const QJsonObject &body) const
{
    if (name == "delMedia") {
        return has(Quirk::LcdSilentDelete) && body["fileName"] != "all"
               && !m_memory.files.contains(body["fileName"].toString());
    }
    if (name == "realtimeDisplay")
        return has(Quirk::LcdSilentRepeat) && m_mode == Mode::Offline && !body["enable"].toBool();
    return has(Quirk::LcdNoLabels) && name.startsWith("get");
}

void Haf700Simulator::commit(const QString &fileName)
{
    if (m_fileIsWhole && m_announced["fileName"] == fileName && !m_behaviour.losesFiles)
        m_memory.files[fileName] = m_incoming;
    if (std::exchange(m_announced, {})["type"] == "firmware" && has(Quirk::LcdBootloader)) {
        unplug();
        m_port->plugIn({{haf700::bootloaderProduct}});
    }
    noteSignOfLife();
}

bool Haf700Simulator::changeSetting(const QByteArray &name, const QJsonObject &body)
{
    if (name == "brightness")
        m_memory.brightness = body["value"].toInt();
    else if (name == "rotate")
        m_memory.degree = body["degree"].toInt();
    else if (name == "timeout" && !has(Quirk::LcdFixedTimeout))
        m_memory.keepAliveSeconds = body["value"].toInt();
    else if (name == "displayInSleep")
        m_memory.displayInSleep = body["enable"].toBool();
    else if (name == "setDeviceSN")
        m_memory.serialNumber = body["sn"].toString();
    else if (name == "setSKUColor")
        m_memory.colour = body["color"].toString();
    else if (name == "timestamp")
        noteSignOfLife();
    else
        return false;
    return true;
}

void Haf700Simulator::handleBlock(const haf700::Block &block)
{
    if (block.index == 0) {
        m_incoming.clear();
        m_nextBlock = 0;
    }
    if (block.index == m_nextBlock) {
        m_incoming.append(block.payload);
        ++m_nextBlock;
    }
    Q_EMIT blockReceived(block.index, block.count);
    if (block.index + 1 < block.count)
        return;

    const bool isFrame = m_mode == Mode::Live && block.type == haf700::BlockType::Jpeg;
    const bool isWhole = m_nextBlock == block.count && !m_behaviour.refusesBlocks;
    m_fileIsWhole =
        isWhole && !isFrame && m_announced["fileSize"].toInteger(-1) == m_incoming.size();
    if (isFrame && isWhole) {
        noteSignOfLife();
        Q_EMIT frameShown(m_incoming);
    }
    const bool accepted = isFrame ? isWhole : m_fileIsWhole;
    if (block.type != haf700::BlockType::Jpeg && has(Quirk::LcdNoVideoAck))
        return;
    answer(QByteArray(accepted ? "1 200" : "1 400") + "\r\nAckNumber=0\r\n",
           m_behaviour.blockAckDelay);
}

QByteArray Haf700Simulator::parametersJson() const
{
    QStringList flags;
    for (const haf700::Slot slot : haf700::Slot::all()) {
        const QString stem = QString("suspend_%1.").arg(slot.index());
        flags.append(m_memory.files.contains(stem + "jpg") || m_memory.files.contains(stem + "mp4")
                         ? "1"
                         : "0");
    }
    const int count = has(Quirk::LcdThreeSlots) ? 3 : haf700::Slot::count;
    const QString middle = QString(R"("degree": %1,"osdState": %2,"keepAliveTimeout": %3,)")
                               .arg(m_memory.degree)
                               .arg(m_memory.files.contains("overlay.osd") ? 1 : 0)
                               .arg(m_memory.keepAliveSeconds);
    return QString(R"({"brightness": %1,%2"maxSuspendMediaCount": %3,"displayInSleep": %4,)"
                   R"("suspendMediaActive": [%5]})")
        .arg(m_memory.brightness)
        .arg(has(Quirk::LcdShortStatus) ? QString() : middle)
        .arg(count)
        .arg(m_memory.displayInSleep ? 1 : 0)
        .arg(flags.first(count).join(','))
        .toLatin1();
}

Result<> addDemoScreens(Rig &rig)
{
    const QString serialNumber = "demo-0001";
    auto screen = std::make_unique<Haf700Simulator>(serialNumber);
    screen->memory().files["suspend_0.mp4"] = "the factory animation";
    screen->behaviour().commitTime = 576ms;
    screen->port()->setWriteTime(170us); // About the 4.4 MB/s of a real unit.
    rig.add({"lcd", "lcd", "Media server", serialNumber}, std::move(screen));
    return Done{};
}

} // namespace rackside::sim
