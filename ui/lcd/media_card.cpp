#include "ui/lcd/media_card.h"

#include "core/base/text.h"
#include "core/media/picture.h"
#include "core/media/video.h"
#include "ui/common/prompts.h"

#include <QColorDialog>
#include <QFileInfo>

namespace rackside::ui {
namespace {

QIcon swatch(const QColor &colour)
{
    QPixmap patch(32, 32);
    patch.fill(colour);
    return patch;
}

} // namespace

MediaCard::MediaCard() : Card(tr("Preview"))
{
    QPushButton *choose = makeButton("chooseFile", tr("Choose file…"), icon("open"));
    m_fileName->setForegroundRole(QPalette::PlaceholderText);
    titleRow()->insertWidget(1, m_fileName);
    titleRow()->addWidget(choose);
    addAll(body(), {{m_preview, 1}, m_banner, m_losses, makeFramingRow(), makeTrimRow()});
    m_trimRow->hide();

    connect(choose, &QPushButton::clicked, this, [this] {
        chooseFileToOpen(this, tr("Choose a Picture or a Video"), tr("All files (*)"),
                         [this](const QString &path) { load(path); });
    });
    connect(m_preview, &RoundPreview::fileDropped, this, &MediaCard::load);
    connect(m_preview, &RoundPreview::dragged, this, &MediaCard::moveCrop);
    connect(&m_player, &media::Feed::frame, this, &MediaCard::showFrame);
    connect(&m_player, &media::Feed::failed, this, [this](const Error &error) {
        m_banner->showOutcome(error);
        m_play->setChecked(false);
    });
}

QLayout *MediaCard::makeFramingRow()
{
    auto *fill = named(new QRadioButton(tr("Fill")), "fill");
    fill->setToolTip(tr("Drag the preview to move the crop"));
    fill->setChecked(true);
    m_colour = makeButton("colour", tr("Background…"), swatch(m_recipe.background));
    m_allFrames->hide();

    connect(m_fit, &QRadioButton::toggled, this, [this](bool fits) {
        m_recipe.framing = fits ? media::Recipe::Framing::Fit : media::Recipe::Framing::Fill;
        recipeChanged();
    });
    connect(m_colour, &QPushButton::clicked, this, &MediaCard::chooseColour);
    connect(m_allFrames, &QCheckBox::toggled, this, [this](bool ignores) {
        m_recipe.ignoresFrameLimit = ignores;
        recipeChanged();
    });
    return makeRow({fill, m_fit, m_colour, stretch(), m_allFrames});
}

QWidget *MediaCard::makeTrimRow()
{
    m_play->setCheckable(true);
    connect(m_from, &QDoubleSpinBox::valueChanged, this, &MediaCard::applyTrim);
    connect(m_to, &QDoubleSpinBox::valueChanged, this, &MediaCard::applyTrim);
    connect(m_play, &QPushButton::toggled, this, [this](bool plays) {
        m_player.stop();
        if (plays)
            m_player.play(*m_source, m_recipe, m_limits);
        else if (!m_mirroring)
            showFrame({});
    });

    return layOut(m_trimRow, makeRow({new QLabel(tr("From")), m_from, new QLabel(tr("to")), m_to,
                                      stretch(), m_play}));
}

media::Recipe MediaCard::generalRecipe() const
{
    return {.framing = m_recipe.framing, .background = m_recipe.background};
}

void MediaCard::load(const QString &path)
{
    m_loader.cancel();
    m_banner->watch(m_loader.inspect(path, m_limits.size),
                    [this](const media::Source &source) { adopt(source); });
}

void MediaCard::adopt(const media::Source &source)
{
    m_source = source;
    m_recipe = generalRecipe();
    m_fileName->setText(printable(QFileInfo(source.path).fileName()));
    m_trimRow->setVisible(source.video.has_value());
    m_allFrames->setChecked(false);
    const double length = source.video ? source.video->duration.count() : 0;
    for (QDoubleSpinBox *box : {m_from, m_to}) {
        const QSignalBlocker blocker(box);
        box->setMaximum(length);
        box->setValue(box == m_from ? 0 : length);
    }
    recipeChanged();
    Q_EMIT sourceChanged();
}

void MediaCard::chooseColour()
{
    auto *dialog = new QColorDialog(m_recipe.background, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this, [this](const QColor &colour) {
        m_recipe.background = colour;
        m_colour->setIcon(swatch(colour));
        recipeChanged();
    });
    dialog->open();
}

void MediaCard::moveCrop(const QPointF &distance)
{
    if (!m_source || m_fit->isChecked())
        return;
    // The picture follows the pointer, as far as it overhangs the screen.
    const QSizeF filled =
        QSizeF(m_source->still.size()).scaled(m_limits.size, Qt::KeepAspectRatioByExpanding);
    const auto moved = [](double share, double by, double overhang) {
        return overhang < 0.001 ? share : std::clamp(share - by / overhang, 0.0, 1.0);
    };
    m_recipe.crop = {
        moved(m_recipe.crop.x(), distance.x(), filled.width() / m_limits.size.width() - 1),
        moved(m_recipe.crop.y(), distance.y(), filled.height() / m_limits.size.height() - 1)};
    recipeChanged();
}

void MediaCard::applyTrim()
{
    const media::Seconds start(m_from->value());
    m_recipe.end = m_to->value() < m_to->maximum() ? std::optional(media::Seconds(m_to->value()))
                                                   : std::nullopt;
    if (std::exchange(m_recipe.start, start) != start) {
        m_loader.cancel();
        m_banner->watch(m_loader.seek(*m_source, start, m_limits.size),
                        [this](const media::Source &moved) {
                            m_source = moved;
                            render();
                        });
    }
    recipeChanged();
}

void MediaCard::recipeChanged()
{
    if (!m_source)
        return;
    m_play->setChecked(false);
    m_losses->showMessage(Tone::Warning,
                          joined(media::whatIsLost(*m_source, m_recipe, m_limits), " "));
    bool isCutShort = false;
    if (m_source->video) {
        const Result<media::VideoPlan> plan =
            media::VideoPlan::make(*m_source->video, m_recipe, m_limits);
        isCutShort = plan && plan->isCutShort;
    }
    m_allFrames->setVisible(isCutShort || m_allFrames->isChecked());
    render();
}

void MediaCard::mirror(const QByteArray &jpeg)
{
    if (!m_mirroring && jpeg.isEmpty())
        return;
    m_mirroring = !jpeg.isEmpty();
    m_play->setChecked(false);
    m_play->setEnabled(!m_mirroring);
    showFrame(jpeg);
}

void MediaCard::showFrame(const QByteArray &jpeg)
{
    m_frame = jpeg;
    if (isVisible() || jpeg.isEmpty())
        render();
}

void MediaCard::render()
{
    m_renderIsDue = true;
    if (!m_rendering)
        renderLatest();
}

Task<> MediaCard::renderLatest()
{
    m_rendering = true;
    while (std::exchange(m_renderIsDue, false)) {
        const Pending<QImage> rendering =
            m_flows.inBackground([frame = m_frame, source = m_source, recipe = m_recipe,
                                  size = m_limits.size]() -> Result<QImage> {
                if (!frame.isEmpty() || !source)
                    return QImage::fromData(frame);
                return media::convertStill(*source, recipe, size, media::Format::Jpeg).preview;
            });
        const Result<QImage> image = co_await rendering;
        if (!image)
            co_return;
        m_preview->setImage(*image);
    }
    m_rendering = false;
}

} // namespace rackside::ui
