// Reads and writes an EDID over a simulated 9600-baud line, beside the time that the bytes take.
#include "core/edid/compose.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/measure.h"
#include "tests/support/test.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    using namespace rackside;
    using namespace rackside::test;
    const QCoreApplication application(argc, argv);

    constexpr int baudRate = 9600;
    const edid::Edid content = edid::standardEdids().last().edid;
    sim::VtrixSimulator unit;
    unit.plugDisplay({}, content.bytes());
    unit.setPace(baudRate);
    vtrix::Client client("Matrix",
                         makeLink(*unit.serveSerial(baudRate), {}, vtrix::Client::linkDefaults()));
    if (!await(client.connectDevice()))
        return 1;

    QList<double> reads;
    QList<double> writes;
    for (int round = 0; round < 9; ++round) {
        Clock::time_point start = Clock::now();
        const Result<edid::Edid> read = await(client.readEdid({}));
        reads.append(secondsSince(start));
        start = Clock::now();
        const Result<> written = await(client.writeEdid({}, content));
        writes.append(secondsSince(start));
        if (!read || !written || *read != content || unit.inputEdid({}) != content.bytes())
            return 1;
    }
    // A frame is 9 bytes, or 25 with a row in it, and a byte is 10 bits.
    const auto wireTime = [](int bytesPerRow) {
        return vtrix::edidRows * bytesPerRow * 10.0 / baudRate;
    };
    printRatio("EDID read, median of 9, against the wire time", percentile(reads, 0.5),
               wireTime(9 + 25), "s", atMost(1.10));
    printRatio("EDID write, median of 9, against the wire time", percentile(writes, 0.5),
               wireTime(25 + 25), "s", atMost(1.10));
    return 0;
}
