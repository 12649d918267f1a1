// The adapter, Scan, and the sortable, filterable table of units.
#pragma once

#include "ui/common/banner.h"
#include "ui/common/icons.h"
#include "ui/extenders/unit_model.h"

#include <QSortFilterProxyModel>

class QTableView;

namespace rackside::ui {

class AdapterBox;

class UnitTable : public QWidget
{
    Q_OBJECT

public:
    // Its parts are called "adapter", "scan", "filter" and "units".
    explicit UnitTable(Workspace &workspace);

    UnitModel &model() { return m_model; }
    // The row above the table, whose right end takes buttons.
    QBoxLayout *toolRow() const { return m_toolRow; }
    std::optional<UnitRow> selected() const;
    // Highlights a unit of the site, without signalling it.
    void showSelected(const QString &id);
    void refresh();

Q_SIGNALS:
    void chosen(); // By the user.
    void refreshed();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent * /*event*/) override { m_timer.stop(); }

private:
    void setUpView();
    void followAdapter();
    void scan();
    QString emptyText() const;

    Workspace &m_workspace;
    tfvep::Network &m_network;
    UnitModel m_model;
    QSortFilterProxyModel m_sorted;
    QBoxLayout *m_toolRow = new QHBoxLayout;
    AdapterBox *m_adapter;
    QPushButton *m_scan = makeButton("scan", tr("Scan"), icon("scan"));
    QLabel *m_summary = new ElidedLabel;
    Banner *m_banner = new Banner;
    QTableView *m_view;
    QLabel *m_empty = makeHint();
    QTimer m_timer;
    bool m_updating = false;
};

} // namespace rackside::ui
