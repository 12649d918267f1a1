// Pictures and videos made by independent programs, and ffprobe's view of a result.
#pragma once

#include "tests/support/programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace rackside::test {

// Version 6 has only "convert", and Windows has a program of that name that converts disks.
QString imageMagick();

class MediaFiles
{
public:
    QString path(const QString &name) const { return m_folder.filePath(name); }
    QString write(const QString &name, const QByteArray &bytes) const;
    // ImageMagick or ffmpeg, with these space-separated arguments before the output.
    QString picture(const QString &name, const QString &arguments) const;
    QString video(const QString &name, const QString &arguments) const;
    // 600x300: red on the left, blue on the right.
    static QString halves() { return "-size 300x300 xc:red xc:blue +append"; }

    // The streams that ffprobe finds, with their frames counted.
    QJsonArray streams(const QByteArray &bytes) const;
    // The colour that ffmpeg decodes at this point of a frame, rounded to "red", "blue", "green",
    // "yellow", "black" or "white".
    QString colourAt(const QByteArray &bytes, int x, int y, int frame = 0) const;

private:
    QString make(const QString &program, const QStringList &arguments, const QString &name) const;

    QTemporaryDir m_folder;
};

} // namespace rackside::test
