#include "core/base/phrase.h"

#include "core/base/languages.h"
#include "core/base/tr.h"

#include <QCoreApplication>
#include <QTranslator>

#include <mutex>

namespace rackside {

QString Voice::translate(const char *context, const char *source, const char *disambiguation) const
{
    if (m_language.isEmpty())
        return QCoreApplication::translate(context, source, disambiguation);
    if (isEnglish())
        return source;
    for (const QTranslator *catalogue : cataloguesOf(m_language)) {
        if (QString text = catalogue->translate(context, source, disambiguation); !text.isEmpty())
            return text;
    }
    return source;
}

// Phrases are compared by their English, so that is worded only once.
struct Phrase::Composition
{
    std::function<QString(const Voice &)> wording;
    std::once_flag once;
    QString english;
};

Phrase Phrase::composed(std::function<QString(const Voice &)> wording)
{
    Phrase phrase;
    phrase.m_composition = std::make_shared<Composition>();
    phrase.m_composition->wording = std::move(wording);
    return phrase;
}

Phrase Phrase::number(double value, char format, int precision)
{
    return composed(
        [=](const Voice &voice) { return voice.locale().toString(value, format, precision); });
}

Phrase Phrase::dataSize(qint64 bytes, int precision)
{
    return composed(
        [=](const Voice &voice) { return voice.locale().formattedDataSize(bytes, precision); });
}

QString Phrase::in(const Voice &voice) const
{
    if (!m_composition)
        return m_source ? voice.translate("rackside", m_source, m_disambiguation) : m_text;
    Composition &composition = *m_composition;
    if (!voice.isEnglish())
        return composition.wording(voice);
    std::call_once(composition.once, [&] { composition.english = composition.wording(voice); });
    return composition.english;
}

Phrase Phrase::mapped(const std::function<QString(const QString &)> &change) const
{
    if (isFixed())
        return change(m_text);
    return composed([change, *this](const Voice &voice) { return change(in(voice)); });
}

Phrase Phrase::followedBy(const Phrase &more) const
{
    if (isFixed() && more.isFixed())
        return m_text + more.m_text;
    return composed([more, *this](const Voice &voice) { return in(voice) + more.in(voice); });
}

Phrase joined(const Phrases &parts, const QString &separator)
{
    return Phrase::composed([=](const Voice &voice) {
        QStringList texts = worded(parts, voice);
        texts.removeAll(QString());
        return texts.join(separator);
    });
}

Phrase firstFewOf(const Phrases &names)
{
    constexpr qsizetype mostNamed = 3;
    const Phrase first = joined(names.mid(0, mostNamed), ", ");
    const qsizetype more = names.size() - mostNamed;
    return more > 0 ? Tr::tr("%1 and %2 more").arg(first, QString::number(more)) : first;
}

Phrases withoutRepeats(const Phrases &phrases)
{
    Phrases different;
    for (const Phrase &phrase : phrases) {
        if (!different.contains(phrase))
            different.append(phrase);
    }
    return different;
}

QStringList worded(const Phrases &phrases, const Voice &voice)
{
    QStringList texts;
    for (const Phrase &phrase : phrases)
        texts.append(phrase.in(voice));
    return texts;
}

} // namespace rackside
