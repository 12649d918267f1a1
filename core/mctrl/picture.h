// What a wall shows: its source, its levels, blackout, freeze and pattern. A change counts as done
// only when it has been read back: from the controller for the input, from a cabinet for the rest.
// A processor's input and preset cannot be, and count as sent once they are acknowledged.
#pragma once

#include "core/mctrl/cabinets.h"
#include "core/mctrl/level.h"

namespace rackside::mctrl {

constexpr Milliseconds longestFade = 10min;

// The settings' keys, by which a claim knows them. Its parts are the ports' numbers.
namespace key {
constexpr auto source = "source";
constexpr auto preset = "preset";
constexpr auto kelvin = "kelvin";
constexpr auto brightness = "brightness";
constexpr auto blackout = "blackout";
constexpr auto freeze = "freeze";
constexpr auto pattern = "pattern";
QString gain(int Gains::*colour);
} // namespace key

class Picture
{
public:
    Picture(Controller &wall, Cabinets &cabinets)
        : m_wall(wall), m_cabinets(cabinets), m_state(wall.notes())
    {}

    // Both fail only with the link. What cannot be read stays unknown.
    Task<Result<>> readState(Priority priority);
    // Also finds out whether the ports agree.
    Task<Result<>> refresh();
    // By a reading taken now.
    Task<bool> shows(Source source);

    Task<Result<>> selectSource(Source source, Claim claim = {});
    // From 1.
    Task<Result<>> recallPreset(int number, Claim claim = {});
    // Levels above the ceiling are lowered to it.
    Task<Result<>> setBrightness(int level, Scope scope = {}, Claim claim = {});
    // A fade and a step start each port from its own level.
    Task<Result<>> changeBrightness(LevelChange change, Milliseconds fade = 0ms, Scope scope = {},
                                    Claim claim = {});
    // Each port keeps the gains that are not given.
    Task<Result<>> changeGains(GainChange change, Scope scope = {}, Claim claim = {});
    Task<Result<>> setBlackout(bool on, Claim claim = {});
    Task<Result<>> setFreeze(bool on, Claim claim = {});
    Task<Result<>> setPattern(Pattern pattern, Claim claim = {});
    // Ends freeze, pattern and blackout. Everything is sent before anything is read back.
    Task<Result<>> showNormal(Claim claim = {});
    // Tells the cabinets to keep their present settings over a power cut, once none flashes.
    Task<Result<>> storeToCabinets(Claim claim = {});

private:
    static constexpr Milliseconds writeInterval = 50ms; // Twenty a second, for a slider or a fade.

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
        Phrase refusal; // What to say if the reading differs.
        Claim claim;
        Priority priority = Priority::User;
    };

    // One part of the wall on its way from one brightness to another.
    struct Move
    {
        Scope scope;
        int from;
        int to;
    };

    static Claim claimOn(const Claim &claim, Scope scope);

    Task<Result<QByteArray>> readPicture(Register place, Scope scope, Priority priority);
    Task<Result<>> comparePorts(Register place, Priority priority);
    Task<Result<>> readInput(Priority priority);
    Task<Result<>> readSignals(Priority priority);
    Task<Result<>> readSockets(Priority priority);
    Task<Result<>> readDisplayMode(Priority priority);
    Task<Result<>> readLevels(Scope scope, Priority priority);
    Task<Result<>> readGains(Scope scope, Priority priority);
    void learnLevels(Scope scope, const QByteArray &bytes);
    Task<Result<>> readFlag(Register place, Priority priority);
    Task<Result<>> readPattern(Priority priority);

    template<typename T>
    Task<Result<>> apply(Change<T> change);
    template<typename T>
    void begin(const Change<T> &change);
    template<typename T>
    Task<Result<>> send(const Change<T> &change);
    template<typename T>
    Task<Result<>> prove(Change<T> change, Result<> sent);
    template<typename T>
    Task<Result<>> sendOnly(Known<T> *sent, T value, Register place, quint8 code, Claim claim);
    template<typename T>
    Task<Result<>> sendToCascade(Change<T> change);
    Change<bool> flagChange(Register place, bool on, const Claim &claim);
    Change<Pattern> patternChange(Pattern pattern, const Claim &claim);
    Change<int> levelChange(int level, Scope scope, const Claim &claim);
    Task<Result<>> setFlag(Register place, bool on, Claim claim);
    Task<Result<>> clearDisplayMode(Priority priority, Destination to = {});
    Result<> withDisplayMode(const Result<> &done, const Result<> &cleared) const;
    Task<Result<>> putBrightness(int level, Scope scope, const Claim &claim);
    Task<Result<>> passThrough(int level, Scope scope, const Claim &claim);
    Task<Result<>> putGains(Gains gains, Scope scope, const Claim &claim);

    Task<Result<QList<Move>>> planMoves(Scope scope, LevelChange change);
    Task<Result<>> ramp(QList<Move> moves, Milliseconds duration, Claim claim);
    Task<Result<>> mixGains(GainChange change, Scope scope, Claim claim);

    Controller &m_wall;
    Cabinets &m_cabinets;
    WallState &m_state;
    bool m_believesAgeing = false;
    std::deque<Pending<>> m_gainTurns; // The first is under way.
    std::set<Port> m_gainsRead;        // For the changes that wait.
};

} // namespace rackside::mctrl
