// One entry of the journal.
#pragma once

#include "core/base/phrase.h"

#include <QDateTime>
#include <QJsonObject>

namespace rackside {

struct Event
{
    static constexpr auto change = "change";
    static constexpr auto problem = "problem";
    static constexpr auto cleared = "cleared";

    static QByteArray csvHeading();

    QJsonObject toJson() const;
    // A cell that a spreadsheet would take for a formula, or a name for a number, gets an
    // apostrophe.
    QByteArray toCsv(const Voice &voice) const;
    // "on", "102", "hdmi"
    QString valueText() const;

    QDateTime time;
    QString deviceId{};
    QString deviceName{};
    QString kind = change;
    QString origin{};
    QString key{};
    QJsonValue value{};
    // "done", "sent" or an error's code for a change; its severity for a problem.
    QString outcome{};
    Phrase text{};
    // It takes the place of the last one with this device and key, as a fader's next value does.
    bool replacesLast = false;
    // How the window words it. That is kept for the window's filter alone, and is not read back.
    Phrase wording{};
};

} // namespace rackside
