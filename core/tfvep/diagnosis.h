// Says where a sender's picture stops on its way here, and what to do about it.
#pragma once

#include "core/link/adapter.h"
#include "core/tfvep/unit.h"
#include "core/tfvep/video/stream.h"

namespace rackside::tfvep {

class Client;
class Network;

enum class Step { Heard, Subnet, Signal, Hdcp, Awake, Packets, Frames };

enum class Verdict {
    Unknown, // It cannot be told yet.
    Passed,
    Failed,
};

struct Check
{
    Step step;
    Verdict verdict = Verdict::Unknown;
    Phrase finding{}; // A few words.
    Phrase remedy{};  // Of a failed step, or of one that waits for the user.

    Phrase title() const;
    bool operator==(const Check &) const = default;
};

struct Evidence
{
    QHostAddress address{};
    std::optional<Adapter> adapter{};
    std::optional<Unit> unit{};
    bool listening = false; // Whether silence means anything.
    bool connected = false;
    bool listenOnly = false;
    StreamTotals totals{};
    std::optional<StreamRates> rates{};
};

// What is known of a unit without a connection to it.
Evidence gatherEvidence(const Network &network, const QString &adapter,
                        const QHostAddress &address);

// One check for each step, in order.
QList<Check> diagnose(const Evidence &evidence);
QList<Check> diagnose(const Client &client);
// Empty if no step has failed.
Phrase firstRemedy(const QList<Check> &checks);

Phrase subnetRemedy(const Adapter &adapter, const QHostAddress &unit);
Phrase laterDialectNote();
// Both for a scan that has found nothing. Under reverse-path filtering, which most Linux systems
// have on, a sender in another subnet is not even heard.
Phrase emptyScanRemedy(const QString &adapter);
Phrase supportedGenerations();

} // namespace rackside::tfvep
