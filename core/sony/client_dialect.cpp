// The part of the client that finds out what a display speaks. The same function number selects an
// FWD's input and lets a BRAVIA wake, so that is told by enquiries alone, on each connection.
#include "core/base/tr.h"
#include "core/sony/client.h"

namespace rackside::sony {

// Fails only with the link.
Task<Result<>> Client::tellDialect(bool stopsAtSilence)
{
    const quint64 mine = session();
    for (const Probe probe : dialectProbes()) {
        if (m_dialect.confirmed())
            break;
        if (m_power.last() == false && !probe.worksInStandby)
            continue;
        const Command enquiry{probe.function};
        const Result<QByteArray> data =
            co_await exchange(enquiry, Priority::Poll, {}, probe.dialect);
        if (mine != session())
            co_return data ? notConnected() : data.error();
        if (data && probe.isProvedBy(*data)) {
            learnDialect(probe.dialect);
            break;
        }
        m_hasFailedProbe = !m_dialect.confirmed();
        if (!data.wentUnanswered())
            continue;
        if (stopsAtSilence)
            break;
        if (const Result<> alive = co_await read(m_signOfLife, Priority::Poll);
            mine != session() || alive.wentUnanswered())
            co_return alive;
    }
    co_return Done{};
}

void Client::learnDialect(const Dialect *told)
{
    if (dialect() && dialect() != told) {
        const auto forget = [](auto &...known) { (known.forget(), ...); };
        forget(m_model, m_serialNumber, m_fittings, m_input, m_hasSignal, m_pictureMuted);
    }
    m_dialect.confirm(told);
    m_hasFailedProbe = false;
    if (!told->tells(m_signOfLife))
        m_signOfLife = Function::Power;
    if (!told->tells(Function::Model))
        m_model.confirm(told->family);
    Q_EMIT stateChanged();
}

// Fails for a control that must not be sent.
Task<Result<>> Client::fitToDialect(Command *command)
{
    if (command->function == Function::Power)
        co_return Done{};
    if (const Result<> told = co_await tellDialect(false); !told)
        co_return told;
    const Phrase name = functionName(command->function);
    if (!m_dialect.confirmed()) {
        const Phrase why = m_power.last() == false
                               ? statusText(Answer::Status::Cancelled)
                               : Tr::tr("The display has not told whether it is an FWD or a "
                                        "BRAVIA, so it is sent only power.");
        co_return error(ErrorCode::Refused, Tr::tr("Cannot set the %1. %2").arg(name, why));
    }
    if (!spoken().takes(command->function)) {
        co_return error(
            ErrorCode::Unsupported,
            Tr::tr("Cannot set the %1. %2").arg(name, statusText(Answer::Status::NoSuchFunction)));
    }
    if (command->function != Function::Input)
        co_return Done{};
    const auto wanted = Input(*command->value);
    if (const std::optional<Input> own = spoken().input(wanted)) {
        command->value = quint8(*own);
        co_return Done{};
    }
    QStringList keys;
    for (const Input input : selectableInputs())
        keys.append(inputKey(input));
    co_return error(
        ErrorCode::Unsupported,
        Tr::tr("It has no %1 input. Choose from: %2.").arg(inputName(wanted), keys.join(", ")));
}

} // namespace rackside::sony
