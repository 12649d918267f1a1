// One Sony display, in whichever dialect: power, input, sound, and what it has fitted.
#pragma once

#include "core/base/known.h"
#include "core/link/endpoint.h"
#include "core/link/linked_device.h"
#include "core/sony/dialect.h"

#include <map>

namespace rackside::sony {

constexpr int fullVolume = 100;

class Client : public LinkedDevice
{
    Q_OBJECT

public:
    Client(QString name, std::unique_ptr<Link> link);
    ~Client() override;

    static LinkDefaults linkDefaults();

    Phrase identity() const override { return m_model.last().value_or(Phrase()); }
    Phrase warning() const override;
    // The rest that a display needs after each control; Sony asks for 500 ms.
    void setControlGap(Milliseconds gap) { m_controlGap = gap; }

    // As it was last told, which a BRAVIA in standby does not. Null until then.
    const Dialect *dialect() const { return m_dialect.last().value_or(nullptr); }
    // Those that it has, as far as that is known.
    QList<Input> selectableInputs() const;
    const Known<Phrase> &model() const { return m_model; }
    const Known<quint32> &serialNumber() const { return m_serialNumber; }
    const Known<Fittings> &fittings() const { return m_fittings; }
    const Known<bool> &power() const { return m_power; }
    // These are unknown in standby.
    const Known<Input> &input() const { return m_input; }
    const Known<bool> &hasSignal() const { return m_hasSignal; }
    const Known<bool> &muted() const { return m_muted; }
    const Known<int> &volume() const { return m_volume; }
    // Where the dialect does not tell it, "confirmed" means only that the command was accepted.
    const Known<bool> &pictureMuted() const { return m_pictureMuted; }

    // Each ends when the value has been read back, and waits for a display that is warming up.
    Task<Result<>> setPower(bool on, Claim claim = {});
    Task<Result<>> setInput(Input input, Claim claim = {});
    Task<Result<>> setMuted(bool muted, Claim claim = {});
    Task<Result<>> setVolume(int volume, Claim claim = {});
    Task<Result<>> setPictureMuted(bool muted, Claim claim = {});
    // A BRAVIA takes "power on" over its serial port only if it was told this while it was on.
    Task<Result<>> allowWaking(Claim claim = {});
    // By a reading taken now.
    Task<bool> hasPower(bool on);
    Task<bool> shows(Input input);
    // Auto Input Detect.
    Task<Result<>> detectInputs();
    using Readings = ReadingList<&Client::pollNow, &Client::detectInputs>;

private:
    // One change, and how far its last try got.
    struct Goal
    {
        Command command;
        Claim claim;
        std::function<bool(quint8 value)> isReached{};
        Result<> outcome = Done{};
        bool wasAccepted = false;
        bool wasRead = false;
    };

    Task<Result<>> identify() override;
    Task<Result<>> poll() override;
    void markStale() override;
    Phrase describe(const QByteArray &frame, Direction direction) const override;
    Phrase silenceAdvice() const override;
    bool understands(const QByteArray &frame) const override;
    void onUnsolicited(const QByteArray &frame) override;

    // Until the dialect is known, the FWD's: the frames for power are the same on any serial port.
    const Dialect &spoken() const { return dialect() ? *dialect() : Dialect::fwd(); }
    Task<Result<>> tellDialect(bool stopsAtSilence);
    void learnDialect(const Dialect *told);
    Task<Result<>> fitToDialect(Command *command);
    bool hasMarker() const;
    Request requestFor(const Dialect *in, Command command, Priority priority) const;
    Task<Result<>> getInStep();
    Task<Result<QByteArray>> exchange(Command command, Priority priority, Claim claim = {},
                                      const Dialect *in = nullptr);
    Task<Result<>> read(Function function, Priority priority);
    Task<Result<>> readAll(bool stopsAtSilence);
    template<typename T>
    Task<Result<>> change(Known<T> *known, Function function, T value, Claim claim);
    template<typename T>
    Task<bool> isSoNow(Known<T> *known, Function function, T value);
    Task<Result<>> pursue(Goal goal);
    Task<> tryOnce(Goal *goal);
    Task<bool> isWorthWaiting(Command command);
    void startSettling(bool isWarming);
    bool isSettling() const { return Clock::now() < m_settlesAt; }
    void record(Function function, const QByteArray &data);

    Milliseconds m_controlGap = 500ms;
    Clock::time_point m_settlesAt;
    bool m_isWarming = false;
    Function m_signOfLife = Function::Power; // The one question whose silence means a dead link.
    std::map<Function, int> m_silences;
    Known<const Dialect *> m_dialect; // No control but power is sent unless it is confirmed.
    bool m_hasFailedProbe = false;
    int m_pollsWithoutDialect = 0;
    Known<Phrase> m_model;
    Known<quint32> m_serialNumber;
    Known<Fittings> m_fittings;
    Known<bool> m_power;
    Known<Input> m_input;
    Known<bool> m_hasSignal;
    Known<bool> m_muted;
    Known<int> m_volume;
    Known<bool> m_pictureMuted;
};

} // namespace rackside::sony
