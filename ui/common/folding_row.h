// Parts side by side, or one below the other where the window is too narrow for that.
#pragma once

#include "ui/common/widgets.h"

namespace rackside::ui {

class FoldingRow : public QWidget
{
    Q_OBJECT

public:
    // `folded` says which end comes to the top.
    explicit FoldingRow(BoxItems parts, QBoxLayout::Direction folded = QBoxLayout::TopToBottom);

    void add(const BoxItem &part) { part.addTo(*m_box); }
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;

private:
    QList<int> leastWidths() const;

    QBoxLayout *m_box;
    QBoxLayout::Direction m_folded;
};

} // namespace rackside::ui
