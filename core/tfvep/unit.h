// What is known about an extender from the messages that it sends.
#pragma once

#include "core/base/flow.h"
#include "core/tfvep/message.h"

#include <QDateTime>
#include <QHostAddress>
#include <QSize>

namespace rackside::tfvep {

// Senders announce themselves every second, and a scan asks the others every two.
constexpr Milliseconds silenceUntilLost = 4500ms;

struct SourceStatus
{
    bool hasSignal = false;
    QSize source{0, 0};
    double refreshHz = 0;
    QSize sent{0, 0}; // After the sender's own scaling.
    bool hdcp = false;
    QHostAddress destination{}; // Null where the unit names none.
    // A short body ends before these.
    std::optional<bool> remote{};
    std::optional<int> compression{}; // 0 default, 1 low, 2 medium, 3 high.
    std::optional<bool> macrovision{};
    std::optional<int> audioRate{}; // In no known unit: real senders say 120.
    std::optional<int> aviByte2{};

    // Nothing if the body ends before the format.
    static std::optional<SourceStatus> read(const Body &body);
    // "1920×1080 at 59.9 Hz", or empty without a signal.
    Phrase formatText() const;
    bool operator==(const SourceStatus &) const = default;
};

struct Unit
{
    QString adapter;
    QHostAddress address;
    QString name{}; // Its own; Lenkeng units have none.
    QString group{};
    std::optional<std::chrono::seconds> uptime{};
    quint16 product = 0;
    bool laterDialect = false;
    std::optional<SourceStatus> status{};
    QDateTime lastSeen{};
    Clock::time_point heardAt{};

    void learnFrom(const Message &message);
    // What it has told beyond its name and its source's format, as labels and values.
    QList<std::pair<Phrase, Phrase>> details() const;
    // The rest: flags and raw bytes, which mean little to anybody but its maker.
    QList<std::pair<Phrase, Phrase>> serviceDetails() const;
    bool isReceiver() const { return product == receiverProduct; }
    bool isLost() const { return Clock::now() - heardAt > silenceUntilLost; }
};

// Four decimal numbers that name one host.
Result<QHostAddress> parseAddress(const QString &text);

} // namespace rackside::tfvep
