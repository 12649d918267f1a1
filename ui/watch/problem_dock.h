// The list of all that is wrong, and the notification of a new serious problem.
#pragma once

#include "ui/common/workspace.h"
#include "ui/watch/problem_model.h"

#include <QDockWidget>

namespace rackside::ui {

class ProblemDock : public QDockWidget
{
    Q_OBJECT

public:
    explicit ProblemDock(Workspace &workspace);

Q_SIGNALS:
    void deviceRequested(const QString &id);
    void notified(const QString &text);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeContent();
    void notify();

    Workspace &m_workspace;
    ProblemModel m_model;
    QStringList m_news;
    QTimer m_newsTimer;
};

} // namespace rackside::ui
