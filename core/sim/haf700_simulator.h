// A HAF700II screen with the quirks of the real one: a mouse beside the display interface, a zero
// checksum in every reply, a block acknowledgement without a blank line, a commit that reports
// success even after refused blocks, and a keep-alive timer that ends anything but the slots.
#pragma once

#include "core/base/one_shot.h"
#include "core/haf700/commands.h"
#include "core/sim/hid_port.h"
#include "core/sim/simulator.h"

namespace rackside::sim {

class Rig;

class Haf700Simulator : public Simulator
{
    Q_OBJECT

public:
    enum class Mode { Offline, Live, Background, Transfer };

    struct Memory
    {
        int brightness = 80;
        int degree = 0;
        int keepAliveSeconds = 5;
        bool displayInSleep = false;
        QString serialNumber{};
        QString colour = "0XFF0K";
        QMap<QString, QByteArray> files{};
    };

    struct Behaviour
    {
        Milliseconds commitTime = 0ms;
        Milliseconds blockAckDelay = 0ms;
        bool refusesBlocks = false;
        bool losesFiles = false; // It reports success and stores nothing.
        bool isSilent = false;
    };

    explicit Haf700Simulator(QString usbSerialNumber);

    const std::shared_ptr<HidPort> &port() const { return m_port; }
    void addQuirk(Quirk quirk) override;
    void plugIn();
    void unplug();
    // Drops off the bus and comes back.
    void reboot();

    Memory &memory() { return m_memory; }
    Behaviour &behaviour() { return m_behaviour; }
    Mode mode() const { return m_mode; }

Q_SIGNALS:
    void commandReceived(const QByteArray &name, const QJsonObject &body);
    void blockReceived(int index, int count);
    void frameShown(const QByteArray &jpeg);

private:
    void handle(const QByteArray &report);
    void handleCommand(const haf700::Message &message);
    void commit(const QString &fileName);
    bool ignores(const QByteArray &name, const QJsonObject &body) const;
    bool changeSetting(const QByteArray &name, const QJsonObject &body);
    void handleBlock(const haf700::Block &block);
    QByteArray parametersJson() const;
    void answer(const QByteArray &text, Milliseconds delay = 0ms);
    void enter(Mode mode);
    void noteSignOfLife();

    QString m_usbSerialNumber;
    std::shared_ptr<HidPort> m_port;
    Memory m_memory;
    Behaviour m_behaviour;
    OneShot m_keepAlive{this, [this] { enter(Mode::Offline); }};
    Clock::time_point m_busyUntil;
    Mode m_mode = Mode::Offline;
    QJsonObject m_announced;
    QByteArray m_incoming;
    int m_nextBlock = 0;
    bool m_fileIsWhole = false;
};

Result<> addDemoScreens(Rig &rig);

} // namespace rackside::sim
