// Draws a RoutingModel, and turns a click, Enter or the space bar on a cell into one signal.
#pragma once

#include <QTableView>

namespace rackside::ui {

class RoutingGrid : public QTableView
{
    Q_OBJECT

public:
    explicit RoutingGrid(QAbstractItemModel &model);

Q_SIGNALS:
    // For every cell but a name, which is edited instead.
    void operated(const QModelIndex &index, Qt::KeyboardModifiers modifiers);
    void pasteRequested();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void sizeSections();
};

} // namespace rackside::ui
