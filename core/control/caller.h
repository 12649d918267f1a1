// Who gives an order, and on what terms.
#pragma once

#include "core/base/flow.h"

namespace rackside {

struct Origin
{
    enum class Way { Window, Script, Osc, Http, Videohub, Timetable };

    // "window", "osc 10.0.0.7", "scene Keynote", "scene Keynote (osc 10.0.0.7)",
    // "scene Night (timetable)"
    QString text() const;

    Way way = Way::Window;
    QString address{}; // A remote's.
    QString scene{};   // The name of the one that it runs, if any.
};

struct Caller
{
    enum class Connects {
        Nothing,
        WhatWasLost,
        Anything, // Also what the user has disconnected, until the caller has gone.
    };

    bool hasGone() const { return flows && flows->isClosed(); }

    Origin origin{};
    bool worksWhileLocked = false;
    Connects connects = Connects::Nothing;
    // Closing it cancels the caller's orders. Without one, they always run to their end.
    std::shared_ptr<FlowScope> flows{};
    std::optional<Milliseconds> patience{}; // For each answer.
    std::optional<Milliseconds> age{};      // Of its cue on arrival, where the cue tells.
    quint64 number = 0; // From Desk::nextNumber(), if it has to wait before it can order.
};

} // namespace rackside
