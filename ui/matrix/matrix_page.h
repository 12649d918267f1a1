// One matrix: the routing grid with Take and the presets, or else its EDID workbench.
#pragma once

#include "ui/common/device_page.h"
#include "ui/matrix/routing_model.h"

class QMenu;
class QRadioButton;
class QStackedWidget;

namespace rackside::ui {

class PresetCard;
class RoutingGrid;

class MatrixPage : public DevicePage
{
    Q_OBJECT

public:
    MatrixPage(Workspace &workspace, const QString &id);

    void undo();

Q_SIGNALS:
    void displayRequested(int output);

protected:
    void refresh() override;
    std::optional<Cue> cueAt(const QPoint &place) const override;

private:
    QLayout *makeTopRow();
    QWidget *makeRoutingView();
    QWidget *makeTakeCard();
    void fillSetupMenu(QMenu &menu);
    void operate(const QModelIndex &index, Qt::KeyboardModifiers modifiers);
    void toggleLock(vtrix::Output output);

    vtrix::Matrix m_matrix;
    RoutingModel m_model;
    Banner *m_banner;
    RoutingGrid *m_grid;
    PresetCard *m_presets;
    QStackedWidget *m_views;
    ElidedLabel *m_hint;
    QRadioButton *m_immediateMode;
    QRadioButton *m_takeMode;
    QPushButton *m_take;
    QPushButton *m_clear;
    QPushButton *m_undo;
    QPushButton *m_setup;
};

} // namespace rackside::ui
