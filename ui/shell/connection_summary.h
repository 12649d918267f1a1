// The status bar's line: how many devices are connected, and the first that has trouble.
#pragma once

#include "core/control/venue.h"
#include "ui/common/widgets.h"

#include <QTimer>

namespace rackside::ui {

class ConnectionSummary : public ElidedLabel
{
    Q_OBJECT

public:
    explicit ConnectionSummary(const Venue &venue);

Q_SIGNALS:
    // After one or more changes of any device's status.
    void refreshed();

private:
    void refreshSoon();
    void refresh();

    const Venue &m_venue;
    QTimer m_timer;
};

} // namespace rackside::ui
