#include "core/base/languages.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QMutex>
#include <QTranslator>

#include <map>

namespace rackside {
namespace {

class QtCatalogue : public QTranslator
{
public:
    QString translate(const char *context, const char *source, const char *disambiguation,
                      int count) const override
    {
        const bool isForCause = qstrcmp(context, causeContext) == 0;
        for (const char *part :
             {"QAbstractSocket", "QFile", "QFileDevice", "QIODevice", "QJsonParseError",
              "QNativeSocketEngine", "QSaveFile", "QSerialPort", "QTcpServer", "QUdpSocket"}) {
            if (qstrcmp(context, part) == 0)
                return {};
            if (!isForCause)
                continue;
            if (QString text = QTranslator::translate(part, source); !text.isEmpty())
                return text;
        }
        return QTranslator::translate(context, source, disambiguation, count);
    }
};

} // namespace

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

QList<QTranslator *> cataloguesOf(const QString &code)
{
    static QBasicMutex mutex;
    static std::map<QString, std::pair<QTranslator, QtCatalogue>> loaded;
    const QMutexLocker locker(&mutex);
    const auto [entry, isNew] = loaded.try_emplace(code);
    auto &[ours, qts] = entry->second;
    if (isNew) {
        // One that is not installed translates nothing.
        std::ignore = ours.load(":/translations/rackside_" + code);
        std::ignore =
            qts.load(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code);
    }
    return {&ours, &qts};
}

} // namespace rackside
