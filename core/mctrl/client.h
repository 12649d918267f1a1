// One NovaStar controller. A change counts as done only when it has been read back: from the
// controller for the input, from a cabinet for the picture. A change that a newer one of its
// kind overtakes ends as cancelled.
//
// client.cpp connects and asks; client_readings.cpp reads the state; client_changes.cpp writes;
// client_brightness.cpp steps and fades; client_cabinets.cpp counts cabinets; client_layout.cpp
// reads the layout and other details; client_locate.cpp flashes a cabinet.
#pragma once

#include "core/link/endpoint.h"
#include "core/link/linked_device.h"
#include "core/mctrl/layout_record.h"
#include "core/mctrl/level.h"
#include "core/mctrl/state.h"

namespace rackside::mctrl {

class Client : public LinkedDevice
{
    Q_OBJECT

public:
    static constexpr Milliseconds usualLocate = 5s;
    static constexpr Milliseconds longestLocate = 1min;
    static constexpr Milliseconds longestFade = 10min;
    static constexpr Milliseconds writeInterval = 50ms; // Twenty a second, for a slider or a fade.

    Client(QString name, std::unique_ptr<Link> link);
    ~Client() override;

    static LinkDefaults linkDefaults();

    const WallState &state() const { return m_state; }
    const Settings &settings() const { return m_settings; }
    void applySettings(const QJsonObject &settings) override;
    QString identity() const override;
    QString warning() const override;

    // Reads the input, the picture and the versions now. What cannot be read stays unknown.
    Task<Result<>> refresh();
    Task<Result<>> ping();
    // Counts the cabinets on every port and reads their health, behind all other requests.
    Task<Result<>> countCabinets();
    // These three also wait behind all other requests. An empty layout is an error.
    Task<Result<Layout>> readLayout();
    // The input's size and rate, and the ports that work as backup. Fails only with the link.
    Task<Result<>> readLinks();
    Task<Result<CabinetDetails>> readDetails(CabinetPlace place);

    Task<Result<>> selectSource(Source source);
    // Levels above the ceiling are lowered to it.
    Task<Result<>> setBrightness(int level, Scope scope = {});
    // These two start each port from its own level. Quick steps add up.
    Task<Result<>> fadeBrightness(int level, Milliseconds duration, Scope scope = {});
    Task<Result<>> stepBrightness(int levels, Milliseconds fade = 0ms, Scope scope = {});
    // Each port keeps the gains that are not given.
    Task<Result<>> changeGains(GainChange change, Scope scope = {});
    Task<Result<>> setBlackout(bool on);
    // For the last step of a longer flow: cancelled if there was a blackout command since `turn`.
    quint64 blackoutTurn();
    Task<Result<>> setBlackoutUnlessOvertaken(bool on, quint64 turn);
    Task<Result<>> setFreeze(bool on);
    Task<Result<>> setPattern(Pattern pattern);
    // Ends freeze, pattern and blackout. Everything is sent before anything is read back.
    Task<Result<>> showNormal();
    // Tells the cabinets to keep their present settings over a power cut, once none flashes.
    Task<Result<>> storeToCabinets();
    // Flashes one cabinet, until the time is up, another is located or a pattern is set.
    Task<Result<>> locate(CabinetPlace place, Milliseconds duration);
    void stopLocating();
    // Whether a cabinet has yet to acknowledge the end of its flashing.
    bool hasFlashed() const { return !m_flashed.isEmpty(); }
    // Sends those ends again, as each new connection does by itself.
    Task<Result<>> endFlashes();

    const Levels &levels(Scope scope) const;

protected:
    Task<Result<>> identify() override;
    Task<Result<>> poll() override;
    void onConnected() override;
    void tearDown(const Error &reason) override;
    void markStale() override { m_state.markStale(); }
    QString describe(const QByteArray &frame, Direction direction) const override;
    QString silenceAdvice() const override;
    Error explainLoss(const Error &cause) override;
    bool understands(const QByteArray &frame) const override;
    bool isWorthRetrying(const Error &reason) const override;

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
        quint64 turn = 0;
    };
    struct Reading
    {
        QByteArray bytes;
        bool repeatsTheLast = false; // As it would from a register that the controller lacks.
    };
    // One part of the wall on its way from one brightness to another.
    struct Move
    {
        Scope scope;
        int from;
        int to;
    };
    struct Step
    {
        Scope scope;
        int levels;
        quint64 turn;
        QList<Pending<>> outcomes{};
    };

    Task<Result<Frame>> exchange(Frame frame, Request request);
    Task<Result<Frame>> askForModel(Priority priority);
    Task<Result<Frame>> exchangePatiently(Frame frame, Request request);
    Task<Result<Reading>> read(Register place, Priority priority, Destination from = {},
                               std::optional<Milliseconds> timeout = {});
    Task<Result<QByteArray>> readOptional(Register place, Priority priority);
    Task<Result<>> write(Register place, Destination to, QByteArray data, Request request);
    // Whether a failure concerns more than its own request.
    template<typename T>
    bool endsFlow(const Result<T> &result) const
    {
        return !result && (!isConnected() || result.failedWith(ErrorCode::Cancelled));
    }
    Error statusError(Status status) const;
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

    Task<Result<QByteArray>> readPicture(Register place, Scope scope, Priority priority);
    Task<Result<>> readVersions(Priority priority);
    Task<Result<>> readInput(Priority priority);
    Task<Result<>> readSignals(Priority priority);
    Task<Result<>> readDisplayMode(Priority priority);
    Task<Result<>> readLevels(Scope scope, Priority priority);
    Task<Result<>> readGains(Scope scope, Priority priority);
    void learnLevels(Scope scope, const QByteArray &bytes);
    Task<Result<>> readFlag(Register place, Priority priority);
    Task<Result<>> readPattern(Priority priority);
    Task<Result<>> readState(Priority priority);

    template<typename T>
    Task<Result<>> apply(Change<T> change);
    template<typename T>
    void begin(Change<T> &change);
    template<typename T>
    bool isOvertaken(const Change<T> &change)
    {
        return change.turn != turnOf(change.place, change.destination);
    }
    template<typename T>
    Task<Result<>> send(Change<T> change);
    template<typename T>
    Task<Result<>> prove(Change<T> change, Result<> sent);
    Change<bool> flagChange(Register place, bool on);
    Change<Pattern> patternChange(Pattern pattern);
    Task<Result<>> setFlag(Register place, bool on);
    Task<Result<>> clearDisplayMode(Priority priority);
    Result<> withDisplayMode(const Result<> &done, const Result<> &cleared) const;
    Task<Result<>> putBrightness(int level, Scope scope);
    Task<Result<>> writeBrightness(int level, Scope scope);
    Result<> checkScope(Scope scope) const;
    Levels &levelsOf(Scope scope) { return scope ? m_state.ports[scope->index()] : m_state.wall; }
    quint64 &turnOf(const Register &place, const Destination &destination);

    Task<Result<QList<Move>>> planMoves(Scope scope, LevelChange change);
    Task<Result<>> ramp(QList<Move> moves, Milliseconds duration, quint64 turn);
    Task<Result<>> takeStep(Step step, Milliseconds fade);
    Task<> takeSteps();
    Task<Result<>> setGains(Gains gains, Scope scope);
    std::optional<Gains> comingGains(Port port) const;
    Task<> readGainsForChanges();

    Task<Result<Port>> findReferencePort(Priority priority);
    Task<Result<QList<Port>>> findPopulatedPorts();
    Task<Result<int>> readConfiguredCount(Port port, Priority priority);
    Task<Result<bool>> probe(Port port, int position, Priority priority);
    Task<Result<>> checkPort(Port port, bool lookForMore);
    Task<Result<>> countEveryPort();
    Task<Result<>> yieldToUser();
    Task<> watchCabinets();
    void noteAbsence(Port port, int position);
    QList<Port> portsOfModel() const;

    Task<Result<QByteArray>> readSpan(RecordSpan span);
    Task<Result<Layout>> fetchLayout();
    Task<Result<>> readFeed();

    Task<Result<>> showOn(CabinetPlace place, Pattern pattern, int attempts);
    Task<> flash(CabinetPlace place, Milliseconds duration, Pending<> outcome);
    Task<Result<>> awaitFlashes();

    WallState m_state;
    Settings m_settings;
    quint8 m_sequence = 0;
    QByteArray m_lastRead;
    QList<Register> m_present;    // Optional registers that this controller has proved to have,
    QList<Register> m_unanswered; // and those that it lacks or ignores.
    bool m_versionsRead = false;
    bool m_portsProbed = false;
    bool m_believesAgeing = false;
    std::map<quint32, quint64> m_writes;                // How many there have been to each address.
    std::map<std::pair<quint32, int>, quint64> m_turns; // The newest change of each value.
    quint64 m_levelTurn = 0;
    std::deque<Step> m_steps;       // The first is under way.
    QList<Pending<>> m_gainChanges; // Waiting for the ports to be read.
    QList<Pending<>> m_countOutcomes;
    Clock::time_point m_userIsBusyUntil;
    QList<Clock::time_point> m_resets;
    Pattern m_sentPattern = Pattern::Off; // What a flashed cabinet goes back to.
    QList<CabinetPlace> m_flashed;
    std::optional<Pending<>> m_flashPause;
    quint64 m_locateTurn = 0;
    int m_flashes = 0; // Under way, with their ends.
};

} // namespace rackside::mctrl
