// The languages that the window and the phone page speak.
#pragma once

#include <QStringList>

namespace rackside {

struct Language
{
    QString code; // As in the name of its catalogue.
    QString ownName;
};

const QList<Language> &languages();
// The first of these, such as "de-AT", that has a catalogue; or else English.
QString languageFor(const QStringList &preferred);

} // namespace rackside
