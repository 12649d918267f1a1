// One EDID: a plain summary, its warnings, a tree of everything, and last the bytes.
#pragma once

#include "core/edid/compose.h"
#include "ui/common/banner.h"

class QTreeWidget;

namespace rackside::ui {

class EdidView : public QWidget
{
    Q_OBJECT

public:
    EdidView();

    // Without an EDID it shows the hint.
    void showEdid(const std::optional<edid::Edid> &edid, const QString &hint);

Q_SIGNALS:
    void repairRequested();

private:
    Task<> nameMakers();
    void fillTree();

    std::optional<edid::Edid> m_edid;
    ElidedLabel *m_title = (new ElidedLabel)->shortenedInTheMiddle();
    QLabel *m_summary = named(new QLabel, "summary");
    Banner *m_warnings = named(new Banner(Banner::Dismissal::ByOwner), "warnings");
    QTreeWidget *m_tree;
    FlowScope m_flows;
};

// A read-only table whose rows can have children.
QTreeWidget *makeTree(const QString &objectName, const QString &accessibleName, int columns);

} // namespace rackside::ui
