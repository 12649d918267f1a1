// The scenes as a list of cues, which a drag or Ctrl+Up and Ctrl+Down put in order.
#pragma once

#include "ui/common/workspace.h"

#include <QListView>

namespace rackside::ui {

class CueModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit CueModel(Workspace &workspace);

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool moveRows(const QModelIndex &parent, int row, int count, const QModelIndex &toParent,
                  int before) override;

private:
    Workspace &m_workspace;
    const CueList &m_cues;
    int m_count;
    bool m_isMoving = false;
};

// A double click or Enter makes a cue the next.
class CueView : public QListView
{
    Q_OBJECT

public:
    explicit CueView(Workspace &workspace);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void moveBy(int places);
    void follow();

    Workspace &m_workspace;
    CueModel m_model;
    int m_next = -1;
    OneShot m_fadeTimer{this, &CueView::follow};
};

} // namespace rackside::ui
