// The routes of the HTTP API that answer once. docs/openapi.json describes them.
#pragma once

#include "core/remote/http_message.h"
#include "core/remote/switchboard.h"

namespace rackside::remote {

// `route` is the path after /api/v1. The token has been checked.
Task<HttpResponse> answerApi(Switchboard *board, QStringList route, HttpRequest request,
                             Caller caller);

// For the stream of pictures: 404 or 502 if there can be none.
std::optional<HttpResponse> refusePicture(const Switchboard &board, const QString &device);

HttpResponse noSuchRoute();

} // namespace rackside::remote
