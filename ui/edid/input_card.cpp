#include "ui/edid/input_card.h"

#include "core/edid/edit.h"
#include "ui/common/icons.h"
#include "ui/edid/edid_dialogs.h"
#include "ui/edid/edid_view.h"
#include "ui/edid/source_list.h"

#include <QHeaderView>

namespace rackside::ui {

InputCard::InputCard(Workspace &workspace, QString matrixId)
    : Card(tr("Inputs")), m_workspace(workspace), m_matrixId(std::move(matrixId)),
      m_matrix(workspace.handle<vtrix::Client>(m_matrixId)),
      m_inputs(makeTree("inputs", tr("Inputs to write to"), 2))
{
    m_inputs->setRootIsDecorated(false);
    m_inputs->setSelectionMode(QAbstractItemView::NoSelection);
    m_inputs->header()->setSectionResizeMode(QHeaderView::Stretch);
    for (int row = 0; row < vtrix::Input::count; ++row) {
        auto *item = new QTreeWidgetItem(m_inputs);
        item->setCheckState(0, Qt::Unchecked);
        item->setSizeHint(0, {0, fontMetrics().height() + spacing::large});
    }
    m_progress->setAccessibleName(tr("Progress of the write"));
    m_progress->hide();
    QLabel *hint = makeHint(tr("The matrix cannot read an input's EDID back. This is what was last "
                               "written from this site."));
    addAll(body(), {m_inputs, hint, m_unfinished, m_outcome, m_progress, m_write});

    connect(m_inputs, &QTreeWidget::itemChanged, this,
            [this] { m_write->setEnabled(canWrite() && m_chosen && !tickedInputs().isEmpty()); });
    connect(m_write, &QPushButton::clicked, this, &InputCard::askToWrite);
    connect(&*m_matrix, &vtrix::Client::edidProgress, this, [this] {
        if (m_writing)
            m_progress->setValue(m_progress->value() + 1);
    });
}

Question InputCard::writeQuestion(const QStringList &inputs, const QString &name,
                                  const QStringList &warnings)
{
    return {
        tr("Write EDID"),
        tr("Overwrite the EDID of %1 with \"%2\"? The present one cannot be read back or restored, "
           "and the source may lose its picture for a moment.")
            .arg(inputs.join(", "), name),
        tr("Write"), warnings.join(' ')};
}

QString InputCard::writtenText()
{
    return tr("The EDID is written. If a source keeps its old format, unplug its HDMI cable and "
              "plug it in again.");
}

bool InputCard::canWrite() const
{
    return !m_writing && m_matrix->isConnected() && !m_workspace.isLocked();
}

QList<vtrix::Input> InputCard::tickedInputs() const
{
    QList<vtrix::Input> inputs = m_matrix->inputs();
    inputs.removeIf([this](vtrix::Input input) {
        return m_inputs->topLevelItem(input.index())->checkState(0) != Qt::Checked;
    });
    return inputs;
}

void InputCard::refresh(const std::optional<edid::NamedEdid> &chosen)
{
    m_chosen = chosen;
    const edid::Library library = vtrix::libraryOf(m_workspace.site());
    const bool isBusy = m_writing || m_matrix->isWritingEdid(); // A script may be.
    Writes unfinished;
    QStringList names;
    for (const vtrix::Input input : vtrix::Input::all()) {
        QTreeWidgetItem *item = m_inputs->topLevelItem(input.index());
        item->setHidden(!m_matrix->inputs().contains(input));
        item->setText(0, portLabel(input.number(), m_matrix->settings().name(input)));
        const auto last = library.writtenToInputs.find({m_matrixId, input.number()});
        const bool known = last != library.writtenToInputs.end() && !last->second.replaced;
        Certainty certainty =
            known ? m_matrix->certaintyOf(input, last->second.edid) : Certainty::Unknown;
        if (known && !last->second.complete && !item->isHidden()) {
            certainty = isBusy ? Certainty::Pending : Certainty::Failed;
            unfinished.append({input, last->second.edid});
            names.append(m_matrix->settings().mention(input));
        }
        item->setText(1, known ? edid::describe(last->second.edid).title() : tr("Unknown"));
        markEdid(*item, certainty);
    }

    m_write->setEnabled(canWrite() && m_chosen && !tickedInputs().isEmpty());
    m_progress->setVisible(m_writing);
    m_unfinished->clear();
    if (unfinished.isEmpty() || isBusy)
        return;
    m_unfinished->showMessage(
        Tone::Bad,
        tr("Only partly written: %1. Its source may show no picture.").arg(names.join(", ")));
    if (canWrite())
        m_unfinished->offer(tr("Finish"), [this, unfinished] { write(unfinished); });
}

void InputCard::askToWrite()
{
    const bool fits = bool(vtrix::Client::checkWritable(m_chosen->edid));
    const edid::Edid content = fits ? m_chosen->edid : edid::fitted(m_chosen->edid);
    QStringList warnings = worded(edid::describe(content).warnings, Voice::shown());
    if (!fits)
        warnings.prepend(tr("It is fitted into the input's 256 bytes first.") + ' '
                         + lossText(m_chosen->edid, content));

    Writes writes;
    QStringList names;
    for (const vtrix::Input input : tickedInputs()) {
        writes.append({input, content});
        names.append(m_matrix->settings().mention(input));
    }
    const Question question = writeQuestion(names, m_chosen->name, warnings);
    confirm(this, question, [this, writes] { write(writes); });
}

Task<> InputCard::write(Writes writes)
{
    if (!canWrite()) {
        m_outcome->showMessage(Tone::Bad,
                               tr("Nothing was written, because the matrix is not connected."));
        co_return;
    }
    m_writing = true;
    m_outcome->clear();
    m_progress->setRange(0, int(writes.size()) * vtrix::edidRows);
    m_progress->setValue(0);
    Result<> done = Done{};
    for (qsizetype index = 0; done && index < writes.size(); ++index) {
        const vtrix::Input input = writes[index].first;

        const Pending<> writing =
            m_flows.follow(vtrix::writeEdid(m_matrix, input, writes[index].second));
        done = co_await writing;
        if (done)
            m_inputs->topLevelItem(input.index())->setCheckState(0, Qt::Unchecked);
    }
    m_writing = false;
    if (m_closing)
        co_return;
    if (done)
        m_outcome->showMessage(Tone::Good, writtenText());
    else
        m_outcome->showMessage(Tone::Bad,
                               done.error().message + ' '
                                   + tr("Inputs that are still ticked do not have the new EDID."));
    refresh(m_chosen);
}

} // namespace rackside::ui
