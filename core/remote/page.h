// The phone page: its files, its words, and the controls that it is to show. Text is in the
// language that the phone asks for.
#pragma once

#include "core/control/venue.h"
#include "core/remote/http_message.h"

namespace rackside::remote {

// These hold nothing of the site, and need no token.
std::optional<HttpResponse> pageFile(const HttpRequest &request);

QJsonObject pageControls(const Venue &venue, const HttpRequest &request);

bool hasPicture(const Venue &venue, const QString &id);
// In the phone's language, too.
std::optional<Plan> pagePlan(const Venue &venue, const QString &id, const HttpRequest &request);
// With the drawing as a PNG, which takes a while.
QJsonObject planJson(const Plan &plan);

} // namespace rackside::remote
