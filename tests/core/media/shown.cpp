#include "tests/core/media/shown.h"

namespace rackside::test {

Shown Shown::of(const QString &path, media::Recipe recipe)
{
    recipe.background = QColor(backdrop);
    media::Converter converter;
    const Result<media::Source> source = await(converter.inspect(path));
    if (!source)
        return {.notes = source.error().message.english()};
    const Result<media::Converted> converted = await(converter.convert(*source, recipe, {}));
    if (!converted)
        return {.notes = converted.error().message.english()};
    return {converted->bytes, joined(media::whatIsLost(*source, recipe, {}), " ").english(),
            converted->isUntouched};
}

QImage Shown::frame(int number) const
{
    if (bytes.isEmpty())
        qWarning("%s", qPrintable(notes));
    const MediaFiles files;
    const QString filter =
        QString("select=eq(n\\,%1),scale=flags=accurate_rnd+full_chroma_int").arg(number);
    return QImage::fromData(
        runProgram("ffmpeg", {"-i", files.write("shown", bytes), "-vf", filter, "-frames:v", "1",
                              "-pix_fmt", "rgb24", "-c:v", "ppm", "-f", "image2pipe", "-"})
            .output);
}

QJsonObject Shown::stream() const
{
    return MediaFiles().streams(bytes).at(0).toObject();
}

QString Shown::timing() const
{
    const QJsonObject video = stream();
    return bytes.isEmpty()
               ? notes
               : video["avg_frame_rate"].toString() + ' ' + video["nb_read_packets"].toString();
}

QString offColour(const QImage &image, QPoint point, QRgb wanted, int tolerance)
{
    if (!image.valid(point))
        return "no picture";
    const QRgb found = image.pixel(point);
    const bool isNear = std::ranges::all_of(QList{0, 8, 16}, [&](int shift) {
        return std::abs(int(found >> shift & 0xFF) - int(wanted >> shift & 0xFF)) <= tolerance;
    });
    return isNear ? QString() : QColor(found).name();
}

QString made(const MediaFiles &files, const QString &command)
{
    QStringList words = command.split(' ');
    words.last() = files.path(words.last());
    const ProgramRun run = runProgram(words.first(), words.mid(1));
    if (run.exitCode != 0)
        qFatal("%s: %s", qPrintable(command), qPrintable(run.errors));
    return words.last();
}

} // namespace rackside::test
