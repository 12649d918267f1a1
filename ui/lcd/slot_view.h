// The five slots side by side, as round thumbnails that take dropped files.
#pragma once

#include "core/haf700/commands.h"

#include <QListView>

namespace rackside::ui {

class SlotView : public QListView
{
    Q_OBJECT

public:
    explicit SlotView(QAbstractItemModel &model);

    haf700::Slot slot() const { return *haf700::Slot::fromIndex(currentIndex().row()); }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void filesDropped(rackside::haf700::Slot slot, const QStringList &paths);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
};

} // namespace rackside::ui
