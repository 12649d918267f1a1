#include "core/base/result.h"

#include <array>

namespace rackside {

QString errorKey(ErrorCode code)
{
    constexpr std::array keys{"timeout",     "cancelled",   "disconnected",   "permission",
                              "busy",        "refused",     "bad_reply",      "bad_input",
                              "unsupported", "unconfirmed", "not_understood", "locked",
                              "overtaken",   "too_late"};
    return keys.at(static_cast<std::size_t>(code));
}

} // namespace rackside
