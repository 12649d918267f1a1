#include "core/mctrl/client.h"

#include "core/base/tr.h"

namespace rackside::mctrl {

Client::Client(QString name, std::unique_ptr<Link> link)
    : Controller(std::move(name), std::move(link))
{}

Client::~Client()
{
    shutDown();
}

LinkDefaults Client::linkDefaults()
{
    return {{115200, 1048576}, tcpPort};
}

Phrase Client::identity() const
{
    return state().model ? state().model->name : Phrase();
}

Phrase Client::warning() const
{
    const Phrase faults = isConnected() ? state().cabinetFaults(settings()) : Phrase();
    return faults.isEmpty() ? faults : Tr::tr("Cabinets: %1").arg(faults);
}

Task<Result<>> Client::findCascade()
{
    std::ignore = co_await m_cabinets.isCascade();
    co_return isConnected() ? Result<>(Done{}) : notConnected();
}

void Client::onConnected()
{
    LinkedDevice::onConnected();
    m_cabinets.endFlashes();
    if (followsState()) {
        poll();
        m_cabinets.watch();
    }
}

Task<Result<>> Client::poll()
{
    const Result<Frame> reply = co_await askForModel(Priority::Poll);
    if (!reply || !followsState())
        co_return reply.outcome();
    co_return co_await m_picture.readState(Priority::Poll);
}

// Disconnecting and quitting cannot wait for an answer.
void Client::tearDown(const Error &reason)
{
    if (isConnected() && reason.code == ErrorCode::Cancelled)
        m_cabinets.endFlashesWithoutWaiting();
    m_cabinets.stopLocating();
    Controller::tearDown(reason);
}

} // namespace rackside::mctrl
