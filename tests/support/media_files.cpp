#include "tests/support/media_files.h"

#include "core/base/bytes.h"
#include "core/base/files.h"

#include <QFile>

namespace rackside::test {

QString imageMagick()
{
    return thisSystem == System::Windows || isInstalled("magick") ? "magick" : "convert";
}

QString MediaFiles::write(const QString &name, const QByteArray &bytes) const
{
    if (!writeFile(path(name), bytes))
        qFatal("Cannot write %s.", qPrintable(name));
    return path(name);
}

QString MediaFiles::make(const QString &program, const QStringList &arguments,
                         const QString &name) const
{
    // Made under a plain name, which neither program can misread.
    const QString plain = path("made." + name.section('.', -1));
    const ProgramRun run = runProgram(program, arguments + QStringList{plain});
    if (run.exitCode != 0 || !QFile::rename(plain, path(name)))
        qFatal("%s did not make %s: %s", qPrintable(program), qPrintable(name),
               qPrintable(run.errors));
    return path(name);
}

QString MediaFiles::picture(const QString &name, const QString &arguments) const
{
    return make(imageMagick(), arguments.split(' '), name);
}

QString MediaFiles::video(const QString &name, const QString &arguments) const
{
    return make("ffmpeg", ("-v error " + arguments).split(' '), name);
}

QJsonArray MediaFiles::streams(const QByteArray &bytes) const
{
    return runProgram("ffprobe",
                      {"-of", "json", "-show_streams", "-count_packets", write("probed", bytes)})
        .json()["streams"]
        .toArray();
}

QString MediaFiles::colourAt(const QByteArray &bytes, int x, int y, int frame) const
{
    const QString filter =
        QString("select=eq(n\\,%1),format=rgb24,crop=1:1:%2:%3").arg(frame).arg(x).arg(y);
    const QByteArray rgb = runProgram("ffmpeg", {"-i", write("probed", bytes), "-vf", filter,
                                                 "-frames:v", "1", "-f", "rawvideo", "-"})
                               .output;
    constexpr std::array names{"black", "blue",    "green",  "cyan",
                               "red",   "magenta", "yellow", "white"};
    const auto bit = [&rgb](int channel) { return byteAt(rgb, channel) / 128; };
    return rgb.size() == 3 ? names.at(4 * bit(0) + 2 * bit(1) + bit(2)) : "nothing";
}

} // namespace rackside::test
