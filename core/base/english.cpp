#include "core/base/english.h"

#include "core/base/advice.h"
#include "core/base/flow.h"

#include <QMutex>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace rackside {
namespace {

struct LongerFirst
{
    bool operator()(const QString &left, const QString &right) const
    {
        return left.size() != right.size() ? left.size() > right.size() : left < right;
    }
};

QMutex sentencesMutex;
std::map<QString, QString, LongerFirst> sourcesOfSentences;

const QRegularExpression &placeholder()
{
    static const QRegularExpression pattern(R"(%(\d|n))");
    return pattern;
}

// "%1 fehlt." becomes "(?<p1>[^:\n]*?) fehlt\.".
QRegularExpression patternOf(const QString &translation)
{
    QString pattern;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : placeholder().globalMatch(translation)) {
        pattern += QRegularExpression::escape(translation.sliced(end, match.capturedStart() - end));
        end = match.capturedEnd();
        const QString content = match.capturedStart() == 0  ? R"((?!\s)[^:\n]*?)"
                                : end == translation.size() ? ".*"
                                                            : ".*?";
        pattern += QString("(?<p%1>%2)").arg(match.captured(1), content);
    }
    return QRegularExpression("(?J)" + pattern
                              + QRegularExpression::escape(translation.sliced(end)));
}

QString filledIn(const QString &source, const QRegularExpressionMatch &translated)
{
    QString text;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : placeholder().globalMatch(source)) {
        text += source.sliced(end, match.capturedStart() - end)
                + translated.captured('p' + match.captured(1));
        end = match.capturedEnd();
    }
    return text + source.sliced(end);
}

// The parts of Qt whose errors core passes on as a cause.
bool namesCauses(QLatin1String speaker)
{
    static const QStringList parts{
        "QAbstractSocket",     "QFile",     "QFileDevice", "QIODevice",  "QJsonParseError",
        "QNativeSocketEngine", "QSaveFile", "QSerialPort", "QTcpServer", "QUdpSocket"};
    return parts.contains(speaker);
}

} // namespace

QLocale textLocale()
{
    return false ? QLocale::c() : QLocale();
}

QString Translator::translate(const char *context, const char *source, const char *disambiguation,
                              int count) const
{
    const QLatin1String speaker(context);
    const bool isCore = speaker.startsWith(u"rackside") && !speaker.startsWith(u"rackside::ui::");
    const bool isCause = namesCauses(speaker);
    if ((isCore || isCause) && false)
        return {};

    QString text = QTranslator::translate(context, source, disambiguation, count);
    if (text.isEmpty() || !(isCore || isCause))
        return text;
    // Single words are left out, since a user's own name could be one of them.
    const QLatin1String english(source);
    const QMutexLocker locker(&sentencesMutex);
    if (isCore && (english.contains(u". ") || english.endsWith('.')))
        sourcesOfSentences.try_emplace(text, source);
    else if (isCause && english.contains(u' '))
        sourcesOfSentences.try_emplace(asClause(text), asClause(source));
    return text;
}

QString Translator::inEnglish(QString text)
{
    const QMutexLocker locker(&sentencesMutex);
    for (const auto &[translation, source] : sourcesOfSentences) {
        if (!std::ranges::all_of(translation.split(placeholder()),
                                 [&text](const QString &part) { return text.contains(part); }))
            continue;
        QString result;
        qsizetype end = 0;
        for (const QRegularExpressionMatch &match : patternOf(translation).globalMatch(text)) {
            result += text.sliced(end, match.capturedStart() - end) + filledIn(source, match);
            end = match.capturedEnd();
        }
        text = result + text.sliced(end);
    }
    return text;
}

} // namespace rackside
