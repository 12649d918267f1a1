// Text that has no language yet. It is put into words where it is shown, since one error may reach
// a script, the window and several phones.
#pragma once

#include <QList>
#include <QLocale>
#include <QString>

#include <functional>
#include <memory>

namespace rackside {

// Whom a phrase is worded for.
class Voice
{
public:
    // A phone's, by the code of one of languages().
    Voice(QString language) : m_language(std::move(language)) {}
    // A script's, with numbers as C writes them.
    static Voice english() { return QStringLiteral("C"); }
    // The window's.
    static Voice shown() { return QString(); }

    bool isEnglish() const { return m_language == u"C"; }
    QLocale locale() const { return m_language.isEmpty() ? QLocale() : QLocale(m_language); }
    QString translate(const char *context, const char *source,
                      const char *disambiguation = nullptr) const;

private:
    QString m_language;
};

// Cheap to copy, and safe to word on any thread.
class Phrase
{
public:
    Phrase() = default;
    // Text that is the same in every language.
    Phrase(QString text) : m_text(std::move(text)) {}
    Phrase(const char *text) : m_text(text) {}

    // `wording` runs later and on any thread, so it captures by value.
    static Phrase composed(std::function<QString(const Voice &)> wording);
    static Phrase number(double value, char format = 'g', int precision = 6);
    static Phrase dataSize(qint64 bytes, int precision = 2);

    QString in(const Voice &voice) const;
    QString english() const { return in(Voice::english()); }
    QString shown() const { return in(Voice::shown()); }
#ifdef RACKSIDE_PHRASES_ARE_SHOWN
    operator QString() const { return shown(); }
#endif

    template<typename... Arguments>
    [[nodiscard]] Phrase arg(const Arguments &...arguments) const
    {
        return composed([pattern = *this, ... values = kept(arguments)](const Voice &voice) {
            return pattern.in(voice).arg(worded(values, voice)...);
        });
    }
    // With a change that is made after wording.
    [[nodiscard]] Phrase mapped(const std::function<QString(const QString &)> &change) const;

    bool isEmpty() const { return !m_source && english().isEmpty(); }

    // These are templates so that they also win over QString's own where a phrase converts to one.
    template<std::convertible_to<Phrase> Text>
    bool operator==(const Text &other) const
    {
        return english() == Phrase(other).english();
    }
    template<typename Left, typename Right>
        requires std::same_as<std::remove_cvref_t<Left>, Phrase> || std::same_as<Right, Phrase>
    friend Phrase operator+(Left &&left, const Right &right) // Qt 6.8 has one for QString &&.
    {
        return textOf(std::forward<Left>(left)).followedBy(textOf(right));
    }
    template<typename Text>
    Phrase &operator+=(const Text &more)
    {
        return *this = followedBy(textOf(more));
    }

private:
    friend struct Tr;
    struct Composition;

    Phrase(const char *source, const char *disambiguation, std::in_place_t /*translated*/)
        : m_source(source), m_disambiguation(disambiguation)
    {}

    static Phrase textOf(const Phrase &phrase) { return phrase; }
    static Phrase textOf(const auto &text) { return QString(text); }
    template<typename Value>
    static auto kept(const Value &value)
    {
        if constexpr (std::is_arithmetic_v<Value> || std::is_same_v<Value, QChar>)
            return value;
        else
            return textOf(value);
    }
    static QString worded(const Phrase &phrase, const Voice &voice) { return phrase.in(voice); }
    static auto worded(const auto &value, const Voice & /*voice*/) { return value; }

    bool isFixed() const { return !m_source && !m_composition; }
    Phrase followedBy(const Phrase &more) const;

    QString m_text;
    const char *m_source = nullptr;
    const char *m_disambiguation = nullptr;
    std::shared_ptr<Composition> m_composition;
};

using Phrases = QList<Phrase>;

// Empty parts are left out.
Phrase joined(const Phrases &parts, const QString &separator);
// "A, B, C and 2 more"
Phrase firstFewOf(const Phrases &names);
Phrases withoutRepeats(const Phrases &phrases);
QStringList worded(const Phrases &phrases, const Voice &voice);

} // namespace rackside
