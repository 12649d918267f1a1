#include "core/remote/api.h"

#include "core/base/tr.h"
#include "core/control/state.h"
#include "core/remote/page.h"

#include <QJsonDocument>

namespace rackside::remote {
namespace {

HttpResponse failureOf(const Error &error, const QJsonObject &json = {})
{
    switch (error.code) {
    case ErrorCode::TooLate:
    case ErrorCode::BadInput: return HttpResponse::failure(400, error, json);
    case ErrorCode::Overtaken: return HttpResponse::failure(409, error, json);
    case ErrorCode::Locked: return HttpResponse::failure(423, error, json);
    case ErrorCode::Timeout:
    case ErrorCode::NotUnderstood:
    case ErrorCode::Unconfirmed: return HttpResponse::failure(504, error, json);
    default: return HttpResponse::failure(502, error, json);
    }
}

QJsonValue fieldOf(const HttpRequest &request, const QString &name)
{
    return QJsonDocument::fromJson(request.body).object().value(name);
}

Result<QJsonValue> valueIn(const HttpRequest &request)
{
    const QJsonValue value = fieldOf(request, "value");
    if (value.isUndefined())
        return badInput(Tr::tr("The body must be JSON such as {\"value\": true}."));
    return value;
}

// Any device can be connected again. Only one that the panel does not connect by itself can be let
// go.
Task<HttpResponse> setConnection(Switchboard *board, QString id, QJsonValue value, Caller caller)
{
    if (!value.isBool())
        co_return failureOf(badInput(Tr::tr("The value must be true or false.")));
    Result<> done = board->desk().setConnected(caller, id, value.toBool());
    if (done && value.toBool())
        done = co_await board->rack().device(id)->connectDevice();
    co_return done ? HttpResponse::success({{"value", value}}) : failureOf(done.error());
}

Task<HttpResponse> setValue(Switchboard *board, QString word, QString key, HttpRequest request,
                            Caller caller)
{
    const Result<QString> id = findDevice(board->rack().site(), word);
    if (!id)
        co_return HttpResponse::failure(404, id.error());
    const std::optional<Setting> setting = findSetting(board->rack().settings(*id), key);
    const bool isConnection =
        key == "connection"
        && (board->rack().kindOf(*id).wakesOnConnect() || fieldOf(request, "value") == true);
    if (!setting && !isConnection)
        co_return HttpResponse::failure(404, badInput(Tr::tr("The device has no such setting.")));
    const Result<QJsonValue> value = valueIn(request);
    if (!value)
        co_return failureOf(value.error());
    if (isConnection)
        co_return co_await setConnection(board, *id, *value, caller);

    const QJsonValue fade =
        fieldOf(request, "fade").isUndefined() ? QJsonValue() : fieldOf(request, "fade");
    const Result<QJsonValue> done = co_await board->desk().setValue(caller, *id, key, *value, fade);
    if (!done && setting->accepted(*value) && setting->lockedAs)
        co_return failureOf({ErrorCode::Locked, done.error().message});
    if (!done)
        co_return failureOf(done.error());
    const bool isOnlySent =
        findSetting(board->rack().settings(*id), key).value_or(*setting).isOnlySent;
    co_return HttpResponse::success({{"value", *done}, {"confirmed", !isOnlySent}});
}

Task<HttpResponse> showNormal(Switchboard *board, QString word, Caller caller)
{
    const Result<QString> id = findDevice(board->rack().site(), word);
    if (!id)
        co_return HttpResponse::failure(404, id.error());
    const bool hasNormal = !normalValues(board->rack().settings(*id)).isEmpty();
    const Result<> done = co_await board->desk().showNormal(caller, *id);
    if (done)
        co_return HttpResponse::success({});
    co_return hasNormal ? failureOf(done.error()) : HttpResponse::failure(404, done.error());
}

Task<HttpResponse> recallPreset(Switchboard *board, QString word, HttpRequest request,
                                Caller caller)
{
    const Result<QString> id = findDevice(board->rack().site(), word);
    if (!id)
        co_return HttpResponse::failure(404, id.error());
    const Result<QJsonValue> number = valueIn(request);
    if (!number)
        co_return failureOf(number.error());
    const bool hasPresets = board->hasPresets(*id);
    const Result<QJsonValue> done = co_await board->recallPreset(caller, *id, *number);
    if (done)
        co_return HttpResponse::success({{"value", *done}});
    co_return hasPresets ? failureOf(done.error()) : HttpResponse::failure(404, done.error());
}

Task<HttpResponse> mapOf(Switchboard *board, QString word, HttpRequest request)
{
    const Result<QString> id = findDevice(board->rack().site(), word);
    if (!id)
        co_return HttpResponse::failure(404, id.error());
    const std::optional<PartMap> map =
        board->rack().kindOf(*id).partMap(*board->rack().device(*id));
    if (!map)
        co_return HttpResponse::failure(404, badInput(Tr::tr("The device has no layout.")));
    const Pending<HttpResponse> drawing =
        board->flows().inBackground([map, language = request.language()] {
            return Result<HttpResponse>(HttpResponse::success(mapJson(*map, language)));
        });
    const Result<HttpResponse> drawn = co_await drawing;
    co_return drawn ? *drawn : failureOf(drawn.error());
}

Task<HttpResponse> locatePart(Switchboard *board, QString word, HttpRequest request, Caller caller)
{
    const Result<QString> id = findDevice(board->rack().site(), word);
    if (!id)
        co_return HttpResponse::failure(404, id.error());
    const Result<QJsonValue> part = valueIn(request);
    if (!part)
        co_return failureOf(part.error());
    const std::optional<Write> write =
        board->rack().kindOf(*id).locate(board->rack().device(*id), part->toString());
    if (!write)
        co_return HttpResponse::failure(404, badInput(Tr::tr("Its layout has no such part.")));
    const Order order{caller, *id, {{write->keys.first(), *part}}};
    const Desk::Operation operation = [write](Device &, const Claim &claim) {
        return write->start(claim);
    };
    const Result<> done = co_await board->desk().perform(order, operation);
    co_return done ? HttpResponse::success({{"value", *part}}) : failureOf(done.error());
}

HttpResponse describeCue(const Result<CueList::Outcome> &cue, const Voice &voice)
{
    if (!cue)
        return failureOf(cue.error());
    const QJsonObject json{{"scene", cue->scene}, {"steps", stepsJson(cue->steps, voice)}};
    const Result<> whole = verdictOn(cue->steps);
    return whole ? HttpResponse::success(json) : failureOf(whole.error(), json);
}

Task<HttpResponse> runNamedScene(Switchboard *board, QString name, Caller caller, Voice voice)
{
    const Result<Scene> scene = board->scene(name);
    if (!scene)
        co_return HttpResponse::failure(404, scene.error());
    co_return describeCue(co_await board->watch().cues().run(*scene, caller), voice);
}

Task<HttpResponse> runNextCue(Switchboard *board, Caller caller, Voice voice)
{
    const Result<CueList::Outcome> cue = co_await board->go(caller);
    co_return cue.failedWith(ErrorCode::Refused) ? HttpResponse::failure(404, cue.error())
                                                 : describeCue(cue, voice);
}

HttpResponse describeScreens(Screens &screens, const Voice &voice)
{
    screens.catchUp();
    return HttpResponse::success({{"screens", screens.toJson(voice)}});
}

HttpResponse pictureOf(const Switchboard &board, const QString &word)
{
    if (const std::optional<HttpResponse> refusal = refusePicture(board, word))
        return *refusal;
    const QString id = *findDevice(board.rack().site(), word);
    const Device &device = *board.rack().device(id);
    QObject context;
    const QByteArray frame =
        *board.rack().kindOf(id).watchPicture(device, &context, [](const QByteArray &) {});
    if (frame.isEmpty())
        return failureOf(device.error(ErrorCode::Timeout, Tr::tr("No picture is arriving.")));
    return {200, "image/jpeg", frame};
}

} // namespace

HttpResponse noSuchRoute()
{
    return HttpResponse::failure(
        404, badInput(Tr::tr("There is no such route, or not for this method.")));
}

std::optional<HttpResponse> refusePicture(const Switchboard &board, const QString &device)
{
    const Result<QString> id = findDevice(board.rack().site(), device);
    if (!id)
        return HttpResponse::failure(404, id.error());
    const Device &client = *board.rack().device(*id);
    if (!hasPicture(board.rack(), *id))
        return HttpResponse::failure(
            404, client.error(ErrorCode::BadInput, Tr::tr("It has no picture.")));
    if (!client.isConnected())
        return failureOf(
            client.error(ErrorCode::Disconnected, Tr::tr("Not connected. Connect it first.")));
    return std::nullopt;
}

Task<HttpResponse> answerApi(Switchboard *board, QStringList route, HttpRequest request,
                             Caller caller)
{
    // The method and the path, without the name in it.
    QStringList shape = route;
    if (shape.size() == 3)
        shape[1] = '*';
    const QString wanted = request.method + ' ' + shape.join('/');

    if (wanted == "GET state")
        co_return HttpResponse::success(siteState(board->rack()));
    if (wanted == "GET problems")
        co_return HttpResponse::success(
            {{"problems", Problems::toJson(board->problems().all(), request.language())}});
    if (wanted == "GET screens")
        co_return describeScreens(board->watch().screens(), request.language());
    if (wanted == "POST go")
        co_return co_await runNextCue(board, caller, request.language());
    if (wanted == "GET devices/*/picture.jpg" && route.size() == 3)
        co_return pictureOf(*board, route[1]);
    if (wanted == "GET devices/*/plan" && route.size() == 3)
        co_return co_await mapOf(board, route[1], request);
    if (wanted == "POST devices/*/locate" && route.size() == 3)
        co_return co_await locatePart(board, route[1], request, caller);
    if (wanted == "POST devices/*/normal" && route.size() == 3)
        co_return co_await showNormal(board, route[1], caller);
    if (wanted == "POST devices/*/preset" && route.size() == 3)
        co_return co_await recallPreset(board, route[1], request, caller);
    if (wanted == "POST scenes/*/run" && route.size() == 3)
        co_return co_await runNamedScene(board, route[1], caller, request.language());
    if (wanted.startsWith("POST devices/*/") && route.size() == 3)
        co_return co_await setValue(board, route[1], route[2], request, caller);
    co_return noSuchRoute();
}

} // namespace rackside::remote
