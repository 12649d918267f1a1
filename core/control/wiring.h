// The matrix output that feeds a device, as its settings in the site say.
#pragma once

#include "core/site/device_entry.h"
#include "core/site/settings_reader.h"

namespace rackside {

struct Wiring
{
    static Wiring of(const DeviceEntry &entry)
    {
        constexpr int mostOutputs = 999;
        SettingsReader reader(entry.allSettings());
        return {reader.text("matrix").value_or(""),
                reader.integer("output", 0, mostOutputs).value_or(0),
                reader.text("input").value_or(""), reader.flaws()};
    }
    QJsonObject toJson() const
    {
        return {{"matrix", matrix},
                {"output", output},
                {"input", input.isEmpty() ? QJsonValue() : input}};
    }
    bool isOn(const QString &id, int number) const { return matrix == id && output == number; }

    QString matrix{}; // Its id; empty for a device on its own.
    int output = 0;   // From 1.
    QString input{};  // The device's socket that the cable goes into, if it is known.
    Flaws flaws{};
};

} // namespace rackside
