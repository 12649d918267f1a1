#include "core/remote/page.h"

#include "core/base/tr.h"
#include "core/control/state.h"
#include "core/scenes/scene.h"

#include <QBuffer>
#include <QFile>
#include <QImage>
#include <QJsonArray>
#include <QPainter>

namespace rackside::remote {
namespace {

QJsonObject pageWords(const QString &language)
{
    const std::pair<const char *, Phrase> phrases[] = {
        {"scenes", Tr::tr("Scenes")},
        {"problems", Tr::tr("Problems")},
        {"noProblems", Tr::tr("Nothing is wrong.")},
        {"noScenes", Tr::tr("This site has no scenes.")},
        {"again", Tr::tr("Tap again to run it")},
        {"sceneDone", Tr::tr("Every step was confirmed.")},
        {"chooseOutput", Tr::tr("Choose an output, then its input.")},
        {"choosePart", Tr::tr("Choose a cabinet")},
        {"locate", Tr::tr("Locate")},
        {"back", Tr::tr("Back")},
        {"connect", Tr::tr("Connect")},
        {"disconnect", Tr::tr("Disconnect")},
        {"notConnected", Tr::tr("Not connected")},
        {"locked", Tr::tr("Locked")},
        {"lost", Tr::tr("No connection to the panel. Nothing that you press is sent.")},
        {"noAnswer", Tr::tr("The panel did not answer. Check what was changed.")},
        {"unpaired",
         Tr::tr("This phone is not paired. Scan the code under Remote Control in the panel.")},
        {"unknown", Tr::tr("Unknown")},
        {"pending", Tr::tr("Waiting for the device")},
        {"confirmed", Tr::tr("Confirmed")},
        {"failed", Tr::tr("Not confirmed")},
        {"sent", Tr::tr("Sent; cannot be read back")},
        {"stale", Tr::tr("Last known")}};
    QJsonObject words{{"language", QString(language).replace('_', '-')}};
    for (const auto &[key, phrase] : phrases)
        words[key] = phrase.in(language);
    return words;
}

QJsonObject controlOf(const Setting &setting, const Voice &voice)
{
    QJsonObject control{{"key", setting.key},
                        {"label", setting.label.in(voice)},
                        {"locked", setting.lockedAs.has_value()},
                        {"route", setting.isRoute}};
    QJsonArray choices;
    for (const Setting::Choice &choice : setting.choices)
        choices.append(QJsonObject{{"value", choice.value},
                                   {"text", choice.text.in(voice)},
                                   {"alarming", choice.isAlarming}});
    if (choices.isEmpty())
        control["maximum"] = setting.maximum;
    else
        control["choices"] = choices;
    return control;
}

} // namespace

std::optional<HttpResponse> pageFile(const HttpRequest &request)
{
    static const QHash<QString, std::pair<const char *, const char *>> files{
        {"", {":/phone/index.html", "text/html; charset=utf-8"}},
        {"page.css", {":/phone/page.css", "text/css; charset=utf-8"}},
        {"page.js", {":/phone/page.js", "text/javascript; charset=utf-8"}},
        {"link.js", {":/phone/link.js", "text/javascript; charset=utf-8"}},
        {"views.js", {":/phone/views.js", "text/javascript; charset=utf-8"}},
        {"icon.svg", {":/icons/rackside.svg", "image/svg+xml"}}};

    const QString name = request.path.join('/');
    if (request.method == "GET" && name == "words.json")
        return HttpResponse::success(pageWords(request.language()));
    if (request.method != "GET" || !files.contains(name))
        return std::nullopt;
    QFile file(files[name].first);
    file.open(QIODevice::ReadOnly);
    return HttpResponse{200, files[name].second, file.readAll()};
}

QJsonObject pageControls(const Rack &rack, const Voice &voice)
{
    QJsonArray scenes;
    for (const Scene &scene : scenesOf(rack.site()))
        scenes.append(scene.name);

    QJsonArray devices;
    for (const std::shared_ptr<Kind> &kind : rack.kinds()) {
        for (const DeviceEntry &entry : rack.site().devices(kind->key())) {
            QJsonArray controls;
            for (const Setting &setting : rack.settings(entry.id)) {
                if (setting.durationOf.isEmpty()
                    && (setting.isLevel() || !setting.choices.isEmpty()))
                    controls.append(controlOf(setting, voice));
            }
            devices.append(QJsonObject{{"id", entry.id},
                                       {"name", entry.name},
                                       {"kind", entry.kind},
                                       {"kind_name", kind->name().in(voice)},
                                       {"has_picture", hasPicture(rack, entry.id)},
                                       {"may_have_plan", kind->hasPartMaps()},
                                       {"controls", controls}});
        }
    }
    return {{"site", rack.site().data().name}, {"scenes", scenes}, {"devices", devices}};
}

QJsonObject mapJson(const PartMap &map, const Voice &voice)
{
    constexpr int density = 3;
    const QSize size = map.size.scaled(480, 480, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image(size * density, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(density);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    map.paint(painter, {QPointF(), size}, PartMap::Ground::Dark, voice);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG");

    QJsonArray parts;
    for (const auto &[key, place, text] : map.parts) {
        parts.append(QJsonObject{{"key", key},
                                 {"text", text.in(voice)},
                                 {"x", place.x()},
                                 {"y", place.y()},
                                 {"width", place.width()},
                                 {"height", place.height()}});
    }
    return {{"width", map.size.width()},
            {"height", map.size.height()},
            {"caption", map.caption.in(voice)},
            {"parts", parts},
            {"png", QString::fromLatin1(png.data().toBase64())}};
}

} // namespace rackside::remote
