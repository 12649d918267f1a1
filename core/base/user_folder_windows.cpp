#include "core/base/tr.h"
#include "core/base/user_folder.h"

#include <QDir>

#include <array>

#include <windows.h>
// These need the one above.
#include <aclapi.h>
#include <sddl.h>

namespace rackside {
namespace {

QString accountText(PSID account)
{
    wchar_t *letters = nullptr;
    if (!ConvertSidToStringSidW(account, &letters))
        return {};
    const QString text = QString::fromWCharArray(letters);
    LocalFree(letters);
    return text;
}

// Such as "S-1-5-21-...-1001", also when the program runs as administrator. Empty on failure.
QString ownAccount()
{
    HANDLE token = nullptr;
    if (!OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token))
        return {};
    alignas(TOKEN_USER) std::array<char, sizeof(TOKEN_USER) + SECURITY_MAX_SID_SIZE> user{};
    DWORD size = sizeof user;
    const bool isKnown = GetTokenInformation(token, TokenUser, user.data(), size, &size) != 0;
    CloseHandle(token);
    return isKnown ? accountText(reinterpret_cast<TOKEN_USER *>(user.data())->User.Sid) : QString();
}

} // namespace

Result<QString> privateFolder()
{
    QDir::temp().mkdir("Rackside"); // Each user has their own temporary folder.
    return QDir::temp().filePath("Rackside");
}

// A pipe has no folder. QLocalServer::UserAccessOption makes this user its owner, and keeps the
// others out.
Result<QString> privateSocketName(const QString &name)
{
    const QString account = ownAccount();
    if (account.isEmpty()) {
        return Error{ErrorCode::Permission,
                     Tr::tr("Scripts cannot reach this program: %1").arg(qt_error_string())};
    }
    return QString("rackside-%1-%2").arg(account, name);
}

bool isPrivateSocket(qintptr descriptor)
{
    PSID owner = nullptr;
    PSECURITY_DESCRIPTOR rights = nullptr;
    if (GetSecurityInfo(reinterpret_cast<HANDLE>(descriptor), SE_KERNEL_OBJECT,
                        OWNER_SECURITY_INFORMATION, &owner, nullptr, nullptr, nullptr, &rights)
        != ERROR_SUCCESS)
        return false;
    const QString account = accountText(owner);
    LocalFree(rights);
    return !account.isEmpty() && account == ownAccount();
}

} // namespace rackside
