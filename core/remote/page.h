// The phone page: its files, its words, and the controls that it is to show. Text is in the
// language that the phone asks for.
#pragma once

#include "core/control/rack.h"
#include "core/remote/http_message.h"
#include "core/remote/switchboard.h"
#include "core/remote/token.h"

namespace rackside::remote {

// These hold nothing of the site, and need no token.
std::optional<HttpResponse> pageFile(const HttpRequest &request);

// What there is: the site's name, its scenes, its screens, and each device's controls.
QJsonObject pageControls(const Switchboard &board, Role role, const Voice &voice);
// How it is doing: the cues, the screens, and what is to be said beside the devices' values.
QJsonObject pageShow(const Switchboard &board, Role role, const Voice &voice);

// With the drawing as a PNG, which takes a while.
QJsonObject mapJson(const PartMap &map, const Voice &voice);

} // namespace rackside::remote
