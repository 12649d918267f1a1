#include "ui/shell/device_tabs.h"

#include "ui/common/icons.h"
#include "ui/common/verdict.h"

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
    connect(&workspace.watch().problems(), &Problems::changed, this, &DeviceTabs::refreshIcons);
}

// The frames have their size only now, so the first tab is laid out once.
void DeviceTabs::showEvent(QShowEvent *event)
{
    QTabWidget::showEvent(event);
    tab(currentIndex());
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

void DeviceTabs::reveal(const QString &id)
{
    const QString kind = m_workspace.site().device(id).value_or(DeviceEntry()).kind;
    for (int index = 0; index < count(); ++index) {
        if (m_plans[index].kinds.contains(kind)) {
            setCurrentIndex(index);
            tab(index).reveal(id);
        }
    }
}

void DeviceTabs::welcome(const QStringList &ids)
{
    for (const QString &id : ids) {
        for (int index = 0; index < count(); ++index) {
            if (m_plans[index].kinds.first() != m_workspace.rack().kindOf(id).key())
                continue;
            if (m_workspace.site().devices(m_plans[currentIndex()].kinds.first()).isEmpty())
                setCurrentIndex(index);
            tab(index).welcome(id);
        }
    }
}

void DeviceTabs::refreshIcons()
{
    const QList<Problem> problems = m_workspace.watch().problems().all();
    for (int index = 0; index < count(); ++index) {
        QIcon shown = icon(m_plans[index].kinds.first());
        QStringList lines;
        for (const Problem &problem : problems) {
            const std::optional<DeviceEntry> entry = m_workspace.site().device(problem.deviceId);
            if (!entry || !m_plans[index].kinds.contains(entry->kind) || problem.isAcknowledged)
                continue;
            if (lines.isEmpty())
                shown = problemIcon(problem);
            lines.append(problem.line());
        }
        setTabIcon(index, shown);
        setTabToolTip(index, lines.mid(0, 10).join('\n'));
    }
}

} // namespace rackside::ui
