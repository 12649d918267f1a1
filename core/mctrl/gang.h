// Several controllers that drive one wall, commanded side by side.
#pragma once

#include "core/mctrl/client.h"

namespace rackside::mctrl {

using Command = std::function<Task<Result<>>(Client &)>;

// Starts the command on every member at once, and ends when all have. The error has a line for
// each member that failed, starting with its name; the others are not held back.
Task<Result<>> onEach(QList<Client *> members, Command command);

} // namespace rackside::mctrl
