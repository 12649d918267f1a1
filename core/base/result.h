// Errors are values: every operation that can fail returns a Result.
#pragma once

#include "core/base/phrase.h"

#include <utility>
#include <variant>

namespace rackside {

enum class ErrorCode {
    Timeout,
    Cancelled,
    Disconnected,
    Permission,
    Busy,
    Refused,
    BadReply,
    BadInput, // Also promises that nothing was sent.
    Unsupported,
    Unconfirmed,   // It was sent, and may well have worked, but nothing proves that.
    NotUnderstood, // In place of an answer came bytes that make no sense.
    Locked,        // The panel is.
    Overtaken,     // A newer order has named the same setting, which is no fault.
    TooLate,       // The order was held up on its way here, and nothing was sent.
};

// "bad_input", for scripts.
QString errorKey(ErrorCode code);

struct Error
{
    ErrorCode code;
    Phrase message; // Plain text that says what failed and what to try next.
};

// The value of a success that has nothing more to tell.
struct Done
{
};

template<typename T = Done>
class [[nodiscard]] Result
{
public:
    Result(T value) : m_outcome(std::in_place_index<0>, std::move(value)) {}
    Result(Error error) : m_outcome(std::in_place_index<1>, std::move(error)) {}

    explicit operator bool() const { return m_outcome.index() == 0; }
    bool failedWith(ErrorCode code) const { return !*this && error().code == code; }
    // It was not wanted any more.
    bool wasCalledOff() const
    {
        return failedWith(ErrorCode::Cancelled) || failedWith(ErrorCode::Overtaken);
    }
    // No usable answer came in time.
    bool wentUnanswered() const
    {
        return failedWith(ErrorCode::Timeout) || failedWith(ErrorCode::NotUnderstood);
    }
    const Error &error() const { return std::get<1>(m_outcome); }

    T &operator*() { return std::get<0>(m_outcome); }
    const T &operator*() const { return std::get<0>(m_outcome); }
    T *operator->() { return &**this; }
    const T *operator->() const { return &**this; }

    // Success or the same error, without the value.
    Result<Done> outcome() const { return *this ? Result<Done>(Done{}) : Result<Done>(error()); }

private:
    std::variant<T, Error> m_outcome;
};

inline Error badInput(Phrase message)
{
    return {ErrorCode::BadInput, std::move(message)};
}

} // namespace rackside
