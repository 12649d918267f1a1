#include "ui/remote/interface_card.h"

#include <QLineEdit>

namespace rackside::ui {

InterfaceCard::InterfaceCard(const QString &name, const QString &title, const QString &usualGuests,
                             const remote::Interface &chosen)
    : Card(title), m_name(name), m_allowed(new QLineEdit(remote::subnetsText(chosen.allowed)))
{
    m_on->setObjectName(name + "On");
    m_adapter->setObjectName(name + "Adapter");
    m_port->setObjectName(name + "Port");
    m_allowed->setObjectName(name + "Allowed");
    m_whileLocked->setObjectName(name + "Locked");
    m_status->setObjectName(name + "Status");

    m_on->setChecked(chosen.isOn);
    m_on->setAccessibleName(title);
    // It stays on offer while its adapter is unplugged.
    m_adapter->addItem(chosen.place.address.toString(), chosen.place.address.toString());
    m_adapter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_port->setMaximum(65535);
    m_port->setSpecialValueText(tr("Any"));
    m_port->setValue(chosen.place.port);
    m_allowed->setPlaceholderText(usualGuests);
    m_allowed->setToolTip(tr("Addresses or ranges, such as 192.168.1.20 or 192.168.1.0/24"));
    m_whileLocked->setChecked(chosen.worksWhileLocked);
    m_status->setAlignment(Qt::AlignTop);
    m_status->setMinimumHeight(3 * fontMetrics().lineSpacing());

    titleRow()->addWidget(m_on);
    m_form->addRow(tr("Adapter:"), m_adapter);
    m_form->addRow(tr("Port:"), m_port);
    m_form->addRow(tr("Allowed:"), m_allowed);
    addAll(body(), {m_form, m_whileLocked, stretch(), m_status});
}

void InterfaceCard::offer(const QList<Adapter> &adapters)
{
    for (const Adapter &adapter : adapters) {
        const QString address = adapter.address.toString();
        const QString text = QString("%1 – %2").arg(
            adapter.isLoopback() ? tr("This computer") : adapter.name, address);
        if (const int index = m_adapter->findData(address); index >= 0)
            m_adapter->setItemText(index, text);
        else
            m_adapter->addItem(text, address);
    }
}

Result<remote::Interface> InterfaceCard::chosen() const
{
    const Result<QList<remote::Subnet>> allowed = remote::parseSubnets(m_allowed->text());
    if (!allowed)
        return allowed.error();
    return remote::Interface{
        {QHostAddress(m_adapter->currentData().toString()), quint16(m_port->value())},
        m_on->isChecked(),
        *allowed,
        m_whileLocked->isChecked()};
}

void InterfaceCard::showStatus(const QList<remote::Hub::Status> &all)
{
    const auto status = std::ranges::find(all, m_name, &remote::Hub::Status::name);
    if (status == all.end())
        return m_status->setText(tr("Off."));
    if (!status->place)
        return m_status->setText(status->place.error().message);

    std::map<QString, int> counts;
    for (const QString &address : status->clients)
        ++counts[address];
    QStringList clients;
    for (const auto &[address, count] : counts)
        clients.append(count > 1 ? QString("%1 (%2)").arg(address).arg(count) : address);
    m_status->setText(tr("Listening on %1.").arg(status->place->text()) + '\n'
                      + (clients.isEmpty() ? tr("Nobody is connected.")
                                           : tr("Connected: %1").arg(clients.join(", "))));
}

} // namespace rackside::ui
