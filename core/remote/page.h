// The phone page: its files, its words, and the controls that it is to show. Text is in the
// language that the phone asks for.
#pragma once

#include "core/control/rack.h"
#include "core/remote/http_message.h"

namespace rackside::remote {

// These hold nothing of the site, and need no token.
std::optional<HttpResponse> pageFile(const HttpRequest &request);

QJsonObject pageControls(const Rack &rack, const Voice &voice);

// With the drawing as a PNG, which takes a while.
QJsonObject mapJson(const PartMap &map, const Voice &voice);

} // namespace rackside::remote
