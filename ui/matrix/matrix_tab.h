// The Matrix tab, and the two windows that belong to it: the displays, and the EDID workbench
// without a matrix.
#pragma once

#include "ui/common/device_tab.h"

namespace rackside::ui {

class DisplayPanel;

class MatrixTab : public DeviceTab
{
    Q_OBJECT

public:
    explicit MatrixTab(Workspace &workspace);

    void reveal(const QString &id) override;
    void welcome(const QString &id) override;
    QList<QAction *> menuActions() override;
    QAction *undoAction() override { return m_undo; }
    QString reasonToStayOpen() const override;

protected:
    QWidget *createPage(const QString &id) override;

private:
    void followUndo();
    DisplayPanel &openDisplays();
    void openWorkbench();
    QWidget *makeWindow(const QString &objectName, const QString &title, QWidget *content);

    QAction *m_undo;
    DisplayPanel *m_displays = nullptr;
    QWidget *m_workbenchWindow = nullptr;
};

} // namespace rackside::ui
