// The settings of one remote interface, and who is connected to it.
#pragma once

#include "core/link/adapter.h"
#include "core/remote/hub.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

class QLineEdit;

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
    QFormLayout *m_form = new QFormLayout;
    QCheckBox *m_on = new QCheckBox(tr("On"));
    QComboBox *m_adapter = new QComboBox;
    QSpinBox *m_port = new QSpinBox;
    QLineEdit *m_allowed;
    QCheckBox *m_whileLocked = new QCheckBox(tr("Works while locked"));
    QLabel *m_status = makeHint();
};

} // namespace rackside::ui
