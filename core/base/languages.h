// The languages that the window and the phone page speak.
#pragma once

#include <QStringList>

class QTranslator;

namespace rackside {

struct Language
{
    QString code; // As in the name of its catalogue.
    QString ownName;
};

const QList<Language> &languages();
// The first of these, such as "de-AT", that has a catalogue; or else English.
QString languageFor(const QStringList &preferred);

// Ours and Qt's own. They leave the errors that core passes on as causes in English, for scripts,
// and translate those only when asked under `causeContext`.
QList<QTranslator *> cataloguesOf(const QString &code);
constexpr auto causeContext = "cause";

} // namespace rackside
