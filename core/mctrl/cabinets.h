// A wall's cabinets: which are there and how they are, where they hang, and the flashing of one.
#pragma once

#include "core/mctrl/controller.h"
#include "core/mctrl/layout_record.h"

namespace rackside::mctrl {

constexpr Milliseconds usualLocate = 5s;
constexpr Milliseconds longestLocate = 1min;

class Cabinets
{
public:
    explicit Cabinets(Controller &wall) : m_wall(wall), m_state(wall.notes()) {}

    // Keeps counting and checking them for as long as this connection lasts.
    Task<> watch();
    // These four wait behind all other requests. An empty layout is an error.
    Task<Result<>> count();
    Task<Result<Layout>> readLayout(Priority priority = Priority::Background);
    // The input's size and rate, and the ports that work as backup. Fails only with the link.
    Task<Result<>> readLinks();
    Task<Result<CabinetDetails>> readDetails(CabinetPlace place);

    // Reads the stored layout for that, unless it is known already.
    Task<bool> isCascade();
    Task<Result<Port>> findReferencePort(Priority priority);
    // Only among those that the controller is set up for, which is quick.
    Task<Result<>> findConfiguredPorts();
    Task<Result<QList<Port>>> findPopulatedPorts();

    // Flashes one cabinet, until the time is up, another is located or a pattern is set.
    Task<Result<>> locate(CabinetPlace place, Milliseconds duration, Claim claim = {});
    void stopLocating();
    // Sends the end to each cabinet that has yet to acknowledge it.
    Task<Result<>> endFlashes();
    void endFlashesWithoutWaiting();
    // Ends once no cabinet that can be reached shows a flash.
    Task<Result<>> awaitFlashes();

private:
    QList<Port> portsOfModel() const;
    Task<Result<int>> readConfiguredCount(Port port, Priority priority);
    Task<Result<bool>> probe(Port port, int position, Priority priority);
    Task<Result<>> checkPort(Port port, bool lookForMore);
    Task<Result<>> countEveryPort();
    Task<Result<>> yieldToUser();

    Task<Result<QByteArray>> readSpan(RecordSpan span, Priority priority);
    Task<Result<Layout>> fetchLayout(Priority priority);
    Task<Result<>> readFeed();

    Task<Result<>> showOn(CabinetPlace place, Pattern pattern);

    Controller &m_wall;
    WallState &m_state;
    QList<Pending<>> m_countOutcomes;
    std::function<void()> m_stopFlash; // The one that is under way.
    int m_flashes = 0;                 // With their ends.
};

} // namespace rackside::mctrl
