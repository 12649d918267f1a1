// The page of an extender in the site, and the page of one that has only been heard.
#pragma once

#include "ui/common/device_page.h"
#include "ui/common/icons.h"
#include "ui/extenders/login_prompt.h"
#include "ui/extenders/unit_model.h"

namespace rackside::ui {

class CommandCard;
class DiagnosisCard;

class ExtenderPage : public DevicePage
{
    Q_OBJECT

public:
    ExtenderPage(Workspace &workspace, const QString &id);

protected:
    void refresh() override;
    void showEvent(QShowEvent *event) override;

private:
    const tfvep::Client &m_unit;
    DiagnosisCard *m_diagnosis;
    CommandCard *m_commands;
    LoginPrompt m_login;
    QTimer m_timer;
};

class HeardUnitPage : public QWidget
{
    Q_OBJECT

public:
    // Its buttons are called "keep" and "connect".
    explicit HeardUnitPage(Workspace &workspace);

    void showUnit(const UnitRow &row);

Q_SIGNALS:
    void keepRequested(bool andConnect);

private:
    Workspace &m_workspace;
    QLabel *m_name = makeHeading({}, 1.35);
    QPushButton *m_keep = makeButton("keep", tr("Add to site"), icon("add"));
    QPushButton *m_connect = makeButton("connect", tr("Connect"));
    DiagnosisCard *m_diagnosis;
};

} // namespace rackside::ui
