// Scripts read English, with numbers as C writes them, also where their command runs inside a
// translated window.
#pragma once

#include <QLocale>
#include <QTranslator>

namespace rackside {

// The user's, or on an errand the C locale.
QLocale textLocale();

// Translates nothing that core says on an errand, nor the causes that Qt gives it.
class Translator : public QTranslator
{
public:
    using QTranslator::QTranslator;

    QString translate(const char *context, const char *source, const char *disambiguation,
                      int count) const override;

    // A timeout or a broken link is worded once for all who wait, in the window's language. This
    // turns the sentences that have been translated back into English.
    static QString inEnglish(QString text);
};

} // namespace rackside
