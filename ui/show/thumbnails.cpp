#include "ui/show/thumbnails.h"

#include "core/media/jpeg.h"

namespace rackside::ui {

Thumbnails::Thumbnails(Workspace &workspace) : m_workspace(workspace)
{
    m_timer.callOnTimeout([this] { renew(); });
}

void Thumbnails::setSize(const QSize &size)
{
    m_size = size;
    if (size.isEmpty())
        return m_timer.stop();
    m_timer.start(1s);
    renew();
}

Task<> Thumbnails::renew()
{
    const Rack &rack = m_workspace.rack();
    QHash<QString, QByteArray> frames;
    QSet<QString> recorded;
    for (const Screen &screen : m_workspace.watch().screens().all()) {
        const Device *sender = screen.sender.isEmpty() ? nullptr : rack.device(screen.sender);
        if (!sender || !sender->isConnected() || frames.contains(screen.sender))
            continue;
        QObject now;
        const Kind &kind = rack.kindOf(screen.sender);
        frames[screen.sender] =
            kind.watchPicture(*sender, &now, [](const QByteArray &) {}).value_or("");
        if (kind.isRecorded(*sender))
            recorded.insert(screen.sender);
    }
    if (m_isRenewing || (frames.isEmpty() && m_pictures.isEmpty()))
        co_return;

    m_isRenewing = true;
    const auto decoding = m_flows.inBackground([frames, size = m_size] {
        QHash<QString, QImage> pictures;
        for (const auto &[id, frame] : frames.asKeyValueRange())
            pictures.insert(id, media::fittedJpeg(frame, size));
        return Result<QHash<QString, QImage>>(pictures);
    });
    const Result<QHash<QString, QImage>> pictures = co_await decoding;
    if (!pictures)
        co_return;
    m_isRenewing = false;
    m_pictures = *pictures;
    m_recorded = recorded;
    Q_EMIT changed();
}

} // namespace rackside::ui
