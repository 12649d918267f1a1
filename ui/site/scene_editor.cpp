#include "ui/site/scene_editor.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/scenes/scene_steps.h"
#include "ui/common/icons.h"

#include <QKeyEvent>
#include <QShortcut>

namespace rackside::ui {

SceneEditor::SceneEditor(QWidget *parent, Workspace &workspace, const QString &selected)
    : FormDialog(parent, tr("Scenes"), tr("Close")), m_workspace(workspace),
      m_rack(workspace.rack()), m_scenes(scenesOf(workspace.site())), m_values(m_rack),
      m_delegate(m_values)
{
    cancelButton()->hide();
    form()->addRow(makeRow({{makeListColumn(), 1}, {makeDetails(), 3}}));
    resize(130 * fontMetrics().averageCharWidth(), 38 * fontMetrics().height());

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &SceneEditor::showSelected);
    connect(&m_values, &SceneValueModel::edited, this,
            [this](const SceneValueModel::Values &values) {
                m_scenes[row()].values = values;
                save(tr("Change Scene"));
            });
    connect(&workspace.site(), &Site::sectionChanged, this, &SceneEditor::followSite);
    // Here they reach back no further than the editor's opening, since nothing else is in sight.
    new QShortcut(QKeySequence::Undo, this, [&workspace, first = workspace.history().index()] {
        if (workspace.history().index() > first)
            workspace.undoEdit();
    });
    new QShortcut(QKeySequence::Redo, this, [&workspace] { workspace.redoEdit(); });
    const auto found = std::ranges::find(m_scenes, selected, &Scene::name);
    showList(found == m_scenes.end() ? 0 : static_cast<int>(found - m_scenes.begin()));
}

QLayout *SceneEditor::makeListColumn()
{
    m_list->setModel(&m_names);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->setSpacing(spacing::small / 2);
    QPushButton *fromState = makeButton("capture", tr("Capture present state"), icon("save"));
    QPushButton *empty = makeButton("newScene", tr("New empty scene"), icon("add"));
    QPushButton *copy = makeButton("duplicate", tr("Duplicate"));
    QPushButton *remove = makeButton("deleteScene", tr("Delete…"), icon("remove"));
    m_needSelection = {copy, remove};
    connect(fromState, &QPushButton::clicked, this, &SceneEditor::capture);
    connect(empty, &QPushButton::clicked, this, [this] { add({tr("Scene")}); });
    connect(copy, &QPushButton::clicked, this,
            [this] { add({m_scenes[row()].name, {}, m_scenes[row()].values}); });
    connect(remove, &QPushButton::clicked, this, &SceneEditor::removeSelected);

    return makeColumn({m_list, fromState, empty, copy, remove});
}

QWidget *SceneEditor::makeDetails()
{
    m_name->setMaxLength(100);
    m_key->addItem(tr("No key"));
    for (int number = 1; number <= Scene::functionKeys; ++number)
        m_key->addItem(QString("F%1").arg(number));
    connect(m_name, &QLineEdit::editingFinished, this, &SceneEditor::rename);
    connect(m_key, &QComboBox::activated, this, &SceneEditor::assignKey);
    connect(m_atOnce, &QCheckBox::clicked, this, [this](bool atOnce) {
        m_scenes[row()].runsAtOnce = atOnce;
        save(tr("Change Scene"));
    });
    connect(m_safe, &QCheckBox::clicked, this, [this](bool isSafe) {
        for (Scene &scene : m_scenes)
            scene.isSafe = false;
        m_scenes[row()].isSafe = isSafe;
        save(tr("Change Scene"));
    });
    connect(m_staff, &QCheckBox::clicked, this, [this](bool isForStaff) {
        m_scenes[row()].isForStaff = isForStaff;
        save(tr("Change Scene"));
    });
    m_staff->setToolTip(tr("A phone with the staff's code can run it"));
    m_safe->setToolTip(tr("The Show view's Safe button runs it, even while the panel is locked"));
    m_filter->setPlaceholderText(tr("Filter by device or setting"));
    m_filter->setClearButtonEnabled(true);
    connect(m_filter, &QLineEdit::textChanged, this, &SceneEditor::filter);
    QPushButton *update =
        makeButton("updateScene", tr("Update from the present state"), icon("retry"));
    update->setToolTip(tr("Each ticked setting takes the value that its device has now"));
    connect(update, &QPushButton::clicked, this, &SceneEditor::takePresentValues);

    m_tree->setModel(&m_values);
    m_tree->setUniformRowHeights(true);
    m_tree->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_tree->setColumnWidth(SceneValueModel::SettingColumn, 36 * fontMetrics().averageCharWidth());
    shortenInTheMiddle(*m_tree, SceneValueModel::SettingColumn);
    m_tree->setItemDelegateForColumn(SceneValueModel::ValueColumn, &m_delegate);
    m_tree->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked
                            | QAbstractItemView::AnyKeyPressed);

    auto *label = new QLabel(tr("&Name:"));
    label->setBuddy(m_name);
    QBoxLayout *top = makeRow({label, {m_name, 1}, m_key, m_atOnce});
    QLabel *hint = makeHint(tr("Tick what the scene sets, and double-click a value to change it. "
                               "Nothing is sent until the scene runs."));
    return layOut(m_details, makeColumn({top, makeRow({m_safe, m_staff, stretch()}),
                                         makeRow({{m_filter, 1}, update}), m_tree, hint}));
}

// Enter ends the typing of a name or a value, and must not close the editor too.
void SceneEditor::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        FormDialog::keyPressEvent(event);
}

void SceneEditor::capture()
{
    add({tr("Scene"), {}, capturedValues(m_rack)});
    Phrases unknown;
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        for (const Setting &setting : m_rack.settings(entry.id)) {
            if (setting.isCaptured && setting.confirmed().isNull())
                unknown.append(Phrase("%1 (%2)").arg(setting.label, entry.name));
        }
    }
    if (!unknown.isEmpty() && banner()->text().isEmpty())
        banner()->showMessage(Tone::Warning,
                              tr("Values left out because no device has confirmed them: %1")
                                  .arg(firstFewOf(unknown).shown()));
}

void SceneEditor::takePresentValues()
{
    SiteValues &values = m_scenes[row()].values;
    values = updatedValues(m_rack, values);
    int kept = 0;
    for (const auto &[id, ofDevice] : std::as_const(values).asKeyValueRange()) {
        for (const Setting &setting : m_rack.settings(id))
            kept += ofDevice.contains(setting.key) && setting.durationOf.isEmpty()
                            && setting.confirmed().isNull()
                        ? 1
                        : 0;
    }
    save(tr("Update Scene"));
    showSelected();
    if (kept > 0)
        banner()->showMessage(
            Tone::Warning,
            tr("Values kept as they were because no device has confirmed them: %1").arg(kept));
}

// A setting stays in sight if each word is in its own name or in its device's.
void SceneEditor::filter()
{
    constexpr int mostOpenRows = 40;
    const QStringList words = folded(m_filter->text()).split(' ', Qt::SkipEmptyParts);
    int rows = 0;
    for (int place = 0; place < m_values.rowCount(); ++place) {
        const QModelIndex device = m_values.index(place, 0);
        const int rowsBefore = rows;
        for (int row = 0; row < m_values.rowCount(device); ++row) {
            const QString names = folded(device.data().toString() + ' '
                                         + m_values.index(row, 0, device).data().toString());
            const bool isWanted = std::ranges::all_of(
                words, [&names](const QString &word) { return names.contains(word); });
            m_tree->setRowHidden(row, device, !isWanted);
            rows += isWanted ? 1 : 0;
        }
        m_tree->setRowHidden(place, {}, rows == rowsBefore);
    }
    if (rows <= mostOpenRows || !words.isEmpty())
        m_tree->expandAll();
    else
        m_tree->collapseAll();
}

void SceneEditor::add(Scene scene)
{
    if (m_scenes.size() >= Scene::maxScenes)
        return banner()->showMessage(Tone::Bad,
                                     tr("A site holds at most %1 scenes.").arg(Scene::maxScenes));
    const QString stem = scene.name;
    for (int number = 2; findScene(m_scenes, scene.name); ++number)
        scene.name = stem + ' ' + QString::number(number);
    m_scenes.append(scene);
    save(tr("Add Scene"));
    showList(static_cast<int>(m_scenes.size()) - 1);
    m_name->setFocus();
    m_name->selectAll();
}

void SceneEditor::removeSelected()
{
    const Question question{tr("Delete Scene"),
                            tr("Delete the scene \"%1\"?").arg(m_scenes[row()].name), tr("Delete")};
    confirm(this, question, [this, gone = row()] {
        m_scenes.removeAt(gone);
        save(tr("Delete Scene"));
        showList(std::min(gone, static_cast<int>(m_scenes.size()) - 1));
    });
}

void SceneEditor::rename()
{
    if (row() < 0)
        return;
    const QString name = printable(m_name->text());
    Scene &scene = m_scenes[row()];
    const std::optional<Scene> namesake = findScene(m_scenes, name);
    if (name.isEmpty() || (namesake && namesake->name != scene.name)) {
        banner()->showMessage(Tone::Bad, tr("Each scene needs a name of its own."));
        m_name->setText(scene.name);
        return;
    }
    const QString before = std::exchange(scene.name, name);
    m_names.setData(m_list->currentIndex(), name);
    m_workspace.edit(tr("Rename Scene"), [&] {
        save({});
        Timetable::renameScene(m_rack.site(), before, name);
    });
}

void SceneEditor::assignKey(int number)
{
    for (Scene &scene : m_scenes) {
        if (scene.functionKey == number)
            scene.functionKey.reset();
    }
    m_scenes[row()].functionKey = number > 0 ? std::optional(number) : std::nullopt;
    m_atOnce->setEnabled(number > 0);
    save(tr("Change Scene"));
}

void SceneEditor::save(const QString &edit)
{
    m_workspace.edit(
        edit, [this] { m_rack.site().setSection(Scene::siteSection, serializeScenes(m_scenes)); });
}

void SceneEditor::followSite()
{
    const QList<Scene> scenes = scenesOf(m_rack.site());
    if (std::exchange(m_scenes, scenes) != scenes)
        showList(std::min(std::max(row(), 0), static_cast<int>(scenes.size()) - 1));
}

void SceneEditor::showList(int selected)
{
    QStringList names;
    for (const Scene &scene : std::as_const(m_scenes))
        names.append(scene.name);
    m_names.setStringList(names);
    m_list->setCurrentIndex(m_names.index(selected));
    showSelected();
}

void SceneEditor::showSelected()
{
    const bool hasScene = row() >= 0;
    const Scene scene = m_scenes.value(row());
    banner()->clear();
    m_details->setEnabled(hasScene);
    for (QPushButton *button : std::as_const(m_needSelection))
        button->setEnabled(hasScene);
    m_name->setText(scene.name);
    m_key->setCurrentIndex(scene.functionKey.value_or(0));
    m_atOnce->setChecked(scene.runsAtOnce);
    m_atOnce->setEnabled(scene.functionKey.has_value());
    m_values.setValues(hasScene ? std::optional(scene.values) : std::nullopt);
    m_safe->setChecked(scene.isSafe);
    m_staff->setChecked(scene.isForStaff);
    filter();
}

} // namespace rackside::ui
