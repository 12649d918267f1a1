// How a verb opens and describes an EDID.
#pragma once

#include "app/verbs/groups.h"
#include "core/edid/edid.h"

namespace rackside::ctl {

// What to do with a file of several EDIDs when --index does not say which.
enum class Several { TakeFirst, Refuse };

// The one that is meant, of those found at that path.
Result<edid::Edid> chooseEdid(Invocation *call, const QString &path,
                              const Result<QList<edid::Edid>> &found, Several several);

// What `edid show` prints first, with all of its JSON keys.
Output describeEdid(const edid::Edid &edid);

} // namespace rackside::ctl
