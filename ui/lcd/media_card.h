// The file being prepared: its preview, its framing and trim, and what it will lose. Nothing here
// touches the device.
#pragma once

#include "core/media/converter.h"
#include "core/media/feed.h"
#include "ui/common/banner.h"
#include "ui/common/decimal_box.h"
#include "ui/common/icons.h"
#include "ui/lcd/round_preview.h"

#include <QCheckBox>
#include <QRadioButton>

namespace rackside::ui {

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
    RoundPreview *m_preview = new RoundPreview;
    ElidedLabel *m_fileName = (new ElidedLabel)->shortenedInTheMiddle();
    QRadioButton *m_fit = named(new QRadioButton(tr("Fit")), "fit");
    QPushButton *m_colour;
    QWidget *m_trimRow = new QWidget;
    QDoubleSpinBox *m_from = new DecimalBox("from", tr("Start of the video"), 0, 0, " s");
    QDoubleSpinBox *m_to = new DecimalBox("to", tr("End of the video"), 0, 0, " s");
    QPushButton *m_play = makeButton("play", tr("Play"), icon("play"));
    QCheckBox *m_allFrames = new QCheckBox(tr("Ignore frame limit"));
    Banner *m_losses = new Banner(Banner::Dismissal::ByOwner);
    Banner *m_banner = new Banner;
    QByteArray m_frame; // Shown in place of the still.
    bool m_mirroring = false;
    bool m_rendering = false;
    bool m_renderIsDue = false;
    media::Converter m_loader;
    media::Feed m_player;
    FlowScope m_flows;
};

} // namespace rackside::ui
