#include "ui/shell/language.h"

#include "core/base/english.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace rackside::ui {

void installLanguage(const QString &code)
{
    QCoreApplication *application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    const QString chosen =
        languageFor(code.isEmpty() ? QLocale::system().uiLanguages() : QStringList{code});
    // Qt's own catalogue, for its file and colour dialogs, may not be installed.
    for (const QString &catalogue :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
          QString(":/translations/rackside_")}) {
        auto *translator = new Translator(application);
        if (translator->load(catalogue + chosen))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace rackside::ui
