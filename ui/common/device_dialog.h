// Adds a device to the site, or changes its name and how it is reached. Nothing needs to be
// plugged in, so a site can be prepared at the desk, or pointed at another laptop's ports.
#pragma once

#include "core/setup/finder.h"
#include "ui/common/prompts.h"

#include <QComboBox>
#include <QSet>

class QLineEdit;

namespace rackside::ui {

class SearchRow;
class Workspace;

constexpr int longestDeviceName = 100;

QSet<QString> deviceNames(const Site &site);
// `stem`, or "`stem` 2" and so on.
QString unusedName(const QSet<QString> &used, const QString &stem);

class DeviceDialog : public FormDialog
{
    Q_OBJECT

public:
    // An entry without an id is a new one. Its fields are called "name", "address" and "adapter".
    DeviceDialog(QWidget *parent, Workspace &workspace, DeviceEntry entry);

    // So that typing replaces the address, and not the name.
    void startAtAddress();
    void accept() override;

Q_SIGNALS:
    void saved(const QString &id);

private:
    void suggestFindings();
    void reportSearch();
    Result<DeviceEntry> editedEntry() const;
    void save(DeviceEntry entry);

    Workspace &m_workspace;
    DeviceEntry m_entry;
    QLineEdit *m_name;
    QComboBox *m_address = named(new QComboBox, "address");
    Finder m_finder;
    SearchRow *m_search = nullptr;
    bool m_portChosenAnew = false;
};

} // namespace rackside::ui
