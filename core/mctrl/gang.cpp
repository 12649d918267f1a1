#include "core/mctrl/gang.h"

namespace rackside::mctrl {

Task<Result<>> onEach(QList<Client *> members, Command command)
{
    std::vector<Task<Result<>>> tasks;
    tasks.reserve(members.size());
    for (Client *member : std::as_const(members))
        tasks.push_back(command(*member));

    Result<> outcome = Done{};
    for (Task<Result<>> &task : tasks) {
        const Result<> done = co_await task;
        if (outcome || (!done && outcome.failedWith(ErrorCode::Cancelled)))
            outcome = done;
        else if (!done && !done.failedWith(ErrorCode::Cancelled))
            outcome =
                Error{outcome.error().code, outcome.error().message + '\n' + done.error().message};
    }
    co_return outcome;
}

} // namespace rackside::mctrl
