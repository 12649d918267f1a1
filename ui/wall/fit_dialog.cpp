#include "ui/wall/fit_dialog.h"

#include "core/base/files.h"
#include "core/edid/description.h"
#include "core/mctrl/drawing.h"
#include "core/vtrix/kind.h"
#include "core/vtrix/orders.h"
#include "ui/cards/card_dialog.h"
#include "ui/edid/edid_dialogs.h"
#include "ui/edid/input_card.h"

namespace rackside::ui {

FitDialog::FitDialog(QWidget *parent, Workspace &workspace, mctrl::Layout layout)
    : FormDialog(parent, tr("Fit a Source to This Wall"), tr("Close")), m_workspace(workspace),
      m_layout(std::move(layout)), m_made(edid::customEdid({m_layout.pictureSize()}))
{
    const QSize size = m_layout.pictureSize();
    QPushButton *change = makeButton("changeEdid", tr("Change…"));
    QPushButton *map = makeButton("pixelMap", tr("Pixel map…"));
    setObjectName("fitDialog");
    cancelButton()->hide();
    m_inputs->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    listInputs();
    addStep(tr("1. The size"),
            makeHint(tr("A picture of %1 × %2 pixels reaches every cabinet.")
                         .arg(size.width())
                         .arg(size.height())),
            {});
    addStep(tr("2. An EDID that asks the source for it"), m_edidText, {change, m_save});
    addStep(tr("3. The matrix input that the source is on"), m_inputs, {m_write});
    addStep(
        tr("4. The check"),
        makeHint(tr("Route that input to the wall, and show the pixel map from the source. Each "
                    "cabinet should have one tint and a thin white border.")),
        {map});

    connect(change, &QPushButton::clicked, this, [this, size] {
        openCustomEdid(this, size, tr("Use"), [this](const edid::CustomEdid &made) {
            m_made = made;
            refresh();
        });
    });
    connect(m_save, &QPushButton::clicked, this, &FitDialog::askToSave);
    connect(m_write, &QPushButton::clicked, this, &FitDialog::askToWrite);
    connect(map, &QPushButton::clicked, this, [this] {
        const auto draw = [layout = m_layout] { return mctrl::pixelMap(layout); };
        banner()->watchWork(draw, [this](const QImage &picture) {
            auto *cards = new CardDialog(parentWidget());
            cards->offer(tr("Pixel map"), picture);
            cards->show();
        });
    });
    connect(m_inputs, &QComboBox::currentIndexChanged, this, &FitDialog::refresh);
    connect(&workspace, &Workspace::lockChanged, this, &FitDialog::refresh);
    refresh();
}

void FitDialog::addStep(const QString &title, QWidget *content, const QList<QPushButton *> &buttons)
{
    auto *row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 0, spacing::medium);
    row->addWidget(content, 1);
    for (QPushButton *button : buttons)
        row->addWidget(button, 0, Qt::AlignTop);
    form()->addRow(makeHeading(title));
    form()->addRow(row);
}

// None is chosen at first, since a write cannot be undone.
void FitDialog::listInputs()
{
    for (const DeviceEntry &entry : m_workspace.site().devices(vtrix::kindKey)) {
        const auto *matrix = m_workspace.rack().client<vtrix::Client>(entry.id);
        for (const vtrix::Input input : matrix ? matrix->inputs() : QList<vtrix::Input>()) {
            m_targets.append(
                {entry.id, input,
                 QString("%1, %2").arg(entry.name, matrix->settings().mention(input))});
            m_inputs->addItem(m_targets.last().mention);
        }
    }
    m_inputs->setPlaceholderText(m_targets.isEmpty() ? tr("No matrix. Save the EDID instead.")
                                                     : tr("Choose an input"));
    m_inputs->setCurrentIndex(-1);
}

void FitDialog::refresh()
{
    m_edidText->setText(m_made ? joined(m_made->notes, " ") : m_made.error().message);
    m_save->setEnabled(bool(m_made));
    m_write->setEnabled(m_made && m_inputs->currentIndex() >= 0 && !m_isWriting
                        && !m_workspace.isLocked());
}

void FitDialog::askToSave()
{
    chooseFileToSave(this, tr("Save EDID"), tr("Raw (*.bin)"), "wall.bin",
                     [this](const QString &path) {
                         banner()->watchWork([path, bytes = m_made->edid.bytes()] {
                             return writeFile(path, bytes);
                         });
                     });
}

void FitDialog::askToWrite()
{
    const Target target = m_targets[m_inputs->currentIndex()];
    const edid::Edid content = m_made->edid;
    confirm(this, InputCard::writeQuestion({target.mention}, edid::describe(content).title(), {}),
            [this, target, content] { write(target, content); });
}

void FitDialog::write(const Target &target, const edid::Edid &content)
{
    if (!m_workspace.rack().client<vtrix::Client>(target.matrix))
        return banner()->showMessage(Tone::Bad, tr("That matrix is no longer in the site."));
    m_isWriting = true;
    refresh();
    banner()->showMessage(Tone::Accent, tr("Writing…"));
    const vtrix::Matrix matrix = m_workspace.handle<vtrix::Client>(target.matrix);
    whenDone(vtrix::writeEdid(matrix, target.input, content), this, [this](const Result<> &done) {
        m_isWriting = false;
        refresh();
        banner()->showMessage(done ? Tone::Good : Tone::Bad,
                              done ? InputCard::writtenText() : done.error().message.shown());
    });
}

} // namespace rackside::ui
