// Finds the devices of every kind in one step, and adds those that are ticked.
#pragma once

#include "ui/common/prompts.h"
#include "ui/setup/finding_model.h"

namespace rackside::ui {

class SearchRow;
class Workspace;

class FindDialog : public FormDialog
{
    Q_OBJECT

public:
    // Its table is called "findings".
    FindDialog(QWidget *parent, Workspace &workspace);

    void done(int result) override;

Q_SIGNALS:
    void added(const QStringList &ids);

private:
    void refresh();
    QString advice() const;

    Workspace &m_workspace;
    Finder m_finder;
    FindingModel m_model;
    SearchRow *m_search;
    QLabel *m_advice = named(makeHint(), "advice");
    QPushButton *m_untick = makeButton("untick", tr("Untick All"));
};

} // namespace rackside::ui
