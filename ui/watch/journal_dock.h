// The journal, newest first, with a filter and an export.
#pragma once

#include "ui/common/banner.h"
#include "ui/common/workspace.h"

#include <QAbstractTableModel>
#include <QDockWidget>

class QLineEdit;

namespace rackside::ui {

class EventModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { TimeColumn, DeviceColumn, OriginColumn, EventColumn, OutcomeColumn, ColumnCount };

    explicit EventModel(const Rack &rack) : m_rack(rack) {}

    void setEvents(const QList<Event> &events);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString changeText(const Event &event) const;

    const Rack &m_rack;
    QList<Event> m_events;
};

class JournalDock : public QDockWidget
{
    Q_OBJECT

public:
    static constexpr int mostRows = 2000;

    explicit JournalDock(Workspace &workspace);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeContent();
    void reload();
    void exportTo(const QString &path);

    Workspace &m_workspace;
    EventModel m_model;
    QLineEdit *m_filter = nullptr;
    QLabel *m_count = nullptr;
    Banner *m_banner = nullptr;
    bool m_isReading = false;
    bool m_isOutdated = false;
};

} // namespace rackside::ui
