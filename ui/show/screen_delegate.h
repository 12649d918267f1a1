// Paints a screen's row, large enough to be read from two metres.
#pragma once

#include "ui/show/screen_list.h"

#include <QStyledItemDelegate>

namespace rackside::ui {

class ScreenDelegate : public QStyledItemDelegate
{
public:
    ScreenDelegate(Workspace &workspace, const ScreenModel &model, const Thumbnails &thumbnails,
                   QObject *parent)
        : QStyledItemDelegate(parent), m_workspace(workspace), m_model(model),
          m_thumbnails(thumbnails)
    {}

    static int rowHeight(const QFontMetrics &metrics) { return 3 * metrics.height() + 2; }
    static QRect buttonIn(const QRect &row, const QFontMetrics &metrics);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    void paintThumbnail(QPainter &painter, const QRect &box, const Screen &screen) const;
    void paintButton(QPainter &painter, const QStyleOptionViewItem &option,
                     const Screen &screen) const;

    Workspace &m_workspace;
    const ScreenModel &m_model;
    const Thumbnails &m_thumbnails;
};

} // namespace rackside::ui
