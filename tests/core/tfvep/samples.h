// Frames and chunks for the video tests, made without the product's own code.
#pragma once

#include <QBuffer>
#include <QImage>
#include <QRandomGenerator>

namespace rackside::test {

// Noise, so that no two frames and no two chunks are alike.
inline QByteArray noisyJpeg(quint32 seed, QSize size = {160, 96})
{
    QImage picture(size, QImage::Format_RGB32);
    QRandomGenerator(seed).fillRange(reinterpret_cast<quint32 *>(picture.bits()),
                                     picture.sizeInBytes() / 4);
    QBuffer jpeg;
    picture.save(&jpeg, "jpeg", 80);
    return jpeg.data();
}

// The last chunk is padded with stale bytes that hold an end marker of their own.
inline QList<QByteArray> chunksOf(const QByteArray &jpeg, int frame, int size = 1020)
{
    QList<QByteArray> chunks;
    for (int index = 0; index * size < jpeg.size(); ++index) {
        const int place = index | ((index + 1) * size >= jpeg.size() ? 0x8000 : 0);
        QByteArray chunk;
        for (const int byte : {frame >> 8, frame, place >> 8, place})
            chunk.append(static_cast<char>(byte));
        chunk += (jpeg.mid(index * size, size) + "old\xFF\xD9").leftJustified(size, '\0', true);
        chunks.append(chunk);
    }
    return chunks;
}

} // namespace rackside::test
