// How an extender verb names its unit, and logs in to it.
#pragma once

#include "app/script/invocation.h"
#include "core/tfvep/client.h"

namespace rackside::ctl::extender {

using tfvep::Client;
using Extender = Handle<Client>;
using Action = std::function<Task<Result<Output>>(const Extender &)>;

Parameter addressParameter();
// One that may be left out.
Parameter anyAddressParameter();
Parameter adapterParameter();
// A verb's own parameters, and those that visit() reads.
QList<Parameter> withLogin(const QList<Parameter> &own);

Result<Extender> find(Invocation *call);
// Connects, acts, and leaves the unit's connection table as it was.
Task<Result<Output>> visit(Invocation *call, Action action);

} // namespace rackside::ctl::extender
