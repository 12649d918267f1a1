// Shows what a spare lacks, and sends that. It is not modal, so that the show can go on beside it.
#pragma once

#include "core/setup/spare.h"
#include "ui/common/prompts.h"
#include "ui/setup/spare_model.h"

class QMenu;

namespace rackside::ui {

class Workspace;

class SpareDialog : public FormDialog
{
    Q_OBJECT

public:
    // For an entry that already points at the spare. Its table is called "stepTable".
    SpareDialog(QWidget *parent, Workspace &workspace, const QString &id);

    const QString &id() const { return m_id; }
    void accept() override;
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void refresh();
    void showState(const QList<SceneStep> &steps);

    Workspace &m_workspace;
    QString m_id;
    std::optional<Spare> m_spare;
    SpareModel m_model;
    QLabel *m_identity = makeHint();
    QLabel *m_advice = makeHint();
};

// Lists the site's devices. Choosing one asks where its spare is, and then opens a SpareDialog.
void fillSpareMenu(QMenu &menu, QWidget *window, Workspace &workspace);

} // namespace rackside::ui
