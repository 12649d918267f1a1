// The scene chooser with its Run button, the Scenes menu, and the way from a preview to a run.
#pragma once

#include "core/scenes/scene_runner.h"
#include "ui/common/workspace.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;

namespace rackside::ui {

class StepsDialog;

class SceneBar : public QWidget
{
    Q_OBJECT

public:
    SceneBar(Workspace &workspace, QMenu &menu);

protected:
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void fillMenu();
    void reload();
    void updateActions();
    std::optional<Scene> chosen() const;
    StepsDialog &dialog();
    void edit(bool captures);
    void trigger(const Scene &scene);
    void preview(const Scene &scene, const QString &heading);
    void previewUndo();
    void refreshPreview();
    void lendKeysTo(QWidget *other);
    SceneRunner *follow(const Scene &scene);
    void runPreviewed();
    void check();

    Workspace &m_workspace;
    QMenu &m_menu;
    QPointer<SceneRunner> m_shown; // While it runs or checks.
    const SceneRunner *m_lastRun = nullptr;
    bool m_showsRun = false;
    QList<Scene> m_scenes;
    std::optional<Scene> m_previewed;
    Scene m_undo;
    QComboBox *m_chooser;
    QPushButton *m_run;
    StepsDialog *m_dialog = nullptr;
    QTimer m_previewTimer;
    QList<QAction *> m_editActions;
    QList<QAction *> m_sceneActions;
    QAction *m_undoAction = nullptr;
    QAction *m_checkAction = nullptr;
};

} // namespace rackside::ui
