// What the handover report says about a rack.
#pragma once

#include "core/control/rack.h"
#include "core/watch/journal_file.h"
#include "core/watch/problems.h"

#include <QHash>

namespace rackside {

// What was asked for the report, beyond what the clients know anyway. By device id.
struct SiteReadings
{
    enum class Presence {
        Online,
        Silent,
        NotAsked, // The user has disconnected it.
    };

    Presence presenceOf(const QString &id) const { return presences.value(id, Presence::NotAsked); }

    QHash<QString, Presence> presences;
    QHash<QString, QList<Report::Section>> surveys;
    QList<Problem> problems{};
    Result<QList<JournalReader::Tally>> journal = QList<JournalReader::Tally>();
};

Report composeReport(const Rack &rack, const SiteReadings &readings);

// The report on A4 paper. It takes time, and may run on any thread of a program that has fonts.
QByteArray renderPdf(const Report &report, const Voice &voice);

} // namespace rackside
