// One Vtrix HDMI matrix: routing, presets, EDIDs and set-up.
#pragma once

#include "core/base/known.h"
#include "core/edid/edid.h"
#include "core/link/endpoint.h"
#include "core/link/linked_device.h"
#include "core/vtrix/codec.h"
#include "core/vtrix/settings.h"

#include <QDateTime>

namespace rackside::vtrix {

// A preset lives in the unit, which knows nothing of our locks.
enum class Locks { Respect, Override };

constexpr auto recallKey = "recall";

// An address that a unit could be given.
Result<quint32> parseFixedAddress(const QString &text);

class Client : public LinkedDevice
{
    Q_OBJECT

public:
    Client(QString name, std::unique_ptr<Link> link);
    ~Client() override { shutDown(); }

    static LinkDefaults linkDefaults() { return {{9600}}; }

    Phrase identity() const override;
    Phrase warning() const override;
    void applySettings(const QJsonObject &settings) override;
    Phrases flaws() const override { return m_settings.flaws.values(); }
    const Settings &settings() const { return m_settings; }

    // From the unit's last report, else from the settings, else eight.
    QList<Output> outputs() const;
    QList<Input> inputs() const;
    // The unit cannot be asked, so this is unknown until an echo or a report has told.
    const Known<Input> &source(Output output) const { return m_sources[output.index()]; }
    Patch confirmedRouting() const;
    // A route from an earlier run is stale from the start, and gives way to whatever the unit says.
    void remind(Output output, Input input, const QDateTime &time);
    // When that was, while it is all that is known of this output.
    std::optional<QDateTime> rememberedAt(Output output) const;

    // Why take() would refuse this patch. Locked outputs are the desk's to refuse.
    Result<> check(const Patch &patch) const;
    // Sends one frame for each distinct input.
    Task<Result<>> take(Patch patch, Claim claim = {});
    Task<Result<>> route(Input input, const QList<Output> &outputs, Claim claim = {});
    // What undo() would take: the earlier inputs of the last change, as far as they were known.
    Patch undoPatch() const { return m_history.isEmpty() ? Patch() : m_history.last(); }
    Task<Result<>> undo(Claim claim = {});

    // The unit never acknowledges this: success means that it was sent, and the unit answered
    // after.
    Task<Result<>> savePreset(Preset preset);
    // Why recallPreset() would be refused.
    Result<> checkRecall(Locks locks) const;
    Task<Result<>> recallPreset(Preset preset, Locks locks = Locks::Respect, Claim claim = {});
    // Overwrites the preset and recalls it. If the unit misses the save, the live routing changes.
    Task<Result<>> readRoutingThrough(Preset spare);

    // At most the first 256 bytes.
    Task<Result<edid::Edid>> readEdid(Output output);
    using Readings = ReadingList<&Client::readEdid>;
    // Refuses an EDID that needs edid::fitted() first.
    static Result<> checkWritable(const edid::Edid &content);
    // To finish a partial write, write it again.
    Task<Result<>> writeEdid(Input input, edid::Edid content);
    bool isWritingEdid(Input input) const { return m_beingWritten.contains(input); }
    bool isWritingEdid() const { return !m_beingWritten.empty(); }
    // Of an EDID that the site has kept: confirmed while the connection that moved it lasts.
    Certainty certaintyOf(Output output, const edid::Edid &kept) const;
    Certainty certaintyOf(Input input, const edid::Edid &kept) const;

    // None for DHCP. The unit does not acknowledge this either.
    Task<Result<>> setNetwork(std::optional<quint32> fixedAddress);
    Task<Result<>> factoryReset();

Q_SIGNALS:
    void edidProgress(int rowsDone, int rows);

private:
    Task<Result<>> identify() override;
    Task<Result<>> poll() override { return askForSignOfLife(Priority::Poll); }
    Milliseconds pollPause() const override;
    void markStale() override;
    Phrase describe(const QByteArray &frame, Direction direction) const override;
    Phrase silenceAdvice() const override;
    bool understands(const QByteArray &frame) const override { return decode(frame).has_value(); }
    void onUnsolicited(const QByteArray &frame) override;

    Task<Result<>> apply(Patch patch, Claim claim);
    Task<Result<>> sendRoute(Route route, Claim claim);
    Task<Result<>> ping(Priority priority);
    Task<Result<>> probe(Priority priority, Milliseconds timeout);
    Task<Result<>> askForSignOfLife(Priority priority);
    Task<Error> explainSilence(Error silence);
    Milliseconds edidTimeout() const;
    Task<Result<>> sendUnacknowledged(QByteArray frame);
    Task<Result<>> askForReport(Request request);
    void doubtRoutes();
    void learn(const QByteArray &frame);
    void remember(const Patch &before);

    Settings m_settings;
    std::array<Known<Input>, Output::count> m_sources;
    std::map<Output, QDateTime> m_remembered;
    QList<Patch> m_history;
    std::map<Output, edid::Edid> m_edidsRead;
    std::map<Input, edid::Edid> m_edidsWritten;
    std::set<Input> m_beingWritten;
    std::set<Input> m_partlyWritten;
    std::optional<int> m_reportedOutputs;
    int m_inputsSeen = 0;
    int m_reportsHeard = 0;
    int m_changesUnderWay = 0;
    bool m_readingRouting = false;
    bool m_answersPings = true;
    bool m_hasSpoken = false; // Unasked or late, since the link was opened.
};

} // namespace rackside::vtrix
