#include "core/control/fault.h"

#include <QRegularExpression>

namespace rackside {

Fault Fault::fromMessage(const QString &key, Severity severity, const QString &message)
{
    static const QRegularExpression fullStop(R"(\.(?=\s\p{Lu})|\x{3002})");
    const qsizetype stop = message.indexOf(fullStop);
    const qsizetype end = stop < 0 ? message.size() : stop + 1;
    return {key, severity, message.first(end), message.sliced(end).trimmed()};
}

} // namespace rackside
