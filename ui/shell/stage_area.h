// The middle of the window: the tabs, or the Show view in their place. It wears a coloured frame
// while the panel is locked.
#pragma once

#include "ui/common/banner.h"
#include "ui/common/workspace.h"

#include <QStackedWidget>

class QTabWidget;

namespace rackside::ui {

class ShowView;

class StageArea : public QWidget
{
    Q_OBJECT

public:
    // `messages` lie over its foot.
    StageArea(Workspace &workspace, QTabWidget &tabs, QWidget *messages);

    // Ticked while the Show view has the tabs' place.
    QAction *showAction() const { return m_showAction; }
    // It stays at the top right, whichever of the two is there.
    void setCorner(QWidget *corner);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void setShowing(bool isShowing);
    void togglePopOut();

    Workspace &m_workspace;
    QTabWidget &m_tabs;
    QAction *m_showAction;
    QStackedWidget *m_stack = new QStackedWidget;
    QWidget *m_corner = nullptr;
    ShowView *m_show = nullptr;
    QPointer<QWidget> m_window;
};

} // namespace rackside::ui
