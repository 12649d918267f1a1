// The workbench's left side: the displays on the outputs, the user's files, what was last
// written to each input, and the standard EDIDs.
#pragma once

#include "core/base/known.h"
#include "core/control/rack.h"
#include "core/edid/library.h"
#include "core/vtrix/ports.h"

#include <QTreeWidget>

namespace rackside::ui {

struct EdidSource
{
    enum class Group { Displays, Files, Inputs, Standard };

    Group group;
    QString name;
    std::optional<edid::Edid> edid{}; // None for an output that has not been read.
    QString note{};
    std::optional<vtrix::Output> output{}; // Only on the workbench's own matrix.
    std::optional<Certainty> certainty{};  // Of what was read from such an output.

    bool operator==(const EdidSource &) const = default;
};

class SourceList : public QTreeWidget
{
    Q_OBJECT

public:
    // With no matrix's id it lists what the site has recorded from all of them.
    SourceList(Rack &rack, QString matrixId);

    // Follows the site, and keeps the selection.
    void reload();
    QList<EdidSource> selection() const;
    void select(EdidSource::Group group, const QString &name);

private:
    QList<EdidSource> gather() const;
    EdidSource fromTransfer(EdidSource::Group group, const edid::Port &port,
                            const edid::Transfer &transfer) const;

    Rack &m_rack;
    QString m_matrixId;
    QList<EdidSource> m_sources;
    QList<QTreeWidgetItem *> m_items; // One for each source.
};

// Gives the second column of a port's row its lamp.
void markEdid(QTreeWidgetItem &item, Certainty certainty);

// "3  Lectern"
QString portLabel(int number, const QString &name);

} // namespace rackside::ui
