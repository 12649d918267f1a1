// What a finder has found, with a tick and a name for each device that is to be added.
#pragma once

#include "core/setup/finder.h"
#include "ui/common/table_model.h"

namespace rackside::ui {

class FindingModel : public TableModel<Finding>
{
    Q_OBJECT

public:
    enum Column { NameColumn, KindColumn, ModelColumn, AddressColumn, StateColumn };

    // It has the finder ask each device on the network at once, and a serial port when it is
    // ticked.
    FindingModel(const Rack &rack, Finder &finder);

    // Those that are ticked and can be added, under their names.
    QList<DeviceEntry> ticked() const;
    // Whether a ticked one has yet to answer.
    bool isWaiting() const;
    void untickAll();

    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void changed();

private:
    void follow();
    void announce();
    void giveNames();
    void setTicked(const Finding &finding, bool isTicked);
    bool isTicked(const Finding &finding) const;
    QString kindText(const Finding &finding) const;
    QString stateText(const Finding &finding) const;
    QIcon stateIcon(const Finding &finding) const;

    const Rack &m_rack;
    Finder &m_finder;
    // By a finding's key, where the user has had a say.
    QHash<QString, bool> m_ticks;
    QHash<QString, QString> m_typedNames;
    QStringList m_names;   // By row.
    bool m_isBusy = false; // It is asking, and announces that once for all rows.
};

} // namespace rackside::ui
