#include "core/base/tr.h"
#include "ui/extenders/login_prompt.h"

#include <qt6keychain/keychain.h>

namespace rackside::ui {
namespace {

constexpr const char *keychainService = "Rackside";

// The job deletes itself, and may outlive the scope.
template<typename T, typename Read>
Pending<T> runKeychainJob(FlowScope &flows, QKeychain::Job *job, const QString &key, Read read)
{
    const Pending<T> pending = flows.expect<T>();
    QObject::connect(job, &QKeychain::Job::finished, &flows, [pending, job, read] {
        if (job->error() == QKeychain::NoError || job->error() == QKeychain::EntryNotFound) {
            pending.finish(read());
            return;
        }
        pending.finish(Error{ErrorCode::Unsupported,
                             Tr::tr("The keychain failed: %1").arg(job->errorString())});
    });
    job->setKey(key);
    job->setInsecureFallback(false);
    job->start();
    return pending;
}

} // namespace

Pending<std::optional<tfvep::Credentials>> readLogin(FlowScope &flows, const QString &key)
{
    using Login = std::optional<tfvep::Credentials>;
    auto *job = new QKeychain::ReadPasswordJob(keychainService);
    return runKeychainJob<Login>(flows, job, key, [job] {
        const QList<QByteArray> parts = job->textData().toUtf8().split('\n');
        return parts.size() == 2 ? Login({parts[0], parts[1]}) : Login();
    });
}

Pending<> storeLogin(FlowScope &flows, const QString &key, const tfvep::Credentials &login)
{
    auto *job = new QKeychain::WritePasswordJob(keychainService);
    job->setTextData(QString::fromUtf8(login.user + '\n' + login.password));
    return runKeychainJob<Done>(flows, job, key, [] { return Done{}; });
}

Pending<> forgetLogin(FlowScope &flows, const QString &key)
{
    return runKeychainJob<Done>(flows, new QKeychain::DeletePasswordJob(keychainService), key,
                                [] { return Done{}; });
}

} // namespace rackside::ui
