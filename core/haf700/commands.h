// Every text command of the screen, the places that take a file, and what `param` reports.
#pragma once

#include "core/base/ordinal.h"
#include "core/haf700/codec.h"

namespace rackside::haf700 {

using Slot = Ordinal<struct SlotTag, 5>;

constexpr int maxBrightness = 100;
constexpr int maxKeepAliveSeconds = 65535;

enum class Rotation { None = 0, Quarter = 90, Half = 180, ThreeQuarters = 270 };

std::optional<Rotation> rotationFromDegrees(int degrees);

// Where an upload goes.
struct Place
{
    enum class Kind { Slot, BootVideo, Background, Overlay, Firmware };

    QByteArray type() const;
    QString fileName(media::Format format) const;
    Phrase name() const; // For people.

    Kind kind = Kind::Slot;
    Slot slot{};
};

struct Command
{
    static Command parameters() { return {"param"}; }
    static Command brightness(int value) { return {"brightness", {{"value", value}}}; }
    static Command rotate(Rotation rotation);
    static Command displayInSleep(bool on) { return {"displayInSleep", {{"enable", on}}}; }
    static Command keepAliveTimeout(int seconds) { return {"timeout", {{"value", seconds}}}; }
    static Command keepAlive(qint64 epochMs);
    static Command liveMode(bool on) { return {"realtimeDisplay", {{"enable", on}}}; }
    static Command announce(const QByteArray &type, const QString &fileName, qsizetype size);
    static Command commit(const QString &fileName);
    // "all" deletes every slot.
    static Command deleteFile(const QString &fileName);
    static Command serialNumber() { return {"getDeviceSN"}; }
    static Command setSerialNumber(const QString &text) { return {"setDeviceSN", {{"sn", text}}}; }
    static Command colour() { return {"getSKUColor"}; }
    static Command setColour(const QString &text) { return {"setSKUColor", {{"color", text}}}; }

    // With no sequence number, the start line alone. `date` is in Unix seconds.
    QByteArray text(std::optional<quint32> sequence, std::optional<qint64> date) const;

    QByteArray name;
    QJsonObject body{};
    QByteArray method = "POST";
};

// Up to 32 letters, digits and dashes.
Result<QString> checkSerialNumber(const QString &text);
// Any short text, since real units hold such as "0XFF0K", or nothing. Four hex digits become
// "0x12AB".
Result<QString> checkColour(const QString &text);

// What a unit leaves out, or gives as nonsense, is absent.
struct Parameters
{
    // Nothing if it holds none of them.
    static std::optional<Parameters> fromJson(const QJsonObject &json);

    std::optional<int> brightness;
    std::optional<Rotation> rotation;
    std::optional<bool> hasOverlay;
    std::optional<int> keepAliveSeconds;
    std::optional<bool> displayInSleep;
    std::optional<std::array<bool, Slot::count>> filled;
    int slotCount = Slot::count;

    bool operator==(const Parameters &) const = default;
};

} // namespace rackside::haf700
