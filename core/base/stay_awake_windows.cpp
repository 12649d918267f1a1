#include "core/base/stay_awake.h"

#include <QObject>

#include <windows.h>

namespace rackside {

void stayAwake(QObject &owner, Awake what, const QString &reason)
{
    std::wstring text = reason.toStdWString();
    REASON_CONTEXT context{};
    context.Version = POWER_REQUEST_CONTEXT_VERSION;
    context.Flags = POWER_REQUEST_CONTEXT_SIMPLE_STRING;
    context.Reason.SimpleReasonString = text.data();
    HANDLE request = PowerCreateRequest(&context);
    if (request == INVALID_HANDLE_VALUE)
        return;
    PowerSetRequest(request, PowerRequestSystemRequired);
    if (what == Awake::Screens)
        PowerSetRequest(request, PowerRequestDisplayRequired);
    QObject::connect(&owner, &QObject::destroyed, [request] { CloseHandle(request); });
}

} // namespace rackside
