// Reads the EDID of each output's display, and offers the name in it as the output's.
#pragma once

#include "core/vtrix/orders.h"
#include "ui/common/prompts.h"

class QCheckBox;
class QLineEdit;

namespace rackside::ui {

class Workspace;

class OutputNamesDialog : public FormDialog
{
    Q_OBJECT

public:
    // The matrix may still be connecting. The rows are called "use1" and "name1", and so on.
    OutputNamesDialog(QWidget *parent, Workspace &workspace, const QString &id);

    void done(int result) override;

private:
    struct Row
    {
        QCheckBox *tick;
        QLineEdit *name;
    };

    Task<> readNames();
    void offer(vtrix::Output output, const Result<edid::Edid> &content);

    Workspace &m_workspace;
    vtrix::Matrix m_matrix;
    std::map<vtrix::Output, Row> m_rows;
    FlowScope m_flows;
};

} // namespace rackside::ui
