#include "core/tfvep/ir_file.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/tfvep/layout.h"

#include <QRegularExpression>

namespace rackside::tfvep {
namespace {

// Appends the durations of one line, or names the word that is not one.
Result<> readPulseLine(const QStringList &words, QList<quint16> &durations)
{
    for (const QString &word : words) {
        if (word == "pulse" || word == "space")
            continue;
        QString digits = word.startsWith('+') || word.startsWith('-') ? word.mid(1) : word;
        if (digits.endsWith(".0"))
            digits.chop(2);
        const std::optional<int> duration = parseInteger(digits, 1, 0xFFFF);
        // A leading zero is Pronto hex or the tail of "9,000"; neither may pass as a duration.
        if (!duration || digits.startsWith('0'))
            return badInput(
                Tr::tr("\"%1\" is not a whole number from 1 to 65535.").arg(printable(word.left(40))));
        durations.append(static_cast<quint16>(*duration));
    }
    return Done{};
}

} // namespace

Result<IrPulses> IrPulses::parse(QByteArrayView content)
{
    static const QRegularExpression comment("(#|//).*");
    static const QRegularExpression separators("[\\s,;|`\"\\[\\]]+",
                                               QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression data("^\\W*((pulse|space)\\W+)?\\d|[,;\\t]\"?[-+]?\\d+\"?$");
    static const QRegularExpression thousands("^\"?[-+]?\\d{1,2},\\d{3}\"?$");
    // Skipping it would turn every later pulse into a space.
    static const QRegularExpression emptyCell(R"(\d"?\s*[,;][\s"]*[,;][\s",;]*[-+]?\d)");

    IrPulses pulses;
    int number = 0;
    for (QString line :
         decodeText(content).text.normalized(QString::NormalizationForm_KC).toLower().split('\n')) {
        ++number;
        line = line.remove(comment).trimmed();
        const QStringList words = line.split(separators, Qt::SkipEmptyParts);
        const bool isTitle = pulses.durations.isEmpty() && !line.contains(data);
        if (isTitle && words == QStringList{"space", "pulse"})
            return badInput(Tr::tr("Line %1: put the pulse column first.").arg(number));
        if (isTitle)
            continue;
        const Result<> read =
            line.contains(thousands)
                ? badInput(Tr::tr("%1 could be one number or two. Take out the comma.").arg(line))
                : readPulseLine(line.contains(emptyCell) ? QStringList{""} : words,
                                pulses.durations);
        if (!read)
            return badInput(
                Tr::tr("Line %1: %2").arg(QString::number(number), read.error().message));
    }
    if (pulses.durations.isEmpty() || pulses.durations.size() > maxIrPulses) {
        return badInput(Tr::tr("An IR file holds 1 to %1 durations, and this one has %2.")
                            .arg(maxIrPulses)
                            .arg(pulses.durations.size()));
    }
    return pulses;
}

Result<IrPulses> IrPulses::load(const QString &path)
{
    const Result<QByteArray> content = readFile(path, maxFileSize);
    if (!content)
        return content.error();
    Result<IrPulses> pulses = parse(*content);
    if (!pulses)
        return badInput(QString("%1: %2").arg(printable(path), pulses.error().message));
    return pulses;
}

} // namespace rackside::tfvep
