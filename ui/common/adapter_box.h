// Picks a network adapter by its name and address. Nothing is chosen until the user chooses.
#pragma once

#include "core/base/flow.h"
#include "core/link/adapter.h"

#include <QComboBox>

namespace rackside::ui {

class Workspace;

class AdapterBox : public QComboBox
{
    Q_OBJECT

public:
    // In the demo it offers loopback alone, and has that chosen.
    explicit AdapterBox(const Workspace &workspace);

    std::optional<Adapter> adapter() const;
    // Chooses this adapter if it is there, as soon as the list has been read.
    void prefer(const QString &name);
    void showPopup() override;

Q_SIGNALS:
    void adapterChanged();

private:
    Task<> reload();

    QList<Adapter> m_adapters;
    QString m_preferred;
    bool m_loopbackOnly;
    FlowScope m_flows;
};

} // namespace rackside::ui
