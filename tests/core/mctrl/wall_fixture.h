// A client and its simulated controller, with the times shortened.
#pragma once

#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/support/claimer.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace rackside::test {

constexpr Timing quickWall{.replyTimeout = 600ms,
                           .pollInterval = 20ms,
                           .silencesUntilDead = 2,
                           .firstRetry = 5ms,
                           .longestRetry = 20ms};

struct WallFixture
{
    // A client that does not follow the state sends only what a test asks for, and polls rarely.
    explicit WallFixture(bool follows, quint16 modelId = 0x1107,
                         const QList<int> &cabinets = {0, 3, 2}, std::optional<int> baudRate = {})
        : wall(modelId, cabinets),
          client("Wall", makeLink(baudRate ? *wall.serveSerial(*baudRate) : *wall.serveTcp(), {},
                                  mctrl::Client::linkDefaults()))
    {
        Timing timing = quickWall;
        if (!follows)
            timing.pollInterval = 1h;
        client.setTiming(timing);
        client.setFollowsState(follows);
        wall.setNoCardDelay(1ms);
        QObject::connect(&wall, &sim::StreamSimulator::frameReceived, &client,
                         [this](const QByteArray &bytes) {
                             const mctrl::Frame frame = *mctrl::decode(bytes);
                             (frame.isWrite ? writes : reads).append(frame);
                         });
    }

    // Gives the simulator the answers of a real controller with eight cabinets.
    void replayMsd300()
    {
        const QJsonDocument capture =
            QJsonDocument::fromJson(fileContent(sharedPath("captures/msd300.json")));
        const QJsonArray reads = capture["reads"].toArray();
        for (const QJsonValue read : reads) {
            auto &memory =
                read["kind"] == 0 ? wall.controller() : wall.cabinet(0, read["position"].toInt());
            quint32 address = read["address"].toString().toUInt(nullptr, 16);
            for (const char byte : hex(read["data"].toString().toLatin1()))
                memory[address++] = byte;
        }
    }

    // Whether its newest write, or any of its reads, is this frame of a vendor or a capture, but
    // for its sequence number.
    bool sent(const char *bytes) const
    {
        const QByteArray wanted = hex(bytes);
        const auto isIt = [&wanted](mctrl::Frame ours) {
            ours.sequence = wanted[3];
            return mctrl::encode(ours) == wanted;
        };
        return (!writes.isEmpty() && isIt(writes.last())) || std::ranges::any_of(reads, isIt);
    }

    Result<> connect() { return await(client.connectDevice()); }
    const mctrl::WallState &state() const { return client.state(); }

    sim::MctrlSimulator wall;
    mctrl::Client client;
    Claimer claim;
    QList<mctrl::Frame> reads;
    QList<mctrl::Frame> writes;
};

} // namespace rackside::test
