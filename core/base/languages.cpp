#include "core/base/languages.h"

#include <QLocale>

namespace rackside {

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

} // namespace rackside
