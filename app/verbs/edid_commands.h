// racksidectl edid ...
#pragma once

#include "app/script/command.h"
#include "core/edid/edid.h"

namespace rackside::ctl {

Group edidGroup();

// What to do with a file of several EDIDs when --index does not say which.
enum class Several { TakeFirst, Refuse };

Result<edid::Edid> openEdid(Invocation *call, const QString &path,
                            Several several = Several::TakeFirst);
// The same, of what was found at that path.
Result<edid::Edid> chooseEdid(Invocation *call, const QString &path,
                              const Result<QList<edid::Edid>> &found, Several several);

// What `edid show` prints first, with all of its JSON keys.
Output describeEdid(const edid::Edid &edid);

} // namespace rackside::ctl
