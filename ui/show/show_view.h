// What the operator needs during a show: the cues with GO, and what every screen shows.
#pragma once

#include "ui/common/widgets.h"
#include "ui/common/workspace.h"
#include "ui/show/hold_button.h"

#include <QCheckBox>

namespace rackside::ui {

class ShowView : public QWidget
{
    Q_OBJECT

public:
    // Of the column with GO, which no message may cover.
    static int cueWidth(const QFontMetrics &metrics) { return 44 * metrics.averageCharWidth(); }

    explicit ShowView(Workspace &workspace);

    // Its right end takes the window's own buttons.
    QBoxLayout *topRow() const { return m_topRow; }

Q_SIGNALS:
    void popOutRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeCueColumn();
    void runCue(int place);
    void refresh();
    void summarize();

    Workspace &m_workspace;
    CueList &m_cues;
    QBoxLayout *m_topRow = nullptr;
    ElidedLabel *m_summary = named(new ElidedLabel, "screenSummary");
    QPushButton *m_go = makeButton("go", {});
    QPushButton *m_back = makeButton("back", tr("Back"));
    HoldButton *m_safe = named(new HoldButton, "safe");
    QCheckBox *m_passLock = named(new QCheckBox(tr("Cues work while locked")), "cuesPassLock");
    Clock::time_point m_deafUntil;
};

} // namespace rackside::ui
