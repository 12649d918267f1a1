#include "tests/properties/property.h"

namespace rackside::test {

bool holdsAlways(const std::function<void()> &property)
{
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=300");
    return rc::check([&property] { property(); });
}

int anyNumber(int lowest, int highest)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(lowest, highest + 1));
}

QByteArray anyBytes(int shortest, int longest)
{
    const QByteArray marks = hex("00 FF 55 AA FE 7B 7D 5A 5B 70 E0 83 8C 01 02");
    QByteArray bytes(anyNumber(shortest, longest), '\0');
    for (char &byte : bytes) {
        const int draw = anyNumber(0, 511);
        byte = draw < 256 ? static_cast<char>(draw) : marks[draw % marks.size()];
    }
    return bytes;
}

} // namespace rackside::test
