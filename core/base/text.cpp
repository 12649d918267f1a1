#include "core/base/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <cmath>

namespace rackside {
namespace {

// Text that is mostly ASCII gives UTF-16 away by a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView bytes)
{
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 256);
    qsizetype little = 0;
    qsizetype big = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
    }
    if (2 * little > pairs)
        return QStringConverter::Utf16LE;
    if (2 * big > pairs)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

// Latin-1, but for punctuation and a few letters in the place of its upper control codes.
QString fromWindows1252(QByteArrayView bytes)
{
    constexpr char16_t firstReplaced = 0x80;
    constexpr QStringView replacements = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &letter : text) {
        const int index = letter.unicode() - firstReplaced;
        if (index >= 0 && index < replacements.size())
            letter = replacements[index];
    }
    return text;
}

bool changesTextDirection(QChar letter)
{
    const char16_t code = letter.unicode();
    return (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

} // namespace

DecodedText decodeText(QByteArrayView bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);

    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8),
                           QStringConverter::Flag::Stateless);
    DecodedText decoded{decoder(bytes)};
    if (!encoding && decoder.hasError())
        decoded = {fromWindows1252(bytes), true};

    while (decoded.text.startsWith(QChar::ByteOrderMark))
        decoded.text.remove(0, 1);
    decoded.text.replace("\r\n", "\n").replace('\r', '\n');
    return decoded;
}

QString printable(const QString &text)
{
    QString line = text;
    for (QChar &letter : line) {
        if (letter.category() == QChar::Other_Control || letter == QChar::LineSeparator
            || letter == QChar::ParagraphSeparator || changesTextDirection(letter))
            letter = ' ';
    }
    return line.trimmed();
}

QString folded(const QString &text)
{
    QString plain = text.normalized(QString::NormalizationForm_KC).toCaseFolded().trimmed();
    for (QChar &letter : plain) {
        if (letter.category() == QChar::Punctuation_Dash || letter == u'\u2212')
            letter = '-';
    }
    return plain;
}

QString bareWord(const QString &text)
{
    return folded(text).remove(' ').remove('-').remove('_');
}

std::optional<double> parseNumber(const QString &text)
{
    bool valid = false;
    const double number = folded(text).replace(',', '.').toDouble(&valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Phrase percentText(int level, int maximum)
{
    const double percent = level * 100.0 / maximum;
    const int decimals = std::lround(std::round(percent) * maximum / 100) == level ? 0 : 1;
    return Phrase::number(percent, 'f', decimals) + '%';
}

std::optional<int> parseInteger(const QString &text, int lowest, int highest)
{
    bool valid = false;
    const int number = folded(text).toInt(&valid);
    return valid && number >= lowest && number <= highest ? std::optional(number) : std::nullopt;
}

std::optional<QSize> parseSize(const QString &text)
{
    // The signs for times, and the Greek and Cyrillic letters that look like an x.
    static const QRegularExpression form(
        R"(^(\d{1,9})\s*[x*\x{D7}\x{2715}\x{2716}\x{2A2F}\x{3C7}\x{445}]\s*(\d{1,9})$)");
    const QRegularExpressionMatch match = form.match(folded(text));
    if (!match.hasMatch())
        return std::nullopt;
    return QSize(match.captured(1).toInt(), match.captured(2).toInt());
}

} // namespace rackside
