// What a screen would get of a file, with ffmpeg as the judge of its colours.
#pragma once

#include "core/media/converter.h"
#include "core/media/video.h"
#include "tests/support/media_files.h"
#include "tests/support/test.h"

namespace rackside::test {

// The colour behind transparency in these tests.
constexpr QRgb backdrop = 0x404080;

struct Shown
{
    static Shown of(const QString &path, media::Recipe recipe = {});

    QImage frame(int number = 0) const;
    QJsonObject stream() const;
    // "25/1 75": the frame rate, and the frames.
    QString timing() const;

    QByteArray bytes{};
    QString notes{}; // What is lost, or why the file is refused.
    bool isUntouched = false;
};

// Empty if the point has about this colour, and otherwise the colour that it has.
QString offColour(const QImage &image, QPoint point, QRgb wanted, int tolerance = 8);

// Runs a command whose last word is the name of a file to make, and gives that file's path.
QString made(const MediaFiles &files, const QString &command);

} // namespace rackside::test

#define VERIFY_COLOUR(...) QCOMPARE(::rackside::test::offColour(__VA_ARGS__), QString())
