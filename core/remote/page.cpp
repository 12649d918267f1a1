#include "core/remote/page.h"

#include "core/base/languages.h"
#include "core/base/tr.h"
#include "core/scenes/scene.h"

#include <QBuffer>
#include <QFile>
#include <QImage>
#include <QJsonArray>
#include <QPainter>
#include <QTranslator>

namespace rackside::remote {
namespace {

// While one lives, this thread's text is in the phone's language and not the window's.
class PhoneVoice
{
public:
    explicit PhoneVoice(const HttpRequest &request)
    {
        static QPointer<Relay> relay;
        if (!relay)
            QCoreApplication::installTranslator(relay = new Relay);
        QStringList preferred;
        for (const QByteArray &entry :
             request.headers.value("accept-language").split(',').mid(0, 20))
            preferred.append(QString::fromLatin1(entry).section(';', 0, 0).trimmed());
        m_code = languageFor(preferred);
        std::ignore = m_catalogue.load(":/translations/rackside_" + m_code);
        speaking = &m_catalogue;
    }
    ~PhoneVoice() { speaking = nullptr; }
    Q_DISABLE_COPY_MOVE(PhoneVoice)

    const QString &code() const { return m_code; }

private:
    struct Relay : QTranslator
    {
        Relay() : QTranslator(QCoreApplication::instance()) {}

        QString translate(const char *context, const char *source, const char *disambiguation,
                          int count) const override
        {
            if (!speaking)
                return {};
            const QString text = speaking->translate(context, source, disambiguation, count);
            return text.isEmpty() ? QString::fromUtf8(source) : text;
        }
    };

    static inline thread_local const QTranslator *speaking = nullptr;

    QString m_code;
    QTranslator m_catalogue;
};

QJsonObject pageWords(const HttpRequest &request)
{
    const PhoneVoice voice(request);
    return {{"language", QString(voice.code()).replace('_', '-')},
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
            {"stale", Tr::tr("Last known")}};
}

QJsonObject controlOf(const Setting &setting)
{
    QJsonObject control{{"key", setting.key},
                        {"label", setting.label},
                        {"locked", setting.lockedAs.has_value()},
                        {"route", setting.isRoute}};
    QJsonArray choices;
    for (const Setting::Choice &choice : setting.choices)
        choices.append(QJsonObject{
            {"value", choice.value}, {"text", choice.text}, {"alarming", choice.isAlarming}});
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
        return HttpResponse::success(pageWords(request));
    if (request.method != "GET" || !files.contains(name))
        return std::nullopt;
    QFile file(files[name].first);
    file.open(QIODevice::ReadOnly);
    return HttpResponse{200, files[name].second, file.readAll()};
}

bool hasPicture(const Rack &rack, const QString &id)
{
    QObject context;
    return rack.kindOf(id)
        .watchPicture(*rack.device(id), &context, [](const QByteArray &) {})
        .has_value();
}

QJsonObject pageControls(const Rack &rack, const HttpRequest &request)
{
    const PhoneVoice voice(request);
    QJsonArray scenes;
    for (const Scene &scene : scenesOf(rack.site()))
        scenes.append(scene.name);

    QJsonArray devices;
    for (const std::shared_ptr<Kind> &kind : rack.kinds()) {
        for (const DeviceEntry &entry : rack.site().devices(kind->key())) {
            QJsonArray controls;
            for (const Setting &setting : rack.settings(entry.id)) {
                if (setting.durationOf.isEmpty())
                    controls.append(controlOf(setting));
            }
            devices.append(QJsonObject{{"id", entry.id},
                                       {"name", entry.name},
                                       {"kind", entry.kind},
                                       {"kind_name", kind->name()},
                                       {"has_picture", hasPicture(rack, entry.id)},
                                       {"may_have_plan", kind->hasPartMaps()},
                                       {"controls", controls}});
        }
    }
    return {{"site", rack.site().data().name}, {"scenes", scenes}, {"devices", devices}};
}

std::optional<PartMap> pageMap(const Rack &rack, const QString &id, const HttpRequest &request)
{
    const PhoneVoice voice(request);
    return rack.kindOf(id).partMap(*rack.device(id));
}

QJsonObject mapJson(const PartMap &map)
{
    constexpr int density = 3;
    const QSize size = map.size.scaled(480, 480, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage image(size * density, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(density);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    map.paint(painter, {QPointF(), size}, PartMap::Ground::Dark);
    painter.end();
    QBuffer png;
    image.save(&png, "PNG");

    QJsonArray parts;
    for (const auto &[key, place, text] : map.parts) {
        parts.append(QJsonObject{{"key", key},
                                 {"text", text},
                                 {"x", place.x()},
                                 {"y", place.y()},
                                 {"width", place.width()},
                                 {"height", place.height()}});
    }
    return {{"width", map.size.width()},
            {"height", map.size.height()},
            {"caption", map.caption},
            {"parts", parts},
            {"png", QString::fromLatin1(png.data().toBase64())}};
}

} // namespace rackside::remote
