// The corpus of real EDIDs, and edid-decode as the independent judge of them.
#pragma once

#include "core/edid/compose.h"

#include <QSet>

namespace rackside::test {

// Empty without the shared folder.
const QList<edid::NamedEdid> &corpus();
// The standard EDIDs and some awkward ones of our own making, then the corpus.
const QList<edid::NamedEdid> &samples();
edid::NamedEdid sample(const QString &startOfName);
edid::Edid vendorEdid();

struct Verdict
{
    QString report;
    // Without the numbers in them, which change when a timing moves.
    QSet<QString> failures;

    // The first group of every match.
    QStringList all(const QString &pattern) const;
    // The lines indented under every heading that matches.
    Verdict under(const QString &heading) const;
    // "1920x1080i 60"
    QSet<QString> modes() const;
    int maxTmdsMhz() const;
    double preferredClockMhz() const;
};

// It is shown the declared blocks only. It would decode trailing bytes too, which no source reads.
Verdict judge(const edid::Edid &edid);

QString modeKey(const edid::Mode &mode);
QByteArray listed(const QString &name, const QSet<QString> &items);

} // namespace rackside::test
