// The scene chooser with its Run button, the Scenes menu, and the way from a preview to a run.
#pragma once

#include "core/scenes/scene_runner.h"
#include "ui/common/icons.h"
#include "ui/common/key_lender.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QComboBox>
#include <QWidget>

class QMenu;

namespace rackside::ui {

class StepsDialog;

class SceneBar : public QWidget
{
    Q_OBJECT

public:
    SceneBar(Workspace &workspace, QMenu &menu, KeyLender &keys);

protected:
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void fillMenu();
    void reload();
    void updateActions();
    std::optional<Scene> chosen() const { return findScene(m_scenes, m_chooser->currentText()); }
    StepsDialog &dialog();
    void edit(bool captures);
    void trigger(const Scene &scene);
    void preview(const Scene &scene, const QString &heading);
    void previewUndo();
    void refreshPreview();
    SceneRunner *follow(const Scene &scene);
    void runPreviewed();
    void check();

    Workspace &m_workspace;
    QMenu &m_menu;
    KeyLender &m_keys;
    QPointer<SceneRunner> m_shown; // While it runs or checks.
    const SceneRunner *m_lastRun = nullptr;
    bool m_showsRun = false;
    QList<Scene> m_scenes;
    std::optional<Scene> m_previewed;
    Scene m_undo;
    QComboBox *m_chooser = named(new QComboBox, "scene", tr("Scene"));
    QPushButton *m_run = makeButton("run", tr("Run…"), icon("play"));
    StepsDialog *m_dialog = nullptr;
    QTimer m_previewTimer;
    QList<QAction *> m_editActions;
    QList<QAction *> m_sceneActions;
    QAction *m_undoAction = nullptr;
};

} // namespace rackside::ui
