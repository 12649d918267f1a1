// Shows what a scene will change, and then how each step went; or the result of a check. It is not
// modal, so that Blackout stays within reach.
#pragma once

#include "ui/common/banner.h"
#include "ui/common/icons.h"
#include "ui/site/step_model.h"

#include <QDialog>

namespace rackside::ui {

class StepsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit StepsDialog(QWidget *parent);

    void present(const QString &heading);
    void setSteps(const QList<SceneStep> &steps);
    QPushButton *runButton() const { return m_run; }
    QPushButton *undoButton() const { return m_undo; }
    Banner *banner() const { return m_banner; }

private:
    StepModel m_model{tr("Now"), tr("Scene")};
    ElidedLabel *m_heading = (new ElidedLabel)->shortenedInTheMiddle();
    QLabel *m_summary = makeHint();
    Banner *m_banner = new Banner;
    QPushButton *m_run = makeButton("runScene", tr("Run"), icon("play"));
    QPushButton *m_undo = makeButton("undoScene", tr("Undo…"), icon("undo"));
};

} // namespace rackside::ui
