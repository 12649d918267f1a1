// A client and its simulated screen behind the HID worker, with the times shortened.
#pragma once

#include "core/haf700/uploader.h"
#include "core/link/hid_worker.h"
#include "core/sim/haf700_simulator.h"
#include "tests/support/test.h"

namespace rackside::test {

struct ScreenFixture
{
    ScreenFixture()
    {
        client.setTiming({.pollInterval = 30ms, .firstRetry = 5ms, .longestRetry = 20ms});
        client.setPacing({1ms, 5ms, 5ms, 1ms, 2s, 10s, 40ms, 1s});
        QObject::connect(&screen, &sim::Haf700Simulator::commandReceived, &client,
                         [this](const QByteArray &name) {
                             if (name != "param")
                                 commands.append(name);
                         });
    }

    Result<> connect() { return await(client.connectDevice()); }
    QMap<QString, QByteArray> &files() { return screen.memory().files; }
    std::optional<bool> isFilled(int number) const
    {
        return client.state().filled[number - 1].confirmed();
    }

    static haf700::Place slot(int number) { return {.slot = *haf700::Slot::fromNumber(number)}; }
    Task<Result<>> upload(int number, const QByteArray &bytes,
                          media::Format format = media::Format::Jpeg)
    {
        return client.upload(slot(number), format, bytes);
    }

    sim::Haf700Simulator screen{"unit-1"};
    HidWorker worker{sim::makeSimulatedHidBackend({screen.port()})};
    haf700::Client client{"LCD", worker, {}};
    QByteArrayList commands;
};

} // namespace rackside::test
