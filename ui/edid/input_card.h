// The workbench's right side: the matrix's inputs, and writing an EDID to those that are ticked.
#pragma once

#include "core/edid/compose.h"
#include "core/vtrix/orders.h"
#include "ui/common/banner.h"
#include "ui/common/prompts.h"
#include "ui/common/workspace.h"

#include <QProgressBar>

class QTreeWidget;

namespace rackside::ui {

class InputCard : public Card
{
    Q_OBJECT

public:
    InputCard(Workspace &workspace, QString matrixId);
    ~InputCard() override { m_closing = true; }

    // What is asked before a write, and said after it.
    static Question writeQuestion(const QStringList &inputs, const QString &name,
                                  const QStringList &warnings);
    static QString writtenText();

    // `chosen` is what Write would write.
    void refresh(const std::optional<edid::NamedEdid> &chosen);

private:
    using Writes = QList<std::pair<vtrix::Input, edid::Edid>>;

    bool canWrite() const;
    QList<vtrix::Input> tickedInputs() const;
    void askToWrite();
    Task<> write(Writes writes);

    Workspace &m_workspace;
    QString m_matrixId;
    vtrix::Matrix m_matrix;
    std::optional<edid::NamedEdid> m_chosen;
    QTreeWidget *m_inputs;
    QPushButton *m_write = makeButton("write", tr("Write to ticked inputs…"));
    QProgressBar *m_progress = new QProgressBar;
    Banner *m_unfinished = named(new Banner(Banner::Dismissal::ByOwner), "unfinished");
    Banner *m_outcome = new Banner;
    bool m_writing = false;
    bool m_closing = false; // Disconnecting cancels a write too, and that must be reported.
    FlowScope m_flows;
};

} // namespace rackside::ui
