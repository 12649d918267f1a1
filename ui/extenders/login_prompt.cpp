#include "ui/extenders/login_prompt.h"

#include "ui/common/prompts.h"

#include <QCheckBox>
#include <QLineEdit>

namespace rackside::ui {

LoginPrompt::LoginPrompt(QWidget &page, Workspace &workspace, const QString &id)
    : m_page(page), m_workspace(workspace), m_id(id),
      m_unit(*workspace.rack().client<tfvep::Client>(id))
{
    connect(&m_unit, &Device::statusChanged, this, &LoginPrompt::followStatus);
}

// Factory addresses repeat from venue to venue, so the address alone would send one venue's
// password to another's unit.
QString loginKey(const Workspace &workspace, const QString &id)
{
    const auto *unit = workspace.rack().client<tfvep::Client>(id);
    return QStringList{workspace.site().data().name, id, unit->address().toString()}.join('/');
}

Task<std::optional<Login>> rememberedLogin(const Workspace *workspace, QString id)
{
    FlowScope &flows = *new FlowScope;
    const Pending<std::optional<tfvep::Credentials>> reading =
        readLogin(flows, loginKey(*workspace, id));
    flows.limit(reading, 10s, FlowScope::cancelled()); // A locked keychain waits for somebody.
    const Result<std::optional<tfvep::Credentials>> stored = co_await reading;
    flows.deleteLater(); // It is the one that has resumed this flow.
    if (!stored || !*stored)
        co_return std::nullopt;
    co_return Login{QString::fromUtf8((*stored)->user), QString::fromUtf8((*stored)->password)};
}

void LoginPrompt::followStatus()
{
    const bool isConnecting = m_unit.status().state == ConnectionStatus::State::Connecting;
    if (!std::exchange(m_wasConnecting, isConnecting) || isConnecting)
        return;
    const tfvep::Refusal refusal = m_unit.refusal();
    if (refusal == tfvep::Refusal::PasswordNeeded || refusal == tfvep::Refusal::WrongPassword) {
        m_toRemember.reset();
        answer(refusal);
    } else if (m_toRemember && m_unit.access() == tfvep::Access::LoggedIn) {
        updateKeychain(
            storeLogin(m_flows, loginKey(m_workspace, m_id), *std::exchange(m_toRemember, {})));
    }
}

Task<> LoginPrompt::answer(tfvep::Refusal refusal)
{
    if (m_isAnswering || !m_page.isVisible() || m_workspace.isLocked()
        || m_workspace.rack().isOnlyLent(m_id))
        co_return;
    m_isAnswering = true;
    if (m_workspace.isDemo()) {
        ask(refusal, false, false);
        co_return;
    }
    const Pending<std::optional<tfvep::Credentials>> reading =
        readLogin(m_flows, loginKey(m_workspace, m_id));
    const Result<std::optional<tfvep::Credentials>> stored = co_await reading;
    if (stored.failedWith(ErrorCode::Cancelled))
        co_return;
    const bool wasStored = stored && stored->has_value();
    if (wasStored && refusal == tfvep::Refusal::PasswordNeeded && !(*stored)->password.isEmpty()) {
        m_isAnswering = false;
        logIn(**stored);
    } else {
        ask(refusal, static_cast<bool>(stored), wasStored);
    }
}

void LoginPrompt::ask(tfvep::Refusal refusal, bool hasKeychain, bool wasStored)
{
    auto *dialog = new FormDialog(&m_page, tr("Log In to %1").arg(m_unit.name()), tr("Log in"));
    auto *user = named(new QLineEdit(m_user), "user");
    auto *password = named(new QLineEdit, "password");
    auto *remember = named(new QCheckBox(tr("&Remember password")), "remember");
    user->setPlaceholderText(tr("Optional"));
    password->setEchoMode(QLineEdit::Password);
    if (m_workspace.isDemo())
        password->setPlaceholderText(tr("In the demo it is 1234"));
    remember->setChecked(wasStored);
    dialog->form()->addRow(tr("&User:"), user);
    dialog->form()->addRow(tr("&Password:"), password);
    dialog->form()->addRow(QString(), remember);
    dialog->form()->setRowVisible(remember, hasKeychain);
    dialog->form()->addRow(makeHint(tr("This protocol does not protect the password: anyone on the "
                                       "network can read it. The form of the login is inferred.")));
    if (refusal == tfvep::Refusal::WrongPassword)
        dialog->banner()->showMessage(Tone::Bad, tr("Wrong password."));

    const auto entered = [user, password] {
        return tfvep::Credentials::parse(user->text(), password->text());
    };
    const auto check = [dialog, entered] {
        const Result<tfvep::Credentials> login = entered();
        dialog->banner()->showOutcome(login.outcome());
        dialog->acceptButton()->setEnabled(login && !login->password.isEmpty());
    };
    for (const QLineEdit *field : {user, password})
        connect(field, &QLineEdit::textChanged, dialog, check);
    connect(dialog, &QDialog::finished, this, [this] { m_isAnswering = false; });
    connect(dialog, &QDialog::accepted, this, [this, entered, remember, wasStored] {
        const tfvep::Credentials login = *entered();
        m_user = QString::fromUtf8(login.user);
        if (remember->isChecked())
            m_toRemember = login;
        else if (wasStored)
            updateKeychain(forgetLogin(m_flows, loginKey(m_workspace, m_id)));
        logIn(login);
    });
    dialog->acceptButton()->setEnabled(false);
    password->setFocus();
    dialog->open();
}

void LoginPrompt::logIn(const tfvep::Credentials &login) const
{
    m_workspace.handle<tfvep::Client>(m_id).perform({}, &tfvep::Client::setCredentials, login);
    m_workspace.setConnected(m_id, true);
}

Task<> LoginPrompt::updateKeychain(Pending<> change)
{
    const Result<> changed = co_await change;
    if (changed.failedWith(ErrorCode::Unsupported))
        Q_EMIT keychainFailed(changed.error());
}

} // namespace rackside::ui
