// Waiting for tasks that were all started before any was awaited.
#pragma once

#include "core/base/flow.h"

#include <algorithm>
#include <vector>

namespace rackside {

// Of the parts of one change, the outcome that says most: a refusal before a doubt, and that before
// a cancellation. A part that was overtaken counts only if all were.
inline Result<> worstOf(const QList<Result<>> &outcomes)
{
    const auto weight = [](const Result<> &outcome) {
        if (outcome || outcome.failedWith(ErrorCode::Overtaken))
            return outcome ? 1 : 0;
        return outcome.wasCalledOff() ? 2 : outcome.failedWith(ErrorCode::Unconfirmed) ? 3 : 4;
    };
    return outcomes.isEmpty() ? Done{} : std::ranges::max(outcomes, {}, weight);
}

// Ends when all have ended, with what `judge` makes of their outcomes.
inline Task<Result<>> sideBySide(std::vector<Task<Result<>>> tasks,
                                 Result<> (*judge)(const QList<Result<>> &) = worstOf)
{
    QList<Result<>> outcomes;
    for (Task<Result<>> &task : tasks) {
        const Result<> done = co_await task;
        outcomes.append(done);
    }
    co_return judge(outcomes);
}

} // namespace rackside
