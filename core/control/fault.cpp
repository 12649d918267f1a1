#include "core/control/fault.h"

#include <QRegularExpression>

namespace rackside {

Fault Fault::fromMessage(const QString &key, Severity severity, const Phrase &message)
{
    const auto firstSentence = [](const QString &text) {
        static const QRegularExpression fullStop(R"(\.(?=\s\p{Lu})|\x{3002})");
        const qsizetype stop = text.indexOf(fullStop);
        return stop < 0 ? text : text.first(stop + 1);
    };
    const auto rest = [firstSentence](const QString &text) {
        return text.sliced(firstSentence(text).size()).trimmed();
    };
    return {key, severity, message.mapped(firstSentence), message.mapped(rest)};
}

} // namespace rackside
