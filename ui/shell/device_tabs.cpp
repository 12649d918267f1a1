#include "ui/shell/device_tabs.h"

#include "ui/common/icons.h"

#include <QBoxLayout>

namespace rackside::ui {

DeviceTabs::DeviceTabs(Workspace &workspace, QList<TabPlan> plans)
    : m_workspace(workspace), m_plans(std::move(plans)), m_tabs(m_plans.size(), nullptr)
{
    setObjectName("tabs");
    setDocumentMode(true);
    for (const TabPlan &plan : std::as_const(m_plans)) {
        auto *frame = new QWidget;
        (new QVBoxLayout(frame))->setContentsMargins({});
        addTab(frame, icon(plan.kinds.first()), plan.title);
    }
    connect(this, &QTabWidget::currentChanged, this, [this](int index) { tab(index); });
    tab(0);
}

DeviceTab &DeviceTabs::tab(int index)
{
    if (!m_tabs[index]) {
        m_tabs[index] = m_plans[index].make(m_workspace);
        widget(index)->layout()->addWidget(m_tabs[index]);
        m_tabs[index]->show();
        Q_EMIT built(m_tabs[index]);
    }
    return *m_tabs[index];
}

QList<DeviceTab *> DeviceTabs::tabs() const
{
    QList<DeviceTab *> built = m_tabs;
    built.removeAll(nullptr);
    return built;
}

void DeviceTabs::refreshIcons()
{
    for (int index = 0; index < count(); ++index) {
        QStringList troubles;
        bool anyFailing = false;
        for (const DeviceEntry &entry : m_workspace.site().devices()) {
            const Device *device = m_workspace.venue().device(entry.id);
            if (!m_plans[index].kinds.contains(entry.kind) || !device)
                continue;
            anyFailing = anyFailing || device->status().error;
            if (device->status().error)
                troubles.append(device->status().error->message.section(". ", 0, 0));
            else if (!device->warning().isEmpty())
                troubles.append(QString("%1: %2").arg(device->name(), device->warning()));
        }
        const QIcon alert = anyFailing ? icon("error", Tone::Bad) : icon("warning", Tone::Warning);
        setTabIcon(index, troubles.isEmpty() ? icon(m_plans[index].kinds.first()) : alert);
        setTabToolTip(index, troubles.mid(0, 10).join('\n'));
    }
}

} // namespace rackside::ui
