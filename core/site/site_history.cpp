#include "core/site/site_history.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace rackside {
namespace {

// `present`, with each key that differs between `from` and `to`, and is still as in `from`, as it
// is in `to`.
QJsonValue movedJson(const QJsonValue &present, const QJsonValue &from, const QJsonValue &to)
{
    if (present == from)
        return to;
    if (from == to || !present.isObject())
        return present;
    QJsonObject object = present.toObject();
    for (const QString &key : from.toObject().keys() + to.toObject().keys())
        object.insert(key, movedJson(object.value(key), from[key], to[key]));
    return object;
}

DeviceEntry movedEntry(DeviceEntry present, const DeviceEntry &from, const DeviceEntry &to)
{
    if (from.name != to.name)
        present.name = to.name;
    if (!from.isReachedLike(to)) {
        present.address = to.address;
        present.usb = to.usb;
        present.adapter = to.adapter;
    }
    present.settings = movedJson(present.settings, from.settings, to.settings).toObject();
    present.unknownKeys =
        movedJson(present.unknownKeys, from.unknownKeys, to.unknownKeys).toObject();
    return present;
}

SiteData movedSite(SiteData present, const SiteData &from, const SiteData &to)
{
    if (from.name != to.name || from.notes != to.notes) {
        present.name = to.name;
        present.notes = to.notes;
    }
    present.sections = movedJson(present.sections, from.sections, to.sections).toObject();

    const QList<DeviceEntry> devices = std::exchange(present.devices, {});
    for (const DeviceEntry &wanted : to.devices) {
        const auto now = std::ranges::find(devices, wanted.id, &DeviceEntry::id);
        const auto before = std::ranges::find(from.devices, wanted.id, &DeviceEntry::id);
        const bool isNew = now == devices.end() || before == from.devices.end();
        present.devices.append(isNew ? wanted : movedEntry(*now, *before, wanted));
    }
    return present;
}

class SiteEdit : public QUndoCommand
{
public:
    SiteEdit(const QString &name, Site &site, SiteData before)
        : QUndoCommand(name), m_site(site), m_before(std::move(before)), m_after(site.data())
    {}

    void undo() override
    {
        m_site.restore(movedSite(m_site.data(), m_after, m_before));
        m_isUndone = true;
    }
    void redo() override
    {
        if (std::exchange(m_isUndone, false))
            m_site.restore(movedSite(m_site.data(), m_before, m_after));
    }

private:
    Site &m_site;
    SiteData m_before;
    SiteData m_after;
    bool m_isUndone = false;
};

} // namespace

SiteHistory::SiteHistory(Site &site) : m_site(site)
{
    setUndoLimit(deepest);
    connect(&site, &Site::replaced, this, &QUndoStack::clear);
}

void SiteHistory::edit(const QString &name, const std::function<void()> &change)
{
    if (m_editing)
        return change();
    const QScopedValueRollback editing(m_editing, true);
    const SiteData before = m_site.data();
    change();
    if (m_site.data() != before)
        push(new SiteEdit(name, m_site, before));
}

} // namespace rackside
