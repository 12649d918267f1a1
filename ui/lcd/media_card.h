// The file being prepared: its preview, its framing and trim, and what it will lose. Nothing here
// touches the device.
#pragma once

#include "core/media/converter.h"
#include "core/media/feed.h"
#include "ui/common/banner.h"

class QCheckBox;
class QDoubleSpinBox;
class QRadioButton;

namespace rackside::ui {

class RoundPreview;

class MediaCard : public Card
{
    Q_OBJECT

public:
    MediaCard();

    void load(const QString &path);
    void setLimits(const media::Limits &limits) { m_limits = limits; }
    const std::optional<media::Source> &source() const { return m_source; }
    const media::Recipe &recipe() const { return m_recipe; }
    // For a file that is dropped straight on a slot: the framing, without this file's crop and
    // trim.
    media::Recipe generalRecipe() const;

    // Shows these frames in place of the file, until an empty one comes.
    void mirror(const QByteArray &jpeg);

Q_SIGNALS:
    void sourceChanged();

private:
    QLayout *makeFramingRow();
    QWidget *makeTrimRow();
    void adopt(const media::Source &source);
    void chooseColour();
    void moveCrop(const QPointF &distance);
    void applyTrim();
    void recipeChanged();
    void render();
    Task<> renderLatest();
    void showFrame(const QByteArray &jpeg);

    media::Limits m_limits;
    std::optional<media::Source> m_source;
    media::Recipe m_recipe;
    RoundPreview *m_preview;
    ElidedLabel *m_fileName;
    QRadioButton *m_fit;
    QPushButton *m_colour;
    QWidget *m_trimRow;
    QDoubleSpinBox *m_from;
    QDoubleSpinBox *m_to;
    QPushButton *m_play;
    QCheckBox *m_allFrames;
    Banner *m_losses;
    Banner *m_banner;
    QByteArray m_frame; // Shown in place of the still.
    bool m_mirroring = false;
    bool m_rendering = false;
    bool m_renderIsDue = false;
    media::Converter m_loader;
    media::Feed m_player;
    FlowScope m_flows;
};

} // namespace rackside::ui
