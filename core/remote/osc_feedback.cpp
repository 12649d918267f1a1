#include "core/remote/osc_feedback.h"

#include <cmath>

namespace rackside::remote {
namespace {

constexpr Milliseconds sceneLampsGatherFor = 50ms;
constexpr auto unknownWord = "unknown";

QList<OscMessage> unknownOn(const QSet<QString> &addresses)
{
    QList<OscMessage> messages;
    for (const QString &address : addresses)
        messages.append({address, {unknownWord}});
    return messages;
}

// With addresses that still lack their device.
QList<OscMessage> settingFeedback(const Setting &setting, const QJsonObject &known)
{
    constexpr double faderSteps = 10'000;
    const QJsonValue value = known["certainty"] == "confirmed" ? known["value"] : known["passing"];
    const bool isKnown = !value.isUndefined();
    QList<OscMessage> messages{
        {setting.key, {isKnown ? value : unknownWord}},
        {setting.key + "/text", {isKnown ? setting.text(value).shown() : unknownWord}}};
    if (setting.isLevel()) {
        const double share =
            std::round(faderSteps * value.toDouble() / setting.maximum) / faderSteps;
        messages.append(
            {setting.key + "/fader", {isKnown ? QJsonValue(share) : unknownWord}, true});
    }
    return messages;
}

} // namespace

OscFeedback::OscFeedback(Switchboard &board) : m_board(board)
{
    connect(&board, &Switchboard::changed, this,
            [this](const QString &id, const QJsonObject &state) {
                Q_EMIT news(ofDevice(id, state["values"].toObject()));
            });
    connect(&board, &Switchboard::rearranged, this, &OscFeedback::rearrange);
    connect(&board, &Switchboard::problemsChanged, this, [this] { Q_EMIT news(ofProblems()); });
    connect(&board.watch().cues(), &CueList::rearranged, this, [this] { m_sceneWords.clear(); });
    for (const auto signal : {&Rack::clientStateChanged, &Rack::clientStatusChanged})
        connect(&board.rack(), signal, this,
                [this] { m_sceneTimer.startIfIdle(sceneLampsGatherFor); });
    m_heart.callOnTimeout(this, [this] {
        ++m_seconds;
        Q_EMIT news({heartbeat()});
    });
    m_heart.setTimerType(Qt::PreciseTimer);
    m_heart.start(1s);
    rearrange();
}

bool OscFeedback::isOnlyFeedback(const OscMessage &message)
{
    static const QStringList addresses{"/rackside/alive", "/rackside/locked", "/rackside/problems",
                                       "/rackside/problem"};
    return addresses.contains(message.address) || message.arguments == QJsonArray{unknownWord}
           || message.address.section('/', 4) == "text";
}

QList<OscMessage> OscFeedback::wholeState() const
{
    QList<OscMessage> messages = ofProblems();
    messages.append({"/rackside/locked", {m_board.desk().isLocked()}});
    for (const QString &id : m_board.devices().keys())
        messages += ofDevice(id, m_board.devices().value(id)["values"].toObject());
    for (const auto &[address, isActive] : m_scenes.asKeyValueRange())
        messages.append({address, {isActive}});
    return messages << heartbeat();
}

QList<OscMessage> OscFeedback::ofDevice(const QString &id, const QJsonObject &values) const
{
    QList<OscMessage> messages;
    for (const Setting &setting : m_board.rack().settings(id)) {
        if (!values.contains(setting.key))
            continue;
        for (const OscMessage &message : settingFeedback(setting, values[setting.key].toObject())) {
            for (const QString &word : m_board.words(id))
                messages.emplaceBack(message).address.prepend("/rackside/" + word + '/');
        }
    }
    return messages;
}

QList<OscMessage> OscFeedback::farewell() const
{
    return unknownOn(m_addresses);
}

QList<OscMessage> OscFeedback::ofProblems() const
{
    const QJsonArray problems = Problems::toJson(m_board.problems().causes(), Voice::shown());
    const QJsonValue worst = problems.at(0);
    const QString line = worst["device"].toString() + ": " + worst["text"].toString();
    return {{"/rackside/problems", {problems.size()}},
            {"/rackside/problem", {problems.isEmpty() ? QString() : line}}};
}

OscMessage OscFeedback::heartbeat() const
{
    return {"/rackside/alive", {m_seconds}};
}

QList<OscMessage> OscFeedback::judgeScenes()
{
    const CueList &cues = m_board.watch().cues();
    QList<OscMessage> changes;
    for (int place = 0; place < m_sceneWords.size(); ++place) {
        if (m_sceneWords[place].isEmpty())
            continue;
        const QString address = "/rackside/scene/" + m_sceneWords[place];
        if (const bool isActive = cues.isActive(place);
            std::exchange(m_scenes[address], isActive) != isActive)
            changes.append({address, {isActive}});
    }
    return changes;
}

// A lamp on the address of what has been renamed or removed must go out too.
void OscFeedback::rearrange()
{
    m_sceneWords = sceneWords(m_board.watch().cues().scenes());
    m_scenes.clear();
    judgeScenes();
    const QList<OscMessage> state = wholeState();
    QSet<QString> gone = std::exchange(m_addresses, {});
    for (const OscMessage &message : state) {
        m_addresses.insert(message.address);
        gone.remove(message.address);
    }
    Q_EMIT news(unknownOn(gone) + state);
}

} // namespace rackside::remote
