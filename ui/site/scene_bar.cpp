#include "ui/site/scene_bar.h"

#include "ui/site/scene_editor.h"
#include "ui/site/steps_dialog.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace rackside::ui {

SceneBar::SceneBar(Workspace &workspace, QMenu &menu, KeyLender &keys)
    : m_workspace(workspace), m_menu(menu), m_keys(keys)
{
    m_chooser->setContextMenuPolicy(Qt::NoContextMenu); // So it is this bar's.
    m_chooser->setPlaceholderText(tr("Scene"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_chooser->setMinimumContentsLength(16);
    layOut(this, makeRow({m_chooser, m_run}));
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
    const CueList &cues = workspace.watch().cues();
    connect(&cues, &CueList::changed, this, &SceneBar::updateActions);
    connect(&cues, &CueList::ran, this, [this](const CueList::Outcome &outcome) {
        m_undo = undoScene(tr("Undo \"%1\"").arg(outcome.scene), outcome.steps);
        updateActions();
    });
    // The chooser names what ran last, by whichever way. Undo never reaches back past that.
    connect(
        &workspace.desk(), &Desk::sceneBegan, this,
        [this](const Caller &caller) {
            m_undo = {};
            if (const int place = m_chooser->findText(caller.origin.scene); place >= 0)
                m_chooser->setCurrentIndex(place);
        },
        Qt::QueuedConnection);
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
    m_menu.addAction(tr("Check &Site"), QKeySequence("Ctrl+K"), this, &SceneBar::check)
        ->setObjectName("checkSite");
    m_editActions[0]->setObjectName("editScenes");
    m_editActions[1]->setObjectName("captureScene");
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
    if (m_dialog)
        m_dialog->reject(); // What it shows may no longer be what the scene is.
    m_keys.lend(m_sceneActions);
    updateActions();
}

void SceneBar::updateActions()
{
    const bool unlocked = !m_workspace.isLocked();
    const bool canUndo = unlocked && !m_undo.values.isEmpty() && !m_lastRun;
    const bool canRun = unlocked || m_workspace.watch().cues().worksWhileLocked();
    for (QAction *action : std::as_const(m_editActions))
        action->setEnabled(unlocked);
    m_run->setEnabled(canRun && chosen());
    m_undoAction->setEnabled(canUndo);
    if (!m_dialog)
        return;
    m_dialog->runButton()->setVisible(m_previewed.has_value());
    m_dialog->runButton()->setEnabled(
        unlocked || (canRun && m_previewed && m_scenes.contains(*m_previewed)));
    m_dialog->undoButton()->setVisible(m_showsRun);
    m_dialog->undoButton()->setEnabled(canUndo);
}

StepsDialog &SceneBar::dialog()
{
    if (!m_dialog) {
        m_dialog = new StepsDialog(this);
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

// The first press shows what will change, and the second runs it. One that runs at once opens
// nothing.
void SceneBar::trigger(const Scene &scene)
{
    CueList &cues = m_workspace.watch().cues();
    const bool isRefused = m_workspace.isLocked() && !cues.worksWhileLocked();
    if (isRefused || (scene.runsAtOnce && scene.functionKey)) {
        const auto complain = [this](const Result<CueList::Outcome> &ran) {
            if (const Result<> whole = ran ? verdictOn(ran->steps) : ran.outcome();
                !whole && !whole.wasCalledOff())
                Q_EMIT m_workspace.complaint(
                    joined({ran ? ran->scene : QString(), whole.error().message}, ": "));
        };
        return whenDone(cues.runCue(cues.placeOf(scene.name), {}), this, complain);
    }
    const bool runs = m_previewed == scene;
    preview(scene, scene.name);
    if (runs)
        runPreviewed();
}

void SceneBar::preview(const Scene &scene, const QString &heading)
{
    m_previewed = scene;
    m_shown = nullptr;
    m_showsRun = false;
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
    QList<SceneStep> steps = SceneRunner(m_workspace.desk(), *m_previewed).plan();
    for (SceneStep &step : steps) {
        const Device *device = m_workspace.rack().device(step.deviceId);
        if (device && !device->isConnected() && step.outcome == SceneStep::Outcome::WillChange)
            step.note = tr("The device is not connected.");
    }
    m_dialog->setSteps(steps);
}

// The dialog shows the newest run or check. Older ones go on behind it.
SceneRunner *SceneBar::follow(const Scene &scene)
{
    auto *runner =
        new SceneRunner(m_workspace.desk(), scene,
                        {.worksWhileLocked = m_workspace.watch().cues().worksWhileLocked()});
    runner->setParent(this);
    connect(runner, &SceneRunner::stepsChanged, this, [this, runner] {
        if (m_shown == runner)
            dialog().setSteps(runner->steps());
    });
    m_previewed.reset();
    return m_shown = runner;
}

void SceneBar::runPreviewed()
{
    const Scene scene = *m_previewed;
    SceneRunner *runner = follow(scene);
    m_lastRun = runner;
    m_showsRun = true;
    whenDone(runner->run(), runner,
             [this, runner, name = scene.name](const Result<SceneRunner::Steps> &steps) {
                 runner->deleteLater();
                 if (m_lastRun == runner) {
                     m_lastRun = nullptr;
                     m_undo = steps ? undoScene(tr("Undo \"%1\"").arg(name), *steps) : m_undo;
                 }
                 if (!steps || !verdictOn(*steps)) {
                     m_dialog->show();
                     m_dialog->banner()->showMessage(
                         Tone::Bad, steps ? tr("Not every step of \"%1\" was confirmed.").arg(name)
                                          : QString(steps.error().message));
                 }
                 updateActions();
             });
    updateActions();
}

void SceneBar::check()
{
    const std::optional<Scene> scene = chosen();
    SceneRunner *runner = follow(scene.value_or(Scene()));
    m_showsRun = false;
    dialog().present(scene ? tr("Check against \"%1\"").arg(scene->name)
                           : tr("Check of the devices, with no scene chosen"));
    whenDone(runner->check(), runner,
             [runner](const Result<SceneRunner::Steps> &) { runner->deleteLater(); });
    updateActions();
}

} // namespace rackside::ui
