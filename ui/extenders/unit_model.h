// The site's extenders and all others that have been heard, one row each. Rows keep their place
// and change only when what they show does, so a busy network leaves the selection alone.
#pragma once

#include "core/base/known.h"
#include "core/tfvep/client.h"
#include "ui/common/table_model.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

struct UnitRow
{
    QString adapter;
    QHostAddress address;
    QString id{}; // Empty for a unit that is not in the site.
    QString name{};
    std::optional<tfvep::SourceStatus> status{};
    QString state{};
    Certainty mark = Certainty::Unknown;
    bool isPresent = false;
    bool isRecorded = false;
    QDateTime lostAt{};

    bool operator==(const UnitRow &) const = default;
};

struct KeyedUnitRow
{
    QString key;
    UnitRow unit;
};

class UnitModel : public TableModel<KeyedUnitRow>
{
    Q_OBJECT

public:
    enum Column { Name, Address, Signal, Format, State, LastSeen };
    static constexpr int sortRole = Qt::UserRole;

    explicit UnitModel(Workspace &workspace);

    void refresh();
    const UnitRow &at(int row) const { return m_rows[row].unit; }
    QModelIndex indexOf(const QString &id) const;
    // Puts the unit into the site, and returns its id.
    QString remember(const UnitRow &unit, const QString &name = {});

    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void remembered(const QString &id);

private:
    QMap<QString, UnitRow> presentRows() const;
    static QString text(const UnitRow &unit, int column);

    Workspace &m_workspace;
};

} // namespace rackside::ui
