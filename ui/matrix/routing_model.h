// The routing grid: a row for each output and a column for each input. The names are cells too, so
// the arrow keys reach them and they are edited in place.
#pragma once

#include "core/vtrix/orders.h"
#include "ui/common/workspace.h"

#include <QAbstractTableModel>

namespace rackside::ui {

class RoutingModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, LockColumn, DisplayColumn, WiringColumn, FirstInputColumn };
    enum Role {
        MarkRole = Qt::UserRole, // The Certainty to draw, if any.
        ArmedRole,               // The route waits for Take.
        LockedRole,
        CaptionRole, // A second, smaller line.
    };

    RoutingModel(Workspace &workspace, QString id);

    // Follows the client and the site.
    void refresh();

    // The first row holds the inputs' names, and the last one stands for all outputs.
    std::optional<vtrix::Output> outputAt(const QModelIndex &index) const;
    std::optional<vtrix::Input> inputAt(const QModelIndex &index) const;
    bool isCrosspoint(const QModelIndex &index) const { return index.row() > 0 && inputAt(index); }
    // The outputs that a crosspoint stands for. "All" leaves out the locked ones.
    vtrix::Patch patchAt(const QModelIndex &index) const;

    const vtrix::Patch &armed() const { return m_armed; }
    // Arms these routes, or disarms them if all of them are armed.
    void toggleArmed(const vtrix::Patch &patch);
    vtrix::Patch disarm();

    // Names this input or output and those after it. Returns how many names found a place.
    int setNames(const QModelIndex &first, const QStringList &names);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void armedChanged();

private:
    bool isArmed(const vtrix::Patch &patch) const;
    QVariant inputData(vtrix::Input input, int role) const;
    QVariant outputData(vtrix::Output output, int role) const;
    QVariant lockData(vtrix::Output output, int role) const;
    QVariant displayData(vtrix::Output output, int role) const;
    QVariant wiringData(vtrix::Output output, int role) const;
    QVariant crosspointData(const QModelIndex &index, int role) const;

    Workspace &m_workspace;
    QString m_id;
    vtrix::Matrix m_matrix;
    int m_outputs = 0;
    int m_inputs = 0;
    vtrix::Patch m_armed;
};

// Puts `names` into `list` from `first` on, as far as `count` places go. Returns how many fitted.
int placeNames(std::array<QString, vtrix::mostPorts> &list, int first, int count,
               const QStringList &names);

} // namespace rackside::ui
