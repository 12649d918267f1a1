// Looks at a user's file and converts it, without holding up the thread that asks.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

class Converter : public QObject
{
    Q_OBJECT

public:
    // Judges by content. It decodes a picture whole, and a video's first frame.
    Task<Result<Source>> inspect(QString path, QSize screen = Limits().size);
    // The same video, with the frame at this time as its still.
    Task<Result<Source>> seek(Source source, Seconds at, QSize screen);
    // A picture becomes `stillFormat`, a video an MP4.
    Task<Result<Converted>> convert(Source source, Recipe recipe, Limits limits,
                                    Format stillFormat = Format::Jpeg);
    // What the screen will show of the source's still.
    Task<Result<Converted>> convertStill(Source source, Recipe recipe, QSize screen, Format format);

    // Ends all of the above as cancelled, and stops ffmpeg.
    void cancel() { m_flows.abortAll(FlowScope::cancelled()); }

Q_SIGNALS:
    void progressed(double fraction);

private:
    Task<Result<Source>> probe(Source source);
    Task<Result<Source>> scan(Source source);
    Task<Result<QByteArray>> encodeVideo(Source source, Recipe recipe, Limits limits);

    FlowScope m_flows;
};

} // namespace rackside::media
