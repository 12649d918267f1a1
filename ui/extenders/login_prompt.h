// Answers a unit that wants a password: from the keychain if it is there, or else by asking.
#pragma once

#include "core/tfvep/client.h"
#include "ui/common/workspace.h"

#include <QWidget>

namespace rackside::ui {

class LoginPrompt : public QObject
{
    Q_OBJECT

public:
    // The dialog's fields are called "user", "password" and "remember".
    LoginPrompt(QWidget &page, Workspace &workspace, const QString &id);

Q_SIGNALS:
    void keychainFailed(const rackside::Error &error);

private:
    void followStatus();
    Task<> answer(tfvep::Refusal refusal);
    void ask(tfvep::Refusal refusal, bool hasKeychain, bool wasStored);
    void logIn(const tfvep::Credentials &login) const;
    Task<> updateKeychain(Pending<> change);

    QWidget &m_page;
    Workspace &m_workspace;
    QString m_id;
    const tfvep::Client &m_unit;
    QString m_user;
    std::optional<tfvep::Credentials> m_toRemember; // Once the unit has accepted them.
    bool m_wasConnecting = false;
    bool m_isAnswering = false;
    FlowScope m_flows;
};

// Logins in the system's keychain. They are stored nowhere else.
QString loginKey(const Workspace &workspace, const QString &id);
// For an extender that is kept connected.
Task<std::optional<Login>> rememberedLogin(const Workspace *workspace, QString id);
// Nothing if the keychain has no such entry; an error if there is no keychain.
Pending<std::optional<tfvep::Credentials>> readLogin(FlowScope &flows, const QString &key);
Pending<> storeLogin(FlowScope &flows, const QString &key, const tfvep::Credentials &login);
Pending<> forgetLogin(FlowScope &flows, const QString &key);

} // namespace rackside::ui
