// What each OSC address does.
#pragma once

#include "core/remote/osc_message.h"
#include "core/remote/switchboard.h"

namespace rackside::remote {

// The setting that was set, if any, and what had been told of it before.
struct OscAnswer
{
    QString device{};
    QString key{};
    QJsonValue before{};
};

// Whether it asks for every value, which is no order.
bool asksForState(const OscMessage &message);
Task<Result<OscAnswer>> obeyOsc(Switchboard *board, OscMessage message, Caller caller);

} // namespace rackside::remote
