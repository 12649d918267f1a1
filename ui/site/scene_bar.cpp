#include "ui/site/scene_bar.h"

#include "ui/common/icons.h"
#include "ui/site/scene_editor.h"
#include "ui/site/steps_dialog.h"

#include <QComboBox>
#include <QContextMenuEvent>
#include <QMenu>

#include <algorithm>

namespace rackside::ui {

SceneBar::SceneBar(Workspace &workspace, QMenu &menu)
    : m_workspace(workspace), m_menu(menu), m_runner(workspace.desk()), m_checker(workspace.desk()),
      m_chooser(new QComboBox), m_run(makeButton("run", tr("Run…"), icon("play")))
{
    m_chooser->setObjectName("scene");
    m_chooser->setContextMenuPolicy(Qt::NoContextMenu); // So it is this bar's.
    m_chooser->setAccessibleName(tr("Scene"));
    m_chooser->setPlaceholderText(tr("Scene"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_chooser->setMinimumContentsLength(16);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_chooser);
    row->addWidget(m_run);
    fillMenu();

    connect(m_run, &QPushButton::clicked, this, [this] { preview(*chosen(), chosen()->name); });
    connect(m_chooser, &QComboBox::currentIndexChanged, this, &SceneBar::updateActions);
    connect(&workspace, &Workspace::lockChanged, this, &SceneBar::updateActions);
    connect(&workspace.site(), &Site::sectionChanged, this, [this](const QString &key) {
        if (key == Scene::siteSection)
            reload();
    });
    connect(&workspace.site(), &Site::replaced, this, [this] {
        m_undo = {};
        if (m_dialog)
            m_dialog->reject();
        updateActions();
    });
    for (const SceneRunner *runner : {&m_runner, &m_checker}) {
        connect(runner, &SceneRunner::stepsChanged, this, [this, runner] {
            if (m_shown == runner)
                dialog().setSteps(runner->steps());
            updateActions();
        });
    }
    m_previewTimer.callOnTimeout(this, &SceneBar::refreshPreview);
    reload();
}

void SceneBar::contextMenuEvent(QContextMenuEvent *event)
{
    if (const std::optional<Scene> scene = chosen())
        Q_EMIT m_workspace.cueMenuRequested({{}, scene->name}, event->globalPos());
}

void SceneBar::fillMenu()
{
    m_editActions = {m_menu.addAction(tr("&Edit Scenes…"), this, [this] { edit(false); }),
                     m_menu.addAction(tr("&Capture Present State…"), this, [this] { edit(true); })};
    m_undoAction =
        m_menu.addAction(icon("undo"), tr("&Undo Last Scene…"), this, &SceneBar::previewUndo);
    m_checkAction =
        m_menu.addAction(tr("Check &Site"), QKeySequence("Ctrl+K"), this, &SceneBar::check);
    m_editActions[0]->setObjectName("editScenes");
    m_editActions[1]->setObjectName("captureScene");
    m_checkAction->setObjectName("checkSite");
    m_menu.addSeparator();
}

void SceneBar::reload()
{
    const QString selected = m_chooser->currentText();
    m_scenes = scenesOf(m_workspace.site());
    qDeleteAll(std::exchange(m_sceneActions, {}));
    m_chooser->clear();
    for (const Scene &scene : std::as_const(m_scenes)) {
        m_chooser->addItem(scene.name);
        QAction *action =
            m_menu.addAction(literalText(scene.name), this, [this, scene] { trigger(scene); });
        action->setAutoRepeat(false);
        action->setMenuRole(QAction::NoRole); // Or macOS takes "Exit music" for Quit.
        if (scene.functionKey)
            action->setShortcut(QKeySequence(QString("F%1").arg(*scene.functionKey)));
        m_sceneActions.append(action);
    }
    m_chooser->setCurrentIndex(m_chooser->findText(selected));
    if (m_dialog) {
        m_dialog->reject(); // What it shows may no longer be what the scene is.
        m_dialog->addActions(m_sceneActions);
    }
    updateActions();
}

std::optional<Scene> SceneBar::chosen() const
{
    return findScene(m_scenes, m_chooser->currentText());
}

void SceneBar::updateActions()
{
    const bool unlocked = !m_workspace.isLocked();
    const bool canUndo = unlocked && !m_undo.values.isEmpty() && !isRunning();
    for (QAction *action : m_editActions + m_sceneActions)
        action->setEnabled(unlocked);
    m_run->setEnabled(unlocked && chosen());
    m_undoAction->setEnabled(canUndo);
    m_checkAction->setEnabled(!m_checker.isBusy());
    if (!m_dialog)
        return;
    m_dialog->runButton()->setVisible(m_previewed.has_value());
    m_dialog->runButton()->setEnabled(unlocked && !isRunning());
    m_dialog->undoButton()->setVisible(m_shown == &m_runner);
    m_dialog->undoButton()->setEnabled(canUndo);
}

StepsDialog &SceneBar::dialog()
{
    if (!m_dialog) {
        m_dialog = new StepsDialog(this);
        m_dialog->addActions(m_sceneActions); // Their keys work there too.
        connect(m_dialog->runButton(), &QPushButton::clicked, this, &SceneBar::runPreviewed);
        connect(m_dialog->undoButton(), &QPushButton::clicked, this, &SceneBar::previewUndo);
        connect(m_dialog, &QDialog::rejected, this, [this] { m_previewed.reset(); });
    }
    return *m_dialog;
}

void SceneBar::edit(bool captures)
{
    auto *editor = new SceneEditor(window(), m_workspace, m_chooser->currentText());
    editor->open();
    if (captures)
        editor->capture();
}

// The first press shows what will change, and the second runs it.
void SceneBar::trigger(const Scene &scene)
{
    m_chooser->setCurrentIndex(m_chooser->findText(scene.name));

    const bool runs = m_previewed == scene || (scene.runsAtOnce && scene.functionKey);
    preview(scene, scene.name);
    if (runs && !isRunning())
        runPreviewed();
}

void SceneBar::preview(const Scene &scene, const QString &heading)
{
    m_previewed = scene;
    m_shown = nullptr;
    dialog().present(heading);
    refreshPreview();
    m_previewTimer.start(500ms);
    updateActions();
    m_dialog->runButton()->setFocus();
}

void SceneBar::previewUndo()
{
    preview(m_undo, m_undo.name);
    m_dialog->banner()->showMessage(Tone::Accent,
                                    tr("Only what was known before the scene can be restored."));
}

void SceneBar::refreshPreview()
{
    if (!m_previewed)
        return m_previewTimer.stop();
    QList<SceneStep> steps = m_runner.plan(*m_previewed);
    for (SceneStep &step : steps) {
        const Device *device = m_workspace.rack().device(step.deviceId);
        if (device && !device->isConnected() && step.outcome == SceneStep::Outcome::WillChange)
            step.note = tr("The device is not connected.");
    }
    m_dialog->setSteps(steps);
}

void SceneBar::runPreviewed()
{
    const Scene scene = *std::exchange(m_previewed, std::nullopt);
    m_shown = &m_runner;
    m_dialog->banner()->watch(
        m_runner.run(scene), [this, name = scene.name](const QList<SceneStep> &steps) {
            m_undo = undoScene(tr("Undo \"%1\"").arg(name), steps);
            if (std::ranges::any_of(steps, &SceneStep::isTrouble)) {
                m_dialog->show();
                m_dialog->banner()->showMessage(
                    Tone::Bad, tr("Not every step of \"%1\" was confirmed.").arg(name));
            }
            updateActions();
        });
}

void SceneBar::check()
{
    const std::optional<Scene> scene = chosen();
    m_previewed.reset();
    m_shown = &m_checker;
    dialog().present(scene ? tr("Check against \"%1\"").arg(scene->name)
                           : tr("Check: choose a scene to compare values too"));
    m_dialog->banner()->watch(m_checker.check(scene.value_or(Scene())));
}

} // namespace rackside::ui
