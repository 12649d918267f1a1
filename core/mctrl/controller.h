// The exchange of registers with one NovaStar controller, and all that is known of it. Picture and
// Cabinets work through it; the Client joins the three.
#pragma once

#include "core/link/linked_device.h"
#include "core/mctrl/state.h"

namespace rackside::mctrl {

class Controller : public LinkedDevice
{
    Q_OBJECT

public:
    struct Reading
    {
        QByteArray bytes;
        bool repeatsTheLast = false; // As it would from a register that the controller lacks.
    };

    const WallState &state() const { return m_state; }
    const Settings &settings() const { return m_settings; }
    void applySettings(const QJsonObject &settings) override;
    Phrases flaws() const override { return m_settings.flaws.values(); }

    Task<Result<>> ping();
    Task<Result<Reading>> read(Register place, Priority priority, Destination from = {},
                               std::optional<Milliseconds> timeout = {});
    Task<Result<QByteArray>> readOptional(Register place, Priority priority);
    // The firmware and the serial number, once for each connection that tells them.
    Task<Result<>> readVersions(Priority priority);
    Task<Result<>> write(Register place, Destination to, QByteArray data, Request request);
    // For when the link is about to be closed.
    void writeWithoutWaiting(const Register &place, const Destination &to, const QByteArray &data);

    // Whether the last reading of it brought nothing, from there or with no `from` from anywhere.
    bool ignores(const Register &place, const std::optional<Destination> &from = {}) const;
    void askAgainFor(const Register &place);
    bool wasJustWrittenTo() const { return Clock::now() < m_writtenAt + timing().pollInterval; }
    Result<> checkScope(Scope scope) const;
    Error statusError(Status status) const;
    // Whether a failure concerns more than its own request.
    template<typename T>
    bool endsFlow(const Result<T> &result) const
    {
        return !result && (!isConnected() || result.failedWith(ErrorCode::Cancelled));
    }

    WallState &notes() { return m_state; }
    template<typename T>
    void learn(Known<T> &known, const T &value)
    {
        if (known.confirm(value))
            Q_EMIT stateChanged();
    }
    // Passes on why the value could not be read.
    template<typename T>
    Error doubt(Known<T> &known, const Error &cause)
    {
        const Certainty before = known.certainty();
        known.markStale();
        if (known.certainty() != before)
            Q_EMIT stateChanged();
        return cause;
    }

    using LinkedDevice::dueOf, LinkedDevice::flows, LinkedDevice::notConnected;

protected:
    Controller(QString name, std::unique_ptr<Link> link);

    Task<Result<Frame>> askForModel(Priority priority, Claim claim = {});

private:
    // A reading that brought nothing. Polls do not wait for it again and again.
    struct Silence
    {
        Register place;
        Destination from;
        int times = 0;
        Clock::time_point retryAt{};
    };

    Task<Result<>> identify() override;
    void markStale() override { m_state.markStale(); }
    Phrase describe(const QByteArray &frame, Direction direction) const override;
    Phrase silenceAdvice() const override;
    Error explainLoss(const Error &cause) override;
    bool understands(const QByteArray &frame) const override;
    bool isWorthRetrying(const Error &reason) const override;

    Task<Result<Frame>> exchange(Frame frame, Request request);
    Task<Result<Frame>> exchangePatiently(Frame frame, Request request);
    qsizetype indexOfSilence(const Register &place, const Destination &from) const;
    void noteSilence(const Register &place, const Destination &from, int atLeast = 1);
    int forgetSilence(const Register &place, const Destination &from);

    WallState m_state;
    Settings m_settings;
    quint8 m_sequence = 0;
    QByteArray m_lastRead;
    QList<Register> m_present; // Optional registers that this controller has proved to have.
    QList<Silence> m_silences;
    bool m_versionsRead = false;
    Clock::time_point m_writtenAt = Clock::time_point::min();
    QList<Clock::time_point> m_resets;
};

} // namespace rackside::mctrl
