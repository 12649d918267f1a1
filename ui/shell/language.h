// The language of the window. Numbers and dates follow the system whatever the language.
#pragma once

#include <QList>
#include <QString>

namespace rackside::ui {

struct Language
{
    QString code;
    QString ownName;
};

const QList<Language> &languages();

// The first of these locale names ("de-AT", "zh-Hans-CN") that has a catalogue, or else English.
QString languageFor(const QStringList &preferred);

// With an empty code, the system's. Widgets that exist already keep their words.
void installLanguage(const QString &code);

} // namespace rackside::ui
