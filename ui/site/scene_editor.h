// Makes and changes scenes, with or without the devices attached. Each change goes straight into
// the site; none reaches a device.
#pragma once

#include "ui/common/prompts.h"
#include "ui/common/workspace.h"
#include "ui/site/scene_value_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QStringListModel>
#include <QTreeView>

namespace rackside::ui {

class SceneEditor : public FormDialog
{
    Q_OBJECT

public:
    SceneEditor(QWidget *parent, Workspace &workspace, const QString &selected);

    // Adds a scene that holds every value which is confirmed now.
    void capture();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *makeListColumn();
    QWidget *makeDetails();
    int row() const { return m_list->currentIndex().row(); }
    void add(Scene scene);
    void takePresentValues();
    void filter();
    void removeSelected();
    void rename();
    void assignKey(int number);
    void save(const QString &edit);
    void followSite();
    void showList(int selected);
    void showSelected();

    Workspace &m_workspace;
    const Rack &m_rack;
    QList<Scene> m_scenes;
    QStringListModel m_names;
    SceneValueModel m_values;
    SceneValueDelegate m_delegate;
    QListView *m_list = named(new QListView, "sceneList", tr("Scenes"));
    QWidget *m_details = new QWidget;
    QLineEdit *m_name = named(new QLineEdit, "sceneName");
    QComboBox *m_key = named(new QComboBox, "functionKey", tr("Function key"));
    QCheckBox *m_atOnce = named(new QCheckBox(tr("The key runs it without asking")), "atOnce");
    QCheckBox *m_safe = named(new QCheckBox(tr("Safe scene")), "safeScene");
    QCheckBox *m_staff = named(new QCheckBox(tr("For the venue's staff")), "staffScene");
    QLineEdit *m_filter = named(new QLineEdit, "sceneFilter", tr("Filter"));
    QTreeView *m_tree = named(new QTreeView, "sceneValues", tr("Values"));
    QList<QPushButton *> m_needSelection;
};

} // namespace rackside::ui
