// The settings of one remote interface, and who is connected to it.
#pragma once

#include "core/link/adapter.h"
#include "core/remote/hub.h"
#include "ui/common/widgets.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace rackside::ui {

class InterfaceCard : public Card
{
    Q_OBJECT

public:
    // Its fields are called NAMEOn, NAMEAdapter, NAMEPort, NAMEAllowed and NAMELocked.
    // `usualGuests` says who is let in while no addresses are listed.
    InterfaceCard(const QString &name, const QString &title, const QString &usualGuests,
                  const remote::Interface &chosen);

    QFormLayout *form() const { return m_form; }
    void offer(const QList<Adapter> &adapters);
    Result<remote::Interface> chosen() const;
    void showStatus(const QList<remote::Hub::Status> &all);

private:
    QString m_name;
    QFormLayout *m_form;
    QCheckBox *m_on;
    QComboBox *m_adapter;
    QSpinBox *m_port;
    QLineEdit *m_allowed;
    QCheckBox *m_whileLocked;
    QLabel *m_status;
};

} // namespace rackside::ui
