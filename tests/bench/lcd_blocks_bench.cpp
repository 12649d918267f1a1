// The blocks of a 20 MiB file: through the real hidapi under umockdev, beside a bare hid_write
// loop on the same virtual device; and into the simulator in this process.
#include "core/haf700/client.h"
#include "core/link/hid_worker.h"
#include "core/sim/haf700_simulator.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"
#include "tests/support/usb/virtual_screen.h"

#include <QCoreApplication>

#include <cstdio>

#include <hidapi.h>

namespace rackside::test {
namespace {

constexpr qint64 fileSize = 20 * mebibyte;

double megabytesPerSecond(Clock::time_point start)
{
    return static_cast<double>(fileSize) / 1e6 / secondsSince(start);
}

// From the first block until the last has left.
double uploadRate(const std::shared_ptr<HidBackend> &backend)
{
    HidWorker worker(backend);
    haf700::Client client("LCD", worker, {});
    Clock::time_point start;
    double rate = 0;
    QObject::connect(&client, &haf700::Client::uploadAdvanced,
                     [&](haf700::Stage stage, qint64 sent) {
                         if (stage == haf700::Stage::Sending && sent == 0)
                             start = Clock::now();
                         if (stage == haf700::Stage::Sending && sent == fileSize)
                             rate = megabytesPerSecond(start);
                     });
    Result<> done = await(client.connectDevice());
    if (done)
        done = await(client.upload({}, media::Format::Mp4, QByteArray(fileSize, 'x')));
    if (!done)
        qFatal("%s", qPrintable(done.error().message.english()));
    return rate;
}

double bareRate()
{
    const std::unique_ptr<hid_device, decltype(&hid_close)> device(hid_open_path("/dev/hidraw1"),
                                                                   hid_close);
    const QByteArray file(fileSize, 'x');
    const QByteArray report = haf700::Block::of(file, 0, 1, haf700::BlockType::Any).encode();
    const Clock::time_point start = Clock::now();
    for (int block = 0; block < haf700::Block::countFor(fileSize); ++block) {
        if (!device
            || hid_write(device.get(), reinterpret_cast<const unsigned char *>(report.data()),
                         report.size())
                   < 0)
            qFatal("hid_write failed.");
    }
    return megabytesPerSecond(start);
}

void benchmarkBlocks()
{
    sim::Haf700Simulator screen("bench");
    printFigure("LCD blocks into the simulator",
                uploadRate(sim::makeSimulatedHidBackend({screen.port()})), "MB/s", atLeast(8));

    const VirtualScreen usb(screen.port(), "bench");
    const auto rateOf = [&usb](const QString &mode) {
        const ProgramRun run =
            runProgram("env", usb.inside({QCoreApplication::applicationFilePath(), mode}));
        if (run.exitCode != 0)
            qFatal("%s", qPrintable(run.errors));
        return run.output.toDouble();
    };
    QList<double> ours;
    QList<double> bare;
    for (int round = 0; round < 5; ++round) {
        ours.append(rateOf("client"));
        bare.append(rateOf("bare"));
    }
    printRatio("LCD blocks through hidapi", percentile(ours, 0.5), percentile(bare, 0.5), "MB/s",
               atLeast(0.9));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QString mode = QCoreApplication::arguments().value(1);
    if (mode.isEmpty())
        rackside::test::benchmarkBlocks();
    else
        std::printf("%f", mode == "bare"
                              ? rackside::test::bareRate()
                              : rackside::test::uploadRate(rackside::makeHidapiBackend()));
    return 0;
}
