#include "core/site/reach.h"

#include "core/base/tr.h"
#include "core/tfvep/client.h"

namespace rackside {
namespace {

Task<Result<>> hear(QPointer<tfvep::Client> extender)
{
    const auto isHeard = [extender] {
        return extender && extender->unit() && !extender->unit()->isLost();
    };
    if (isHeard())
        co_return Done{};
    // A Lenkeng unit ignores the question, but announces itself while it goes unanswered.
    const Result<> answered = co_await extender->search();
    co_return isHeard() ? Done{} : answered;
}

} // namespace

Task<Result<>> reach(QPointer<Device> device)
{
    if (auto *extender = qobject_cast<tfvep::Client *>(device.data()))
        co_return co_await hear(extender);
    const ConnectionStatus &status = device->status();
    if (device->followsState() && status.state == ConnectionStatus::State::Disconnected
        && !status.error)
        co_return device->error(ErrorCode::Disconnected,
                                Tr::tr("Not connected. Connect it first."));
    co_return co_await device->connectDevice();
}

} // namespace rackside
