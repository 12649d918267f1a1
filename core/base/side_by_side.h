// Waiting for tasks that were all started before any was awaited.
#pragma once

#include "core/base/flow.h"

#include <vector>

namespace rackside {

// Ends when all have ended.
inline Task<Result<>> firstFailureOf(std::vector<Task<Result<>>> tasks)
{
    Result<> outcome = Done{};
    for (Task<Result<>> &task : tasks) {
        const Result<> done = co_await task;
        if (outcome)
            outcome = done;
    }
    co_return outcome;
}

} // namespace rackside
