// What all parts of one window share.
#pragma once

#include "core/site/venue.h"

class QSettings;

namespace rackside::ui {

std::unique_ptr<QSettings> openSettings(const QString &dataFolder);

class Workspace : public QObject
{
    Q_OBJECT

public:
    enum class Kind { Own, Demo };

    // `dataFolder` holds the settings and whatever else stays on this computer. The demo's is
    // temporary, so that it never touches the user's own.
    Workspace(Venue &venue, const QString &dataFolder, Kind kind);
    ~Workspace() override;

    Venue &venue() const { return m_venue; }
    Site &site() const { return m_venue.site(); }
    QSettings &settings() const { return *m_settings; }
    const QString &dataFolder() const { return m_dataFolder; }
    bool isDemo() const { return m_kind == Kind::Demo; }

    // Show mode: everything can be watched, and nothing changed on a device or in the site.
    bool isLocked() const { return m_locked; }
    void setLocked(bool locked);

Q_SIGNALS:
    void lockChanged();
    void demoRequested();

private:
    Venue &m_venue;
    QString m_dataFolder;
    std::unique_ptr<QSettings> m_settings;
    Kind m_kind;
    bool m_locked = false;
};

} // namespace rackside::ui
