#include "ui/extenders/multiview.h"

#include "core/tfvep/kind.h"
#include "ui/common/icons.h"
#include "ui/extenders/sender_view.h"

#include <QGridLayout>

namespace rackside::ui {
namespace {

// Decoding is most of the work, and a little over ten pictures a second show what is going on.
constexpr Milliseconds tileInterval = 95ms;

// The number that makes the pictures largest.
int tileColumns(int count, QSize room)
{
    int best = 1;
    int bestWidth = 0;
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const int width = std::min(room.width() / columns, room.height() / rows * 16 / 9);
        if (width > bestWidth) {
            best = columns;
            bestWidth = width;
        }
    }
    return best;
}

} // namespace

Multiview::Multiview(Workspace &workspace, QWidget *parent)
    : QWidget(parent), m_workspace(workspace),
      m_empty(makeHint(tr("No sender is connected. Each one that you connect appears here.")))
{
    setWindowTitle(tr("Multiview"));
    m_empty->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(this))->addWidget(m_empty);
    for (const DeviceEntry &entry : workspace.site().devices(tfvep::kindKey))
        watch(entry.id);
    connect(&workspace.rack(), &Rack::clientAdded, this, &Multiview::watch);
    connect(&workspace.rack(), &Rack::clientAboutToGo, this,
            [this](const QString &id) { delete m_tiles.take(id); });
    connect(&workspace.site(), &Site::edited, this, &Multiview::refresh, Qt::QueuedConnection);
}

void Multiview::watch(const QString &id)
{
    if (const auto *unit = m_workspace.rack().client<tfvep::Client>(id))
        connect(unit, &Device::statusChanged, this, &Multiview::refresh, Qt::QueuedConnection);
}

void Multiview::refresh()
{
    if (!isVisible())
        return;
    for (const DeviceEntry &entry : m_workspace.site().devices(tfvep::kindKey)) {
        const auto *unit = m_workspace.rack().client<tfvep::Client>(entry.id);
        if (!unit || unit->status().state == ConnectionStatus::State::Disconnected)
            delete m_tiles.take(entry.id);
        else if (unit->isConnected() && !m_tiles.contains(entry.id))
            m_tiles.insert(entry.id, makeTile(entry.id));
    }
    m_empty->setVisible(m_tiles.isEmpty());
    arrange();
}

QWidget *Multiview::makeTile(const QString &id)
{
    const tfvep::Client *unit = m_workspace.rack().client<tfvep::Client>(id);
    auto *view = named(new SenderView(*unit, tileInterval), "tile");
    ElidedLabel *name = (new ElidedLabel)->shortenedInTheMiddle();
    auto *format = new ElidedLabel;
    auto *rates = new ElidedLabel;
    view->setMinimumSize(1, 1);
    name->setFont(scaledFont(font(), 1, true));
    format->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    rates->setForegroundRole(QPalette::PlaceholderText);

    auto *tile = new QWidget(this);
    tile->setObjectName(id);
    auto *grid = new QGridLayout(tile);
    grid->setContentsMargins(spacing::small, spacing::small, spacing::small, spacing::small);
    grid->setSpacing(spacing::small);
    grid->addWidget(name, 0, 0);
    grid->addWidget(format, 0, 1);
    grid->addWidget(view, 1, 0, 1, 2);
    grid->addWidget(view->makeMeter(), 1, 2);
    grid->addWidget(rates, 2, 0, 1, 2);

    const auto label = [=] {
        const tfvep::Unit *heard = unit->unit();
        name->setText(unit->name());
        view->setAccessibleName(unit->name());
        format->setText(heard && heard->status ? heard->status->formatText() : Phrase());
        rates->setText(view->ratesText());
    };
    label();
    connect(view, &SenderView::refreshed, tile, label);
    connect(view, &PictureView::doubleClicked, this, [this, id] { Q_EMIT doubleClicked(id); });
    return tile;
}

void Multiview::arrange()
{
    const auto count = static_cast<int>(m_tiles.size());
    const int columns = tileColumns(count, size());
    const int rows = std::max(1, (count + columns - 1) / columns);
    const QSize cell(width() / columns, height() / rows);
    int place = 0;
    for (const DeviceEntry &entry : m_workspace.site().devices(tfvep::kindKey)) {
        if (QWidget *tile = m_tiles.value(entry.id)) {
            const QPoint corner(place % columns * cell.width(), place / columns * cell.height());
            tile->setGeometry({corner, cell});
            tile->show();
            ++place;
        }
    }
}

MultiviewCard::MultiviewCard(Workspace &workspace) : Card(tr("Multiview"))
{
    auto *tiles = named(new Multiview(workspace), "tiles");
    auto *own = named(new Multiview(workspace, this), "tilesWindow");
    QPushButton *popOutButton = makeButton("popOut", tr("Pop out"), icon("pop-out"));
    QPushButton *fullScreen = makeButton("fullScreen", tr("Full screen"), icon("display"));
    makePopOut(*own);
    addAll(titleRow(), {popOutButton, fullScreen});
    body()->addWidget(tiles, 1);

    connect(tiles, &Multiview::doubleClicked, this, &MultiviewCard::chosen);
    connect(own, &Multiview::doubleClicked, own, [own] { toggleFullScreen(*own); });
    connect(popOutButton, &QPushButton::clicked, own, [own] {
        own->setWindowState(Qt::WindowNoState);
        bringUp(*own);
    });
    connect(fullScreen, &QPushButton::clicked, own, [own] {
        own->setWindowState(Qt::WindowFullScreen);
        bringUp(*own);
    });
}

} // namespace rackside::ui
