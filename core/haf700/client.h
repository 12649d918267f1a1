// One HAF700II screen. A setting counts as changed when `param` reports it, and an upload as done
// when the unit has acknowledged its blocks and its commit and, for a slot, shows it as filled.
//
// client.cpp connects and changes settings; client_upload.cpp stores files; client_live.cpp
// streams frames.
#pragma once

#include "core/base/known.h"
#include "core/haf700/commands.h"
#include "core/link/linked_device.h"

namespace rackside {
class HidLink;
class HidWorker;
} // namespace rackside

namespace rackside::haf700 {

struct ScreenState
{
    // What this program has the screen show. The last two end when the program does.
    enum class Showing { Slots, Live, Background };

    void markStale();

    Versions versions{};
    Capabilities capabilities;
    Known<int> brightness;
    Known<Rotation> rotation;
    Known<bool> displayInSleep;
    Known<int> keepAliveSeconds;
    Known<bool> hasOverlay;
    int slotCount = Slot::count; // Those beyond it are never filled.
    std::array<Known<bool>, Slot::count> filled;
    Known<QString> serialNumber;
    Known<QString> colour;
    Showing showing = Showing::Slots;
    int framesSent = 0;
    int framesDropped = 0;
};

// The pauses that the vendor's program makes, and how long flash may take.
struct Pacing
{
    Milliseconds betweenDeletes = 60ms;
    Milliseconds beforeBlocks = 300ms;
    Milliseconds beforeCommit = 500ms;
    Milliseconds afterCommit = 200ms;
    Milliseconds blockAckTimeout = 2s;
    Milliseconds storageTimeout = 60s;
    Milliseconds keepAliveInterval = 2s;
    Milliseconds flagTimeout = 20s; // Until `param` shows what became of a slot.
};

enum class Stage { Converting, Preparing, Sending, Storing };

class Client : public LinkedDevice
{
    Q_OBJECT

public:
    // With no serial number, it takes the only screen that is plugged in.
    Client(QString name, HidWorker &worker, const QString &usbSerialNumber);
    ~Client() override { shutDown(); }

    const ScreenState &state() const { return m_state; }
    // Tells this unit from others.
    QString unitKey() const;
    Phrase identity() const override;
    Phrase warning() const override;
    void setPacing(const Pacing &pacing) { m_pacing = pacing; }

    // Reads the settings, the slots, the serial number and the colour now.
    Task<Result<>> refresh();
    Task<Result<>> setBrightness(int value, Claim claim = {});
    Task<Result<>> setRotation(Rotation rotation, Claim claim = {});
    Task<Result<>> setDisplayInSleep(bool on, Claim claim = {});
    Task<Result<>> setKeepAliveTimeout(int seconds, Claim claim = {});
    Task<Result<>> setSerialNumber(QString text);
    Task<Result<>> setColour(QString text);
    // The unit acknowledges neither of the two, so success only means that it was sent.
    Task<Result<>> sendSubcommand(Subcommand subcommand);

    // With no slot, all of them.
    Task<Result<>> deleteSlot(std::optional<Slot> slot);
    // Why this unit would not take an upload there, such as a slot that it lacks.
    Result<> checkPlace(const Place &place) const;
    Task<Result<>> upload(Place place, media::Format format, QByteArray bytes);
    // Too late once the unit is storing; the upload then ends as it would have.
    void cancelUpload();
    bool isUploading() const { return m_upload.has_value(); }

    Task<Result<>> startLive();
    // Replaces a frame that is still waiting for its turn.
    void showFrame(const QByteArray &jpeg);
    // Ends the live display or the background.
    Task<Result<>> showSlots();

Q_SIGNALS:
    void uploadAdvanced(rackside::haf700::Stage stage, qint64 bytesSent);

protected:
    Task<Result<>> identify() override;
    Task<Result<>> poll() override;
    void markStale() override;
    Phrase describe(const QByteArray &frame, Direction direction) const override;
    Phrase silenceAdvice() const override;
    void onUnsolicited(const QByteArray &frame) override;
    Error explainLoss(const Error &cause) override;

private:
    struct Upload
    {
        Place place;
        media::Format format;
        QByteArray bytes;
        Stage stage = Stage::Preparing;
        bool isCancelled = false;
        bool allBlocksSent = false;
        bool hasEmptiedSlot = false;
        std::optional<Error> doubt{}; // Why a filled slot would not prove the upload.
        std::optional<Error> refusal{};
        std::optional<Pending<>> blockAck{};
        std::optional<int> timeoutToRestore{};
    };

    HidLink &hid();
    Task<Result<Reply>> exchange(Command command, Request request);
    Task<Result<Reply>> send(Command command, Priority priority = Priority::User);
    // For a command that a unit may ignore or refuse without harm. Fails only with the link.
    Task<Result<>> sendLeniently(Command command, Priority priority = Priority::User);
    Task<Result<>> readParameters(Priority priority, bool mayBeBusy = false);
    Task<Result<>> readLabels(Priority priority);
    template<typename T>
    Task<Result<>> change(Known<T> *known, T wanted, Command command, Claim claim = {});
    Result<> checkIdle() const;
    Pending<> writeBlocks(const QByteArray &bytes, BlockType type, bool routine);

    Task<Result<>> emptySlot(Slot slot);
    Task<Result<>> awaitSlots(QList<Slot> which, bool filled);
    Task<Result<>> prepareUpload();
    Task<Result<>> raiseTimeout();
    Task<Result<>> sendFile();
    Task<Result<>> commitFile();
    Task<Result<>> concludeUpload(Result<> stored);
    Error withAftermath(Error failure) const;
    Task<Result<>> pauseInUpload(Milliseconds duration);
    void enterStage(Stage stage);

    void setShowing(ScreenState::Showing showing);
    Task<> keepAlive();
    Task<> pumpFrames();

    ScreenState m_state;
    Pacing m_pacing;
    QString m_usbSerialNumber;
    quint32 m_sequence;
    quint8 m_transferId = 0;
    std::optional<Upload> m_upload;
    int m_deletions = 0;
    std::optional<Clock::time_point> m_rivalHeardAt;
    quint64 m_showTurn = 0;
    QByteArray m_frame;
    bool m_frameIsDue = false;
    bool m_pumping = false;
    Clock::time_point m_frameSentAt;
};

} // namespace rackside::haf700
