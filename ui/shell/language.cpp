#include "ui/shell/language.h"

#include <QCoreApplication>
#include <QLocale>

namespace rackside::ui {

void installLanguage(const QString &code)
{
    static QList<QTranslator *> installed;
    for (QTranslator *catalogue : std::as_const(installed))
        QCoreApplication::removeTranslator(catalogue);
    installed = cataloguesOf(
        languageFor(code.isEmpty() ? QLocale::system().uiLanguages() : QStringList{code}));
    for (QTranslator *catalogue : std::as_const(installed))
        QCoreApplication::installTranslator(catalogue);
}

} // namespace rackside::ui
