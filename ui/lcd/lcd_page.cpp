#include "ui/lcd/lcd_page.h"

#include "core/base/text.h"
#include "ui/common/folding_row.h"
#include "ui/lcd/live_card.h"
#include "ui/lcd/screen_card.h"
#include "ui/lcd/slot_view.h"

#include <QFileInfo>
#include <QMenu>

namespace rackside::ui {
namespace {

using PlaceKind = haf700::Place::Kind;

constexpr int progressSteps = 1000;

QString fileNameOf(const haf700::UploadJob &job)
{
    return printable(QFileInfo(job.path).fileName());
}

} // namespace

LcdPage::LcdPage(Workspace &workspace, const QString &id)
    : DevicePage(workspace, id), m_screen(workspace.handle<haf700::Client>(id)),
      m_uploader(*m_screen), m_model(*m_screen, m_uploader, workspace.dataFolder()),
      m_live(new LiveCard(m_screen, *m_media)), m_settings(new ScreenCard(m_screen)),
      m_slots(new SlotView(m_model))
{
    QBoxLayout *right = makeColumn({makeSlotCard(), m_live, {m_settings, 1}});
    layOut(this, makeRow({new FoldingRow({{m_media, 9}, {right, 11}})}));

    connect(m_media, &MediaCard::sourceChanged, this, &LcdPage::refreshSoon);
    connect(m_slots->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &LcdPage::refreshSoon);
    connect(&m_uploader, &haf700::Uploader::changed, this, &LcdPage::refreshSoon);
    connect(&m_uploader, &haf700::Uploader::willLose, this, [this](const Phrases &losses) {
        if (!losses.isEmpty())
            noteOutcome(Tone::Warning, joined(losses, " "));
    });
    connect(&m_model, &SlotModel::noteFailed, this,
            [this](const Error &error) { noteOutcome(Tone::Warning, error.message); });
    connect(m_slots, &SlotView::filesDropped, this, &LcdPage::dropOnSlots);
    connect(m_send, &QPushButton::clicked, this,
            [this] { uploadToSlots({jobForPreview({PlaceKind::Slot, m_slots->slot()})}); });
    connect(m_delete, &QPushButton::clicked, this, [this] { askToDelete(m_slots->slot()); });
    connect(m_cancel, &QPushButton::clicked, this, [this] {
        if (canChangeSite())
            m_uploader.cancel();
    });
    connect(&workspace.desk(), &Desk::ended, this, [this, id](const Order &order) {
        if (order.device == id && order.caller.origin.way == Origin::Way::Script
            && order.values.contains("upload"))
            m_model.reloadNotes();
    });
    connect(m_live, &LiveCard::backgroundRequested, this,
            [this] { upload(jobForPreview({PlaceKind::Background})); });
    connect(m_settings, &ScreenCard::firmwareConfirmed, this,
            [this](const QString &path) { upload({{PlaceKind::Firmware}, path}); });
}

QWidget *LcdPage::makeSlotCard()
{
    m_progress->setMaximum(progressSteps);
    auto *progress = new QGridLayout(m_progressRow);
    progress->setContentsMargins({});
    progress->addWidget(m_progressText, 0, 0, 1, 2);
    progress->addWidget(m_progress, 1, 0);
    progress->addWidget(m_cancel, 1, 1);
    m_progressRow->hide();

    m_more = makeMoreButton();
    QBoxLayout *buttons = makeRow({m_send, m_delete, stretch(), m_more});
    auto *card = new Card(tr("Slots"), {m_slots, buttons, m_progressRow, m_banner});
    auto *hint =
        new ElidedLabel(tr("Stored in the screen. They take turns, also without Rackside."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    card->titleRow()->insertWidget(1, hint);
    return card;
}

QPushButton *LcdPage::makeMoreButton()
{
    auto *menu = new QMenu(this);
    m_fileActions = {
        menu->addAction(tr("Store as Boot Video…"), this,
                        [this] {
                            uploadForGood(PlaceKind::BootVideo,
                                          tr("This replaces the video that the screen plays at "
                                             "power-on. It stays after Rackside closes."));
                        }),
        menu->addAction(tr("Store as Overlay…"), this,
                        [this] {
                            uploadForGood(
                                PlaceKind::Overlay,
                                tr("This replaces the OSD overlay. Whether it stays after "
                                   "Rackside closes is not known, so assume that it does."));
                        }),
    };
    m_fileActions[0]->setObjectName("bootVideo");
    m_fileActions[1]->setObjectName("overlay");
    menu->addSeparator();
    menu->addAction(tr("Delete All Slots…"), this, [this] { askToDelete({}); })
        ->setObjectName("deleteAll");
    QPushButton *button = makeButton("more", tr("More"));
    button->setMenu(menu);
    return button;
}

haf700::UploadJob LcdPage::jobForPreview(haf700::Place place) const
{
    return {place, m_media->source()->path, m_media->recipe()};
}

void LcdPage::dropOnSlots(haf700::Slot first, const QStringList &paths)
{
    QList<haf700::UploadJob> jobs;
    for (const QString &path : paths) {
        const std::optional<haf700::Slot> slot =
            haf700::Slot::fromIndex(first.index() + jobs.size());
        if (!slot || slot->index() >= m_screen->state().slotCount) {
            m_banner->showMessage(
                Tone::Bad,
                tr("There are more files than slots from slot %1 on.").arg(first.number()));
            return;
        }
        jobs.append({{PlaceKind::Slot, *slot}, path, m_media->generalRecipe()});
    }
    m_media->load(paths.value(0));
    uploadToSlots(jobs);
}

void LcdPage::uploadToSlots(const QList<haf700::UploadJob> &jobs)
{
    const auto uploadAll = [this, jobs] {
        for (const haf700::UploadJob &job : jobs)
            upload(job);
    };
    QStringList overwritten;
    for (const haf700::UploadJob &job : jobs) {
        if (m_screen->state().filled[job.place.slot.index()].last() != false)
            overwritten.append(
                QString("%1: %2").arg(job.place.name(), m_model.contentOf(job.place.slot)));
    }
    if (overwritten.isEmpty())
        return uploadAll();
    confirm(this,
            {tr("Replace"),
             tr("This deletes what cannot be read back from the screen:") + '\n'
                 + overwritten.join('\n'),
             tr("Replace")},
            uploadAll);
}

void LcdPage::uploadForGood(haf700::Place::Kind kind, const QString &consequence)
{
    const haf700::UploadJob job = jobForPreview({kind});
    if (const Result<> suits = haf700::checkSuits(job.place, *m_media->source()); !suits)
        return m_banner->showOutcome(suits);
    confirm(this, {job.place.name(), consequence, tr("Store"), tr("No command removes it again.")},
            [this, job] { upload(job); });
}

void LcdPage::upload(const haf700::UploadJob &job)
{
    if (!isUploading()) {
        m_outcomes.clear();
        m_outcomeTone = Tone::Good;
        m_banner->clear();
    }
    const auto enqueue = [this, job](haf700::Client *screen) {
        return m_uploader.enqueue(screen, job);
    };
    whenDone(
        m_screen.perform(job.description(), enqueue), this,
        [this, job](const Result<media::Converted> &sent) {
            if (!sent) {
                const Tone tone = sent.failedWith(ErrorCode::Cancelled) ? Tone::Warning : Tone::Bad;
                return noteOutcome(tone,
                                   QString("%1: %2").arg(job.place.name(), sent.error().message));
            }
            noteOutcome(Tone::Good,
                        tr("%1: the screen confirmed %2.").arg(job.place.name(), fileNameOf(job)));
            if (job.place.kind == PlaceKind::Slot)
                m_model.remember(job.place.slot, {fileNameOf(job), sent->preview});
        });
}

// A later success must not hide an earlier failure of the same queue.
void LcdPage::noteOutcome(Tone tone, const QString &line)
{
    m_outcomes.append(line);
    m_outcomeTone = std::max(m_outcomeTone, tone);
    m_banner->showMessage(m_outcomeTone, m_outcomes.join('\n'));
}

void LcdPage::askToDelete(std::optional<haf700::Slot> slot)
{
    const QString text = slot ? tr("Delete slot %1 (%2)? It cannot be read back from the screen.")
                                    .arg(slot->number())
                                    .arg(m_model.contentOf(*slot))
                              : tr("Delete all slots? They cannot be read back from the screen.");
    confirm(this, {tr("Delete"), text, tr("Delete")}, [this, slot] {
        m_banner->watch(m_screen.perform({{"delete", slot ? QJsonValue(slot->number()) : "all"}},
                                         &haf700::Client::deleteSlot, slot));
    });
}

void LcdPage::refresh()
{
    const bool canChange = canChangeDevice();
    const bool isIdle = canChange && !isUploading();
    const bool hasFile = m_media->source().has_value();
    const haf700::Slot slot = m_slots->slot();
    m_media->setLimits(m_screen->state().capabilities.limits);
    m_model.refresh();
    m_slots->setAcceptDrops(canChange);
    m_slots->viewport()->setAcceptDrops(canChange);
    m_send->setText(tr("Send to slot %1").arg(slot.number()));
    m_send->setEnabled(canChange && hasFile);
    m_delete->setEnabled(isIdle && m_screen->state().filled[slot.index()].last() == true);
    m_more->setEnabled(canChange);
    for (QAction *action : m_more->menu()->actions())
        action->setEnabled(m_fileActions.contains(action) ? canChange && hasFile : isIdle);
    m_live->refresh(isIdle);
    m_settings->refresh(canChange && !m_screen->isUploading());
    refreshProgress();
}

void LcdPage::refreshProgress()
{
    m_progressRow->setVisible(isUploading());
    if (!isUploading())
        return;
    const haf700::Progress &progress = m_uploader.progress();
    const int waiting = static_cast<int>(m_uploader.jobs().size()) - 1;
    QStringList parts{progress.stageName(), progress.detail(),
                      fileNameOf(m_uploader.jobs().front()),
                      waiting > 0 ? tr("%1 more to go").arg(waiting) : QString()};
    parts.removeAll(QString());
    m_progressText->setText(parts.join("  ·  "));
    m_progress->setValue(qRound(progress.fraction * progressSteps));
    m_cancel->setEnabled(canChangeSite()
                         && (progress.stage != haf700::Stage::Storing || waiting > 0));
}

} // namespace rackside::ui
