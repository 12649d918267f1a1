#include "ui/matrix/output_names_dialog.h"

#include "core/edid/description.h"
#include "ui/common/workspace.h"

#include <QCheckBox>
#include <QLineEdit>

namespace rackside::ui {

OutputNamesDialog::OutputNamesDialog(QWidget *parent, Workspace &workspace, const QString &id)
    : FormDialog(parent, tr("Name the Outputs of %1").arg(workspace.rack().device(id)->name()),
                 tr("Use These Names")),
      m_workspace(workspace), m_matrix(workspace.handle<vtrix::Client>(id))
{
    setObjectName("outputNames");
    form()->addRow(makeHint(tr("Each display tells its name in its EDID. Change the names as you "
                               "like. They are kept in the site, and nothing is sent.")));
    for (const vtrix::Output output : m_matrix->outputs()) {
        const QString number = QString::number(output.number());
        const QString present = m_matrix->settings().mention(output);
        const QString label = literalText(present.left(1).toUpper() + present.mid(1));
        const Row row{named(new QCheckBox(label), "use" + number),
                      named(new QLineEdit, "name" + number, present)};
        row.name->setMaxLength(vtrix::Settings::longestName);
        connect(row.name, &QLineEdit::textEdited, row.tick,
                [row](const QString &text) { row.tick->setChecked(!text.trimmed().isEmpty()); });
        form()->addRow(row.tick, row.name);
        m_rows.emplace(output, row);
    }
    connect(&workspace.rack(), &Rack::clientAboutToGo, this, [this](const QString &gone) {
        if (gone == m_matrix.id())
            reject();
    });
    readNames();
}

Task<> OutputNamesDialog::readNames()
{
    banner()->showMessage(Tone::Accent, tr("Reading the displays…"));
    const Pending<> reaching = m_flows.follow(m_workspace.rack().reach(m_matrix.id()));
    Result<> read = co_await reaching;
    for (auto row = m_rows.begin(); read && row != m_rows.end(); ++row) {
        const Pending<edid::Edid> reading = m_flows.follow(vtrix::readEdid(m_matrix, row->first));
        const Result<edid::Edid> content = co_await reading;
        if (m_flows.isClosed())
            co_return;
        if (m_matrix->isConnected())
            offer(row->first, content);
        else
            read = content.outcome();
    }
    if (!m_flows.isClosed())
        banner()->showOutcome(read);
}

// A name that the output has, or that is being typed, is not given up unasked.
void OutputNamesDialog::offer(vtrix::Output output, const Result<edid::Edid> &content)
{
    const Row &row = m_rows.at(output);
    if (!content) {
        row.name->setPlaceholderText(tr("No display answers"));
    } else if (!row.name->isModified()) {
        row.name->setText(edid::describe(*content).title());
        row.tick->setChecked(m_matrix->settings().outputNames[output.index()].isEmpty());
    }
}

void OutputNamesDialog::done(int result)
{
    m_flows.close();
    if (result == Accepted) {
        vtrix::Settings settings = m_matrix->settings();
        for (const auto &[output, row] : m_rows) {
            if (row.tick->isChecked() && !row.name->text().trimmed().isEmpty())
                settings.outputNames[output.index()] = row.name->text().simplified();
        }
        m_workspace.editSettings(tr("Rename Ports"), m_matrix.id(),
                                 settings.changesFrom(m_matrix->settings()));
    }
    FormDialog::done(result);
}

} // namespace rackside::ui
