// The list of all that is wrong, and the notification of a new serious problem.
#pragma once

#include "core/base/one_shot.h"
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
    OneShot m_newsTimer{this, &ProblemDock::notify};
};

// The desktop's own notifications, which take no focus.
// Where the desktop has none, nothing happens.
void notifyDesktop(QWidget &window, const QString &title, const QString &text);

} // namespace rackside::ui
