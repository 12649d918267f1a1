// Logins in the system's keychain. They are stored nowhere else.
#pragma once

#include "core/base/flow.h"
#include "core/tfvep/commands.h"

namespace rackside::ui {

// Nothing if the keychain has no such entry; an error if there is no keychain.
Pending<std::optional<tfvep::Credentials>> readLogin(FlowScope &flows, const QString &key);
Pending<> storeLogin(FlowScope &flows, const QString &key, const tfvep::Credentials &login);
Pending<> forgetLogin(FlowScope &flows, const QString &key);

} // namespace rackside::ui
