#include "core/base/size.h"

#include <QRegularExpression>

namespace rackside {

std::optional<QSize> parseSize(const QString &text)
{
    static const QRegularExpression form(R"(^\s*(\d{1,9})\s*[xX\x{D7}]\s*(\d{1,9})\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return QSize(match.captured(1).toInt(), match.captured(2).toInt());
}

} // namespace rackside
