// One NovaStar controller. A change counts as done only when it has been read back: from the
// controller for the input, from a cabinet for the picture. A change that a newer one of its
// kind overtakes ends as cancelled.
//
// client.cpp connects and reads; client_changes.cpp writes; client_cabinets.cpp counts cabinets.
#pragma once

#include "core/link/endpoint.h"
#include "core/link/linked_device.h"
#include "core/mctrl/state.h"

namespace rackside::mctrl {

class Client : public LinkedDevice
{
    Q_OBJECT

public:
    static constexpr int maxCabinetsPerPort = 512;
    static constexpr Milliseconds longestFade = 10min;

    Client(QString name, std::unique_ptr<Link> link);
    ~Client() override;

    static LinkDefaults linkDefaults();

    const WallState &state() const { return m_state; }
    const Settings &settings() const { return m_settings; }
    void applySettings(const QJsonObject &settings) override;
    QString identity() const override;
    QString warning() const override;

    // Reads the input, the picture and the versions now.
    Task<Result<>> refresh();
    Task<Result<>> ping();
    // Counts the cabinets on every port and reads their health, behind all other requests.
    Task<Result<>> countCabinets();

    Task<Result<>> selectSource(Source source);
    // Levels above the ceiling are lowered to it.
    Task<Result<>> setBrightness(int level, Scope scope = {});
    Task<Result<>> fadeBrightness(int level, Milliseconds duration, Scope scope = {});
    Task<Result<>> setGains(Gains gains, Scope scope = {});
    Task<Result<>> setBlackout(bool on);
    // For the last step of a longer flow: cancelled if there was a blackout command since `turn`.
    quint64 blackoutTurn();
    Task<Result<>> setBlackoutUnlessOvertaken(bool on, quint64 turn);
    Task<Result<>> setFreeze(bool on);
    Task<Result<>> setPattern(Pattern pattern);
    // Ends freeze, pattern and blackout.
    Task<Result<>> showNormal();
    // Tells the cabinets to keep their present settings over a power cut.
    Task<Result<>> storeToCabinets();

    // The level that a step starts from: where the brightness is, or is on its way to.
    Task<Result<int>> presentBrightness(Scope scope = {});
    const Levels &levels(Scope scope) const;

protected:
    Task<Result<>> identify() override;
    Task<Result<>> poll() override;
    void onConnected() override;
    void markStale() override { m_state.markStale(); }
    QString describe(const QByteArray &frame, Direction direction) const override;
    QString silenceAdvice() const override;
    Error explainLoss(const Error &cause) override;
    Milliseconds retryDelay() const override;

private:
    // One write and the reading that proves it.
    template<typename T>
    struct Change
    {
        Known<T> *known;
        T wanted;
        Register place;
        Destination destination;
        QByteArray data;
        std::function<Task<Result<>>(Priority)> readBack;
        QString refusal; // What to say if the reading differs.
        Priority priority = Priority::User;
    };

    Task<Result<Frame>> exchange(Frame frame, Request request);
    Task<Result<QByteArray>> read(Register place, Priority priority, Destination from = {});
    Task<Result<>> write(Register place, Destination to, QByteArray data, Request request);
    Error statusError(Status status) const;
    template<typename T>
    void learn(Known<T> &known, const T &value)
    {
        if (known.confirm(value))
            Q_EMIT stateChanged();
    }

    Task<Result<QByteArray>> readOptional(Register place, Priority priority);
    Task<Result<QByteArray>> readPicture(Register place, Scope scope, Priority priority);
    Task<Result<>> readVersions(Priority priority);
    Task<Result<>> readInput(Priority priority);
    Task<Result<>> readLevels(Scope scope, Priority priority);
    Task<Result<>> readFlag(Register place, Priority priority);
    Task<Result<>> readPattern(Priority priority);
    Task<Result<>> readState(Priority priority);

    template<typename T>
    Task<Result<>> apply(Change<T> change);
    template<typename T>
    Task<Result<>> writeAndProve(Change<T> change, quint64 turn);
    Task<Result<>> setFlag(Register place, bool on, Priority priority);
    Task<Result<>> clearDisplayMode(Priority priority);
    Task<Result<>> readFlagAfterWrite(Register place, bool on, Priority priority);
    Result<> checkScope(Scope scope) const;
    Levels &levelsOf(Scope scope) { return scope ? m_state.ports[scope->index()] : m_state.wall; }
    quint64 &turnOf(const Register &place, const Destination &destination);

    Task<Result<Port>> findReferencePort(Priority priority);
    Task<Result<int>> readConfiguredCount(Port port, Priority priority);
    Task<Result<bool>> probe(Port port, int position, Priority priority);
    Task<Result<>> checkPort(Port port, bool lookForMore);
    Task<Result<>> countEveryPort();
    Task<Result<>> yieldToUser();
    Task<> watchCabinets();
    void noteAbsence(Port port, int position);
    QList<Port> portsOfModel() const;

    WallState m_state;
    Settings m_settings;
    quint8 m_sequence = 0;
    DisplayMode m_displayMode = DisplayMode::Normal;
    QList<Register> m_unanswered; // Optional registers that this controller ignores.
    std::map<std::pair<quint32, int>, quint64> m_turns; // The newest change of each value.
    quint64 m_fadeTurn = 0;
    QList<Pending<>> m_countOutcomes;
    Clock::time_point m_userIsBusyUntil;
    QList<Clock::time_point> m_resets;
};

} // namespace rackside::mctrl
