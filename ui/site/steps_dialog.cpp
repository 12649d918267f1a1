#include "ui/site/steps_dialog.h"

#include "ui/common/icons.h"

#include <QHeaderView>
#include <QTableView>

namespace rackside::ui {

StepsDialog::StepsDialog(QWidget *parent)
    : QDialog(parent), m_heading(new ElidedLabel), m_summary(makeHint()), m_banner(new Banner),
      m_run(makeButton("runScene", tr("Run"), icon("play"))),
      m_undo(makeButton("undoScene", tr("Undo…"), icon("undo")))
{
    setObjectName("steps");
    m_heading->setFont(scaledFont(font(), 1.35, true));
    QTableView *table = makeTable("stepTable", tr("Steps"), m_model, {20, 20, 17, 17});
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    QPushButton *close = makeButton("close", tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    m_run->setDefault(true);

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_undo);
    buttons->addStretch();
    buttons->addWidget(m_run);
    buttons->addWidget(close);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_heading);
    column->addWidget(m_summary);
    column->addWidget(table);
    column->addWidget(m_banner);
    column->addLayout(buttons);
    resize(135 * fontMetrics().averageCharWidth(), 34 * fontMetrics().height());
}

void StepsDialog::present(const QString &heading)
{
    setWindowTitle(heading);
    m_heading->setText(heading);
    m_banner->clear();
    show();
    activateWindow();
}

void StepsDialog::setSteps(const QList<SceneStep> &steps)
{
    m_model.setSteps(steps);
    m_summary->setText(m_model.summary());
}

} // namespace rackside::ui
