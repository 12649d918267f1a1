// libFuzzer's entry points. FUZZ_TARGET names the target; without it, the names are printed.
// The first argument is the corpus folder, which gets the target's seeds.
#include "core/base/files.h"
#include "tests/fuzz/targets/targets.h"

#include <QCoreApplication>

#include <cstdio>

namespace {

void (*chosenTarget)(const QByteArray &) = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static int programNameOnly = 1;
    new QCoreApplication(programNameOnly, *argv);
    for (const rackside::test::FuzzTarget &target : rackside::test::fuzzTargets()) {
        if (!qEnvironmentVariableIsSet("FUZZ_TARGET"))
            std::puts(qPrintable(target.name));
        if (target.name != qEnvironmentVariable("FUZZ_TARGET") || *argc < 2)
            continue;
        chosenTarget = target.run;
        int number = 0;
        for (const QByteArray &seed : target.seeds())
            std::ignore =
                rackside::writeFile(QString("%1/seed-%2").arg((*argv)[1]).arg(++number), seed);
    }
    if (!chosenTarget)
        std::exit(qEnvironmentVariableIsSet("FUZZ_TARGET") ? EXIT_FAILURE : EXIT_SUCCESS);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *data, std::size_t size)
{
    // Not copied, so that reading past its end is caught.
    chosenTarget(QByteArray::fromRawData(data, static_cast<qsizetype>(size)));
    return 0;
}
