#include "ui/matrix/preset_card.h"

#include "ui/common/prompts.h"
#include "ui/matrix/routing_model.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>

namespace rackside::ui {

void pasteNames(Banner &banner, const std::function<int(const QStringList &)> &place)
{
    const QStringList names = vtrix::pastedNames(QGuiApplication::clipboard()->text());
    const int placed = place(names);
    banner.clear();
    if (placed == 0)
        banner.showMessage(Tone::Warning,
                           PresetCard::tr("To paste names, copy a column in a spreadsheet, then "
                                          "click the first name to replace."));
    else if (placed < names.size())
        banner.showMessage(Tone::Warning,
                           PresetCard::tr("Only the first %1 of the %2 names found a place.")
                               .arg(placed)
                               .arg(names.size()));
}

PresetCard::PresetCard(const vtrix::Matrix &matrix, Banner &banner)
    : Card(tr("Presets")), m_matrix(matrix), m_banner(banner)
{
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const vtrix::Preset preset : vtrix::Preset::all()) {
        auto *item = new QListWidgetItem(matrix->settings().name(preset), m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setSizeHint({0, 2 * fontMetrics().height()});
        item->setToolTip(tr("Preset %1").arg(preset.number()));
    }
    allowRenaming(*m_list);
    QAction *paste = m_list->addAction(tr("Paste Names"), QKeySequence::Paste, this, [this] {
        pasteNames(m_banner, [this](const QStringList &names) {
            return rename(std::max(0, m_list->currentRow()), names);
        });
    });
    paste->setShortcutContext(Qt::WidgetShortcut);
    addAll(body(), {m_list, makeRow({m_recall, m_save})});

    connect(m_list, &QListWidget::itemSelectionChanged, this, &PresetCard::updateButtons);
    connect(m_list, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem *item) { rename(m_list->row(item), {item->text()}); });
    connect(m_recall, &QPushButton::clicked, this, [this] { recall(*selected()); });
    connect(m_save, &QPushButton::clicked, this, [this] { save(*selected()); });
}

void PresetCard::refresh(bool canChangeDevice, bool canChangeSite)
{
    m_canChangeDevice = canChangeDevice;
    const QSignalBlocker quiet(m_list);
    for (const vtrix::Preset preset : vtrix::Preset::all())
        m_list->item(preset.index())->setText(m_matrix->settings().name(preset));
    m_list->setEnabled(canChangeSite);
    updateButtons();
}

std::optional<vtrix::Preset> PresetCard::selected() const
{
    return vtrix::Preset::fromIndex(m_list->row(m_list->selectedItems().value(0)));
}

void PresetCard::updateButtons()
{
    for (QPushButton *button : {m_recall, m_save})
        button->setEnabled(m_canChangeDevice && selected());
}

int PresetCard::rename(int first, const QStringList &names)
{
    vtrix::Settings settings = m_matrix->settings();
    const int placed = placeNames(settings.presetNames, first, vtrix::Preset::count, names);
    Q_EMIT settingsEdited(settings.changesFrom(m_matrix->settings()));
    return placed;
}

void PresetCard::recall(vtrix::Preset preset)
{
    const vtrix::Settings &settings = m_matrix->settings();
    QStringList locked;
    for (const vtrix::Output output : settings.lockedOutputs)
        locked.append(settings.mention(output));
    if (locked.isEmpty()) {
        m_banner.watch(vtrix::recallPreset(m_matrix, preset, vtrix::Locks::Respect));
        return;
    }
    const Question question{
        tr("Recall Preset"),
        tr("Recall \"%1\" although outputs are locked?").arg(settings.name(preset)), tr("Recall"),
        tr("The preset is stored in the matrix, which knows nothing of this site's locks. It can "
           "change %1.")
            .arg(locked.join(", "))};
    confirm(this, question, [this, preset] {
        m_banner.watch(vtrix::recallPreset(m_matrix, preset, vtrix::Locks::Override));
    });
}

void PresetCard::save(vtrix::Preset preset)
{
    const QString name = m_matrix->settings().name(preset);
    const Question question{
        tr("Save Preset"), tr("Overwrite \"%1\" in the matrix with the present routing?").arg(name),
        tr("Save")};
    confirm(this, question, [this, preset, name] {
        m_banner.watch(vtrix::savePreset(m_matrix, preset), [this, name](Done) {
            m_banner.showMessage(
                Tone::Accent,
                tr("The save to \"%1\" was sent. The matrix does not acknowledge it.").arg(name));
        });
    });
}

} // namespace rackside::ui
