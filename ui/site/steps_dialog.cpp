#include "ui/site/steps_dialog.h"

#include <QTableView>

namespace rackside::ui {

StepsDialog::StepsDialog(QWidget *parent) : QDialog(parent)
{
    setObjectName("steps");
    m_heading->setFont(scaledFont(font(), 1.35, true));
    QTableView *table = makeStepTable(m_model, {20, 20, 17, 17});
    QPushButton *close = makeButton("close", tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    m_run->setDefault(true);

    QBoxLayout *buttons = makeRow({m_undo, stretch(), m_run, close});
    setLayout(makeColumn({m_heading, m_summary, table, m_banner, buttons}));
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
