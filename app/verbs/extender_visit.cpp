#include "app/verbs/extender_visit.h"

#include "core/tfvep/kind.h"

namespace rackside::ctl::extender {

constexpr auto addressHelp = "The unit's address; with --site or --demo, also its name";

Parameter addressParameter()
{
    return argument("ADDRESS", addressHelp);
}

Parameter anyAddressParameter()
{
    return optionalArgument("ADDRESS", addressHelp);
}

Parameter adapterParameter()
{
    return option("--adapter", "The adapter's name or address");
}

QList<Parameter> withLogin(const QList<Parameter> &own)
{
    return own
           + QList{adapterParameter(), option("--user", "The user name to log in with"),
                   flag("--password-stdin", "Read the password from standard input")};
}

Result<tfvep::Credentials> credentials(const Invocation &call)
{
    if (call.has("--password-stdin") && call.inputLine().isEmpty())
        return badInput("--password-stdin found no password on standard input.");
    return tfvep::Credentials::parse(call.text("--user"), call.inputLine());
}

Result<Extender> find(Invocation *call)
{
    if (!call->has("--demo") && !call->has("--site")) {
        if (!call->has("ADDRESS") && !call->has("--device"))
            return badInput(
                "Give the unit's address, which \"extender scan\" shows, or try --demo.");
        if (const Result<Adapter> adapter = call->adapter(); !adapter)
            return adapter.error();
    }
    return call->device<Client>(tfvep::kindKey, call->text("ADDRESS"));
}

Task<Result<Output>> visit(Invocation *call, Action action)
{
    const Result<Extender> unit = find(call);
    if (!unit)
        co_return unit.error();
    const Result<tfvep::Credentials> login = credentials(*call);
    if (!login)
        co_return login.error();
    Result<> connected = Done{};
    if (!(*unit)->isConnected()) {
        const bool isGiven = call->has("--user") || call->has("--password-stdin");
        Task<Result<>> connecting = unit->perform({{"connect", true}}, &Client::connectAs,
                                                  isGiven ? std::optional(*login) : std::nullopt);
        connected = co_await connecting;
    }
    if ((*unit)->refusal() == tfvep::Refusal::PasswordNeeded)
        co_return Error{ErrorCode::Permission,
                        connected.error().message + " Add --password-stdin."};
    if (!connected)
        co_return connected.error();
    const Result<Output> output = co_await action(*unit);
    const Rack &rack = unit->desk().rack();
    if (call->caller().hasGone() || !rack.isOnlyLent(unit->id())
        || rack.borrowers(unit->id()).size() > 1)
        co_return output;
    if (const Result<> left = co_await unit->read<&Client::logOut>(); !left)
        call->warn("The unit did not confirm the disconnect.");
    co_return output;
}

} // namespace rackside::ctl::extender
