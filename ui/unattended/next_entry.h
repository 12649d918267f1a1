// What the timetable runs next, with Skip and Pause. It is hidden unless Unattended is on.
#pragma once

#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

// Its parts are called "nextEntry", "skipEntry" and "pauseTimetable". Both buttons work under Lock,
// since they only keep things from happening.
class NextEntry : public QWidget
{
    Q_OBJECT

public:
    explicit NextEntry(Workspace &workspace);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    void skip();

    Workspace &m_workspace;
    IconLabel *m_icon = new IconLabel;
    ElidedLabel *m_text = named(new ElidedLabel, "nextEntry");
    QPushButton *m_skip = makeButton("skipEntry", tr("Skip"));
    QPushButton *m_pause = makeButton("pauseTimetable", tr("Pause"));
    bool m_warns = false;
    Clock::time_point m_deafUntil;
    OneShot m_timer{this, &NextEntry::refresh};
};

} // namespace rackside::ui
