#include "core/remote/page.h"

#include "core/base/tr.h"
#include "core/control/state.h"
#include "core/scenes/scene.h"

#include <QBuffer>
#include <QDir>
#include <QFile>
#include <QImage>
#include <QJsonArray>
#include <QPainter>

namespace rackside::remote {
namespace {

QJsonObject pageWords(const QString &language)
{
    const std::pair<const char *, Phrase> phrases[] = {
        {"show", Tr::tr("Show")},
        {"devices", Tr::tr("Devices")},
        {"problems", Tr::tr("Problems")},
        {"noProblems", Tr::tr("Nothing is wrong.")},
        {"noScenes", Tr::tr("This site has no scenes.")},
        {"problemsUnknown", Tr::tr("Without the panel, nobody can say what is wrong now.")},
        {"go", Tr::tr("GO")},
        {"noCue", Tr::tr("No further cue")},
        {"moved", Tr::tr("Another cue is the next by now, so nothing was run.")},
        {"run", Tr::tr("Run")},
        {"set", Tr::tr("Set")},
        {"cancel", Tr::tr("Cancel")},
        {"current", Tr::tr("Current")},
        {"next", Tr::tr("Next")},
        {"running", Tr::tr("Running")},
        {"active", Tr::tr("Active")},
        {"normal", Tr::tr("Normal")},
        {"more", Tr::tr("More…")},
        {"ceiling", Tr::tr("Ceiling")},
        {"gang", Tr::tr("In a gang with")},
        {"signal", Tr::tr("Signal")},
        {"noSignal", Tr::tr("No signal")},
        {"sent", Tr::tr("Sent")},
        {"noPicture", Tr::tr("No picture is arriving.")},
        {"recording", Tr::tr("Recording")},
        {"endsRecording", Tr::tr("It is being recorded at the desk, and this ends the recording.")},
        {"panelLocked", Tr::tr("The panel is locked")},
        {"locating", Tr::tr("Flashing…")},
        {"sceneDone", Tr::tr("Every step was confirmed.")},
        {"chooseInput", Tr::tr("Tap the input that it is to show.")},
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

// On a screen, what is no switch and no part of a usual scene is seldom needed in a show.
QJsonObject controlOf(const Setting &setting, bool hasNormal, const Voice &voice)
{
    QJsonObject control{{"key", setting.key},
                        {"label", setting.label.in(voice)},
                        {"locked", setting.lockedAs.has_value()},
                        {"route", setting.isRoute},
                        {"minor", hasNormal && !setting.isCaptured && !setting.normal.isBool()}};
    if (!setting.flaw.isEmpty() || setting.lockedAs) {
        control["locked"] = true;
        control["why_locked"] =
            (setting.flaw.isEmpty() ? Tr::tr("It is locked in the site. Unlock it in the window.")
                                    : setting.flaw)
                .in(voice);
    }
    if (setting.ceiling.value_or(setting.maximum) < setting.maximum)
        control["ceiling"] = *setting.ceiling;
    QJsonArray choices;
    for (const Setting::Choice &choice : setting.choices)
        choices.append(QJsonObject{{"value", choice.value},
                                   {"text", choice.text.in(voice)},
                                   {"alarming", choice.isAlarming}});
    if (setting.isLevel())
        control["maximum"] = setting.maximum;
    else
        control["choices"] = choices;
    return control;
}

QJsonObject controlsOfDevice(const Desk &desk, const DeviceEntry &entry, const Voice &voice)
{
    const Rack &rack = desk.rack();
    const QList<Setting> settings = rack.settings(entry.id);
    const bool hasNormal = !normalValues(settings).isEmpty();
    QJsonArray controls;
    for (const Setting &setting : settings) {
        // With one choice, or none that this model has, there is nothing to choose.
        if (setting.durationOf.isEmpty() && (setting.isLevel() || setting.choices.size() > 1))
            controls.append(controlOf(setting, hasNormal, voice));
    }
    QJsonArray gang;
    for (const QString &other : desk.gangOf(entry.id).mid(1))
        gang.append(rack.device(other)->name());
    const Kind &kind = rack.kindOf(entry.id);
    return {{"id", entry.id},
            {"name", entry.name},
            {"kind", entry.kind},
            {"kind_name", kind.name().in(voice)},
            {"has_picture", hasPicture(rack, entry.id)},
            {"has_normal", hasNormal},
            {"may_have_plan", kind.hasPartMaps()},
            {"gang", gang},
            {"controls", controls}};
}

QJsonObject notesOfDevice(const Switchboard &board, const QString &id, const Voice &voice)
{
    QJsonObject lamps;
    QJsonObject sent;
    for (const Setting &setting : board.rack().settings(id)) {
        if (!setting.sent.isNull())
            sent[setting.key] = setting.sent;
        for (const Setting::Choice &choice : setting.choices) {
            if (choice.hasSignal)
                lamps[setting.key + '/' + choice.value.toString()] = *choice.hasSignal;
        }
    }
    const Problem *problem = board.problems().worstOf(id);
    return {{"signals", lamps},
            {"sent", sent},
            {"recorded", board.rack().kindOf(id).isRecorded(*board.rack().device(id))},
            {"problem",
             problem ? joined({problem->text, problem->remedy}, " ").in(voice) : QJsonValue()}};
}

} // namespace

std::optional<HttpResponse> pageFile(const HttpRequest &request)
{
    static const QHash<QString, QByteArray> types{{"html", "text/html; charset=utf-8"},
                                                  {"css", "text/css; charset=utf-8"},
                                                  {"js", "text/javascript; charset=utf-8"},
                                                  {"svg", "image/svg+xml"}};
    static const QStringList names = QDir(":/phone").entryList();

    const QString name = request.path.join('/').isEmpty() ? "index.html" : request.path.join('/');
    if (request.method == "GET" && name == "words.json")
        return HttpResponse::success(pageWords(request.language()));
    if (request.method != "GET" || !(names.contains(name) || name == "icon.svg"))
        return std::nullopt;
    QFile file(name == "icon.svg" ? ":/icons/rackside.svg" : ":/phone/" + name);
    std::ignore = file.open(QIODevice::ReadOnly);
    return HttpResponse{200, types[name.section('.', -1)], file.readAll()};
}

QJsonObject pageControls(const Switchboard &board, Role role, const Voice &voice)
{
    const Rack &rack = board.rack();
    QJsonArray scenes;
    for (const Scene &scene : board.watch().cues().scenes()) {
        if (role == Role::Crew || scene.isForStaff)
            scenes.append(scene.name);
    }
    QJsonArray screens;
    for (const Screen &screen :
         role == Role::Crew ? board.watch().screens().all() : QList<Screen>())
        screens.append(screen.id);
    QJsonArray devices;
    for (const std::shared_ptr<Kind> &kind : role == Role::Crew ? rack.kinds() : Kinds()) {
        for (const DeviceEntry &entry : rack.site().devices(kind->key()))
            devices.append(controlsOfDevice(board.desk(), entry, voice));
    }
    return {{"site", rack.site().data().name},
            {"staff", role == Role::Staff},
            {"scenes", scenes},
            {"screens", screens},
            {"devices", devices}};
}

QJsonObject pageShow(const Switchboard &board, Role role, const Voice &voice)
{
    const CueList &list = board.watch().cues();
    const bool isCrew = role == Role::Crew;
    QJsonArray cues;
    for (int place = 0; place < list.scenes().size(); ++place) {
        if (!isCrew && !list.scenes()[place].isForStaff)
            continue;
        cues.append(QJsonObject{{"name", list.scenes()[place].name},
                                {"current", isCrew && place == list.current()},
                                {"next", isCrew && place == list.next()},
                                {"active", list.isActive(place)},
                                {"running", list.lastRun(place).isUnderWay},
                                {"failed", !list.lastRun(place).trouble.isEmpty()}});
    }
    QJsonArray screens;
    for (const Screen &screen : isCrew ? board.watch().screens().all() : QList<Screen>()) {
        QJsonObject json = screen.toJson(voice);
        json["device"] = screen.deviceId;
        json["verdict"] = stateName(screen.showing.state).in(voice);
        if (const Showing::Cure &cure = screen.showing.cure; !cure.label.isEmpty())
            json["cure"] = QJsonObject{{"label", cure.label.in(voice)}, {"values", cure.values}};
        screens.append(json);
    }
    QJsonObject devices;
    for (const DeviceEntry &entry : isCrew ? board.rack().site().devices() : QList<DeviceEntry>())
        devices[entry.id] = notesOfDevice(board, entry.id, voice);
    return {{"cues", cues},
            {"screens", screens},
            {"devices", devices},
            {"go_passes_lock", list.worksWhileLocked()}};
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
