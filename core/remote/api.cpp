#include "core/remote/api.h"

#include "core/base/text.h"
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

Result<QJsonValue> valueIn(const HttpRequest &request)
{
    const QJsonValue value = QJsonDocument::fromJson(request.body).object().value("value");
    if (value.isUndefined())
        return badInput(Tr::tr("The body must be JSON such as {\"value\": true}."));
    return value;
}

// Only for a device that the panel does not connect by itself, so that its picture can be seen.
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
    const bool isConnection = key == "connection" && board->rack().kindOf(*id).wakesOnConnect();
    if (!setting && !isConnection)
        co_return HttpResponse::failure(404, badInput(Tr::tr("The device has no such setting.")));
    const Result<QJsonValue> value = valueIn(request);
    if (!value)
        co_return failureOf(value.error());
    if (isConnection)
        co_return co_await setConnection(board, *id, *value, caller);

    const Result<QJsonValue> done = co_await board->desk().setValue(caller, *id, key, *value);
    if (!done && setting->accepted(*value) && setting->lockedAs)
        co_return failureOf({ErrorCode::Locked, done.error().message});
    co_return done ? HttpResponse::success({{"value", *done}}) : failureOf(done.error());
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

Task<HttpResponse> runNamedScene(Switchboard *board, QString name, Caller caller, Voice voice)
{
    const std::optional<Scene> scene = findScene(scenesOf(board->rack().site()), name);
    if (!scene) {
        co_return HttpResponse::failure(
            404, badInput(Tr::tr("The site has no scene \"%1\".").arg(printable(name).left(100))));
    }
    const Result<SceneRunner::Steps> steps = co_await board->runScene(*scene, caller);
    if (!steps)
        co_return failureOf(steps.error());
    const QJsonObject json{{"steps", stepsJson(*steps, voice)}};
    const Result<> whole = verdictOn(*steps);
    co_return whole ? HttpResponse::success(json) : failureOf(whole.error(), json);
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
    if (wanted == "GET controls")
        co_return HttpResponse::success(pageControls(board->rack(), request.language()));
    if (wanted == "GET devices/*/picture.jpg" && route.size() == 3)
        co_return pictureOf(*board, route[1]);
    if (wanted == "GET devices/*/plan" && route.size() == 3)
        co_return co_await mapOf(board, route[1], request);
    if (wanted == "POST devices/*/locate" && route.size() == 3)
        co_return co_await locatePart(board, route[1], request, caller);
    if (wanted == "POST scenes/*/run" && route.size() == 3)
        co_return co_await runNamedScene(board, route[1], caller, request.language());
    if (wanted.startsWith("POST devices/*/") && route.size() == 3)
        co_return co_await setValue(board, route[1], route[2], request, caller);
    co_return noSuchRoute();
}

} // namespace rackside::remote
