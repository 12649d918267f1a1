#include "ui/shell/language.h"

#include "core/base/english.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace rackside::ui {

const QList<Language> &languages()
{
    static const QList<Language> all{{"en", "English"}, {"de", "Deutsch"}, {"zh_CN", "简体中文"}};
    return all;
}

QString languageFor(const QStringList &preferred)
{
    for (const QString &name : preferred) {
        const QLocale wanted(name);
        for (const Language &language : languages()) {
            const QLocale offered(language.code);
            if (wanted.language() == offered.language() && wanted.script() == offered.script())
                return language.code;
        }
    }
    return languages().first().code;
}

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
