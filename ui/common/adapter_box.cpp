#include "ui/common/adapter_box.h"

#include "ui/common/workspace.h"

#include <algorithm>

namespace rackside::ui {

AdapterBox::AdapterBox(const Workspace &workspace) : m_loopbackOnly(workspace.isDemo())
{
    setObjectName("adapter");
    setAccessibleName(tr("Network adapter"));
    setPlaceholderText(tr("Choose an adapter"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(18);
    connect(this, &QComboBox::currentIndexChanged, this, &AdapterBox::adapterChanged);
    reload();
}

std::optional<Adapter> AdapterBox::adapter() const
{
    return currentIndex() < 0 ? std::nullopt : std::optional(m_adapters[currentIndex()]);
}

void AdapterBox::prefer(const QString &name)
{
    m_preferred = name;
    if (adapter() && adapter()->name == name)
        return;
    const auto found = std::ranges::find(m_adapters, name, &Adapter::name);
    if (found != m_adapters.end())
        setCurrentIndex(static_cast<int>(found - m_adapters.begin()));
}

void AdapterBox::showPopup()
{
    reload();
    QComboBox::showPopup();
}

Task<> AdapterBox::reload()
{
    const Pending<QList<Adapter>> listing = listAdaptersInBackground(m_flows);
    Result<QList<Adapter>> adapters = co_await listing;
    if (!adapters)
        co_return;
    if (m_loopbackOnly)
        adapters->removeIf([](const Adapter &each) { return !each.address.isLoopback(); });
    if (*adapters == m_adapters)
        co_return;

    const std::optional<Adapter> before = adapter();
    {
        const QSignalBlocker blocker(this);
        m_adapters = *adapters;
        clear();
        for (const Adapter &each : std::as_const(m_adapters))
            addItem(QString("%1 – %2").arg(each.name, each.address.toString()));
        setCurrentIndex(m_loopbackOnly ? 0 : -1);
        if (before && m_adapters.contains(*before))
            setCurrentIndex(static_cast<int>(m_adapters.indexOf(*before)));
        else
            prefer(before ? before->name : m_preferred);
    }
    if (adapter() != before)
        Q_EMIT adapterChanged();
}

} // namespace rackside::ui
