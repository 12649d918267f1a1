// The switch that lets Rackside act by itself, and where its alerts go.
#pragma once

#include "ui/common/prompts.h"
#include "ui/common/workspace.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSpinBox>

namespace rackside::ui {

class UnattendedDialog : public FormDialog
{
    Q_OBJECT

public:
    UnattendedDialog(QWidget *parent, Workspace &workspace);

    void accept() override;

private:
    QWidget *makeActingCard();
    QWidget *makeAlertCard();
    Result<UnattendedSettings> chosen() const;
    void sendTest();

    Workspace &m_workspace;
    QCheckBox *m_isOn =
        named(new QCheckBox(tr("Run the timetable, and catch up with it")), "unattendedOn");
    QCheckBox *m_passesLock =
        named(new QCheckBox(tr("Works while locked")), "unattendedPassesLock");
    QMap<QString, QCheckBox *> m_kept; // By device id.
    QLineEdit *m_url = named(new QLineEdit, "alertUrl");
    QLineEdit *m_command = named(new QLineEdit, "alertCommand");
    QSpinBox *m_after = named(new QSpinBox, "alertAfter");
    QLineEdit *m_aliveUrl = named(new QLineEdit, "aliveUrl");
    QPushButton *m_test = makeButton("testAlert", tr("Send a test"));
};

} // namespace rackside::ui
