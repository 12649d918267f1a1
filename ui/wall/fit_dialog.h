// Leads from a wall's size to a source that feeds it pixel for pixel: an EDID, the matrix input to
// write it to, and the pixel map to check it with.
#pragma once

#include "core/edid/custom.h"
#include "core/mctrl/layout.h"
#include "core/vtrix/ports.h"
#include "ui/common/prompts.h"
#include "ui/common/workspace.h"

#include <QComboBox>

namespace rackside::ui {

class FitDialog : public FormDialog
{
    Q_OBJECT

public:
    FitDialog(QWidget *parent, Workspace &workspace, mctrl::Layout layout);

private:
    struct Target
    {
        QString matrix;
        vtrix::Input input;
        QString mention;
    };

    void addStep(const QString &title, QWidget *content, const QList<QPushButton *> &buttons);
    void listInputs();
    void refresh();
    void askToSave();
    void askToWrite();
    void write(const Target &target, const edid::Edid &content);

    Workspace &m_workspace;
    mctrl::Layout m_layout;
    Result<edid::CustomEdid> m_made;
    QList<Target> m_targets;
    QLabel *m_edidText = makeHint();
    QComboBox *m_inputs = named(new QComboBox, "input", tr("Matrix input"));
    QPushButton *m_save = makeButton("saveEdid", tr("Save…"));
    QPushButton *m_write = makeButton("writeEdid", tr("Write…"));
    bool m_isWriting = false;
};

} // namespace rackside::ui
