#include "core/remote/companion.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/remote/deck.h"

#include <QJsonDocument>

namespace rackside::remote {
namespace {

namespace deck_colour {
constexpr int white = 0xFFFFFF;
constexpr int grey = 0x666666;
constexpr int black = 0x000000;
constexpr int green = 0x007A33;
constexpr int red = 0xCC0000;
} // namespace deck_colour

constexpr auto connectionName = "rackside";
constexpr int secondsBetweenStates = 5;

// Companion would put a variable in the place of "$(...)", and break the line at "\n".
QString deckText(const QString &text)
{
    return printable(text).replace("$(", "$ (").replace("\\n", "\\ n");
}

class CompanionWriter
{
public:
    CompanionWriter(QSize deck, Voice voice) : m_deck(deck), m_voice(std::move(voice)) {}

    // The first column turns the pages, and says whether Rackside is there.
    void addPages(const DeckSection &section)
    {
        const int columns = m_deck.width() - 1;
        const qsizetype room = qsizetype{columns} * m_deck.height() - section.fixedKeys;
        const qsizetype count =
            std::max<qsizetype>((section.keys.size() - section.fixedKeys + room - 1) / room, 1);
        for (qsizetype page = 0; page < count; ++page) {
            const QString title =
                section.title.in(m_voice)
                + (count > 1 ? QString(" %1/%2").arg(page + 1).arg(count) : QString());
            const QList<DeckKey> keys = section.keys.first(section.fixedKeys)
                                        + section.keys.mid(section.fixedKeys + page * room, room);
            QList<QJsonObject> rows(m_deck.height());
            rows.first()["0"] = QJsonObject{{"type", "pageup"}};
            rows[1]["0"] = statusButton(title);
            rows.last()["0"] = QJsonObject{{"type", "pagedown"}};
            for (qsizetype place = 0; place < keys.size(); ++place)
                rows[place / columns][QString::number(1 + place % columns)] =
                    keyButton(keys[place]);
            addPage(title, rows);
        }
    }

    CompanionFile finish(const Place &osc)
    {
        // On one computer the two cannot share a port.
        const int sourcePort = osc.port == 65535 ? osc.port - 1 : osc.port + 1;
        const QJsonObject connection{
            {"instance_type", "generic-osc"},
            {"label", connectionName},
            {"enabled", true},
            {"isFirstInit", false},
            {"lastUpgradeIndex", 0},
            {"config", QJsonObject{{"host", osc.address.toString()},
                                   {"targetPort", QString::number(osc.port)},
                                   {"protocol", "udp"},
                                   {"listen", true},
                                   {"feedbackPort", QString::number(sourcePort)}}}};
        const QJsonObject file{{"version", 9},
                               {"type", "full"},
                               {"instances", QJsonObject{{connectionName, connection}}},
                               {"pages", m_pages},
                               {"triggers", QJsonObject{{"rackside-state", stateTrigger()}}}};
        return {QJsonDocument(file).toJson(), m_names};
    }

private:
    QString nextId() { return QString("rackside-%1").arg(++m_lastId); }

    QJsonObject entity(const char *type, const QString &definition, const QJsonObject &options)
    {
        return {{"type", type},
                {"id", nextId()},
                {"connectionId", connectionName},
                {"definitionId", definition},
                {"options", options},
                {"upgradeIndex", 0}};
    }

    QJsonObject action(const OscMessage &message)
    {
        QJsonObject options{{"path", message.address}};
        if (message.arguments.isEmpty())
            return entity("action", "send_blank", options);
        const QJsonValue value = message.arguments.first();
        const QString type = value.isString() ? "string" : "int";
        options[type] = value.toVariant().toString();
        return entity("action", "send_" + type, options);
    }

    // The Boolean feedback would take `unknown` for off.
    QJsonObject lamp(const OscMessage &message, const QJsonObject &style,
                     const char *comparison = "equal")
    {
        const QJsonValue value = message.arguments.first();
        QJsonObject feedback =
            entity("feedback", value.isString() ? "osc_feedback_string" : "osc_feedback_int",
                   {{"path", message.address},
                    {"arguments", value.toVariant().toString()},
                    {"comparison", comparison}});
        feedback["style"] = style;
        return feedback;
    }

    // After a crash or a pulled cable nobody says `unknown`, and only the heartbeat stops.
    QJsonObject whenSilent(const QJsonObject &style)
    {
        const QString silence =
            QString("$(internal:time_unix) * 1000 - $(%1:latest_received_timestamp) > 3000")
                .arg(connectionName);
        QJsonObject feedback = entity("feedback", "check_expression", {{"expression", silence}});
        feedback["connectionId"] = "internal";
        feedback.remove("upgradeIndex");
        feedback["style"] = style;
        return feedback;
    }

    QJsonObject button(QJsonObject style, const OscMessage &press, const QJsonArray &feedbacks)
    {
        style["size"] = "14";
        style["alignment"] = "center:center";
        style["color"] = deck_colour::white;
        style["show_topbar"] = false;
        const QJsonObject step{{"options", QJsonObject{{"runWhileHeld", QJsonArray()}}},
                               {"action_sets", QJsonObject{{"down", QJsonArray{action(press)}},
                                                           {"up", QJsonArray()}}}};
        return {{"type", "button"},
                {"options", QJsonObject{{"stepProgression", "auto"}, {"rotaryActions", false}}},
                {"style", style},
                {"feedbacks", feedbacks},
                {"steps", QJsonObject{{"0", step}}},
                {"localVariables", QJsonArray()}};
    }

    QJsonObject keyButton(const DeckKey &key)
    {
        QJsonArray feedbacks;
        if (key.lamp)
            feedbacks.append(lamp(
                *key.lamp, {{"bgcolor", key.isAlarming ? deck_colour::red : deck_colour::green}}));
        feedbacks.append(
            whenSilent({{"bgcolor", deck_colour::black}, {"color", deck_colour::grey}}));
        return button({{"text", deckText(key.label.in(m_voice))}, {"bgcolor", deck_colour::black}},
                      key.press, feedbacks);
    }

    QJsonObject statusButton(const QString &title)
    {
        const QJsonObject gone{{"text", Tr::tr("No Rackside").in(m_voice)},
                               {"bgcolor", deck_colour::red}};
        const QJsonObject there{{"text", deckText(title)}, {"bgcolor", deck_colour::grey}};
        const QJsonArray feedbacks{lamp({"/rackside/alive", {0}}, there, "greaterthanequal"),
                                   whenSilent(gone)};
        return button(gone, {"/rackside/state"}, feedbacks);
    }

    // It keeps Companion among the listeners, also after a restart of either program.
    QJsonObject stateTrigger()
    {
        const QJsonObject event{{"id", nextId()},
                                {"type", "interval"},
                                {"enabled", true},
                                {"options", QJsonObject{{"seconds", secondsBetweenStates}}}};
        return {{"type", "trigger"},
                {"options", QJsonObject{{"name", Tr::tr("Keep Rackside's lamps true").in(m_voice)},
                                        {"enabled", true},
                                        {"sortOrder", 0}}},
                {"events", QJsonArray{event}},
                {"condition", QJsonArray()},
                {"actions", QJsonArray{action({"/rackside/state"})}},
                {"localVariables", QJsonArray()}};
    }

    void addPage(const QString &name, const QList<QJsonObject> &rows)
    {
        QJsonObject controls;
        for (qsizetype row = 0; row < rows.size(); ++row)
            controls[QString::number(row)] = rows[row];
        const QJsonObject grid{{"minColumn", 0},
                               {"maxColumn", m_deck.width() - 1},
                               {"minRow", 0},
                               {"maxRow", m_deck.height() - 1}};
        m_names.append(name);
        m_pages[QString::number(m_names.size())] =
            QJsonObject{{"name", deckText(name)}, {"gridSize", grid}, {"controls", controls}};
    }

    QSize m_deck;
    Voice m_voice;
    QJsonObject m_pages;
    QStringList m_names;
    int m_lastId = 0;
};

} // namespace

Result<CompanionFile> CompanionFile::of(const Rack &rack, const Place &osc, QSize deck,
                                        const Voice &voice)
{
    if (osc.port == 0 || osc.address == QHostAddress::AnyIPv4)
        return badInput(Tr::tr("Companion cannot send to %1. Give the address and the port at "
                               "which it reaches Rackside.")
                            .arg(osc.text()));
    const QList<DeckSection> sections = deckOf(rack);
    if (sections.isEmpty())
        return badInput(Tr::tr("The site has no scene, LED wall or matrix to make keys for."));
    CompanionWriter writer(deck, voice);
    for (const DeckSection &section : sections)
        writer.addPages(section);
    return writer.finish(osc);
}

} // namespace rackside::remote
