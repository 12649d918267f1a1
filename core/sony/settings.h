// What the site file says about one display: the matrix output that it hangs on.
#pragma once

#include <QJsonObject>

namespace rackside::sony {

struct Settings
{
    QString matrix{}; // The matrix's id in the site; empty for a display on its own.
    int output = 0;   // From 1.

    static Settings fromJson(const QJsonObject &json)
    {
        return {json["matrix"].toString(), json["output"].toInt()};
    }
    QJsonObject toJson() const { return {{"matrix", matrix}, {"output", output}}; }

    bool operator==(const Settings &) const = default;
};

} // namespace rackside::sony
