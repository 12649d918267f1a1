// One matrix: the routing grid with Take and the presets, or else its EDID workbench.
#pragma once

#include "ui/common/device_page.h"
#include "ui/common/icons.h"
#include "ui/matrix/routing_model.h"

#include <QRadioButton>
#include <QStackedWidget>

class QMenu;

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
    Banner *m_banner = new Banner;
    RoutingGrid *m_grid;
    PresetCard *m_presets;
    QStackedWidget *m_views = new QStackedWidget;
    ElidedLabel *m_hint = new ElidedLabel;
    QRadioButton *m_immediateMode = named(new QRadioButton(tr("Immediate")), "immediateMode");
    QRadioButton *m_takeMode = named(new QRadioButton(tr("Take")), "takeMode");
    QPushButton *m_take = makeButton("take", {});
    QPushButton *m_clear = makeButton("clear", tr("Clear"));
    QPushButton *m_undo = makeButton("undo", tr("Undo"), icon("undo"));
    QPushButton *m_setup = makeButton("setup", tr("Set-up"));
};

} // namespace rackside::ui
