#include "ui/edid/edid_dialogs.h"

#include "core/base/tr.h"
#include "core/edid/edit.h"
#include "core/edid/wording.h"
#include "ui/common/prompts.h"
#include "ui/edid/edid_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace rackside::ui {
namespace {

class EdidEditor : public FormDialog
{
public:
    EdidEditor(QWidget *parent, const edid::Edid &original)
        : FormDialog(parent, Tr::tr("Edit EDID"), Tr::tr("Add to files")), m_original(original),
          m_modes(edid::preferableModes(original)),
          m_name(new QLineEdit(edid::describe(original).name))
    {
        m_name->setObjectName("name");
        m_name->setMaxLength(edid::longestName);
        form()->addRow(Tr::tr("&Name:"), m_name);
        connect(m_name, &QLineEdit::textChanged, this, [this] { preview(); });

        m_preferred = addChoice("preferred", Tr::tr("&Preferred mode:"));
        for (const edid::Mode &mode : std::as_const(m_modes))
            m_preferred->addItem(Tr::tr("%1, %2 MHz").arg(mode.text()).arg(mode.clockKhz / 1000.0));
        m_audio = addChoice("audio", Tr::tr("&Audio:"));
        m_audio->addItems({Tr::tr("None"), Tr::tr("Stereo"), "5.1", "7.1"});
        m_cap = addChoice("cap", Tr::tr("&Largest size:"));
        for (const QSize size :
             {QSize(3840, 2160), QSize(2560, 1600), QSize(1920, 1200), QSize(1920, 1080),
              QSize(1280, 800), QSize(1280, 720), QSize(1024, 768)})
            m_cap->addItem(QString("%1x%2").arg(size.width()).arg(size.height()), size);
        form()->addRow(Tr::tr("Result:"), m_result);
        preview();
    }

    Result<edid::Edid> edited() const
    {
        edid::Changes changes;
        if (m_name->text() != edid::describe(m_original).name)
            changes.name = m_name->text();
        if (m_preferred->currentIndex() > 0)
            changes.preferred = m_modes[m_preferred->currentIndex() - 1];
        if (m_audio->currentIndex() > 0)
            changes.audio = edid::AudioChoice(m_audio->currentIndex() - 1);
        if (m_cap->currentIndex() > 0)
            changes.cap = m_cap->currentData().toSize();
        return edid::edited(m_original, changes);
    }

private:
    QComboBox *addChoice(const QString &objectName, const QString &label)
    {
        auto *box = named(new QComboBox, objectName);
        box->addItem(Tr::tr("Unchanged"));
        form()->addRow(label, box);
        connect(box, &QComboBox::currentIndexChanged, this, [this] { preview(); });
        return box;
    }

    void preview()
    {
        const Result<edid::Edid> outcome = edited();
        acceptButton()->setEnabled(outcome && *outcome != m_original);
        m_result->setText(outcome ? edid::summary(edid::describe(*outcome)) : Phrase());
        banner()->showOutcome(outcome.outcome());
        if (outcome && !edid::losses(m_original, *outcome).isEmpty())
            banner()->showMessage(Tone::Warning, lossText(m_original, *outcome));
    }

    edid::Edid m_original;
    QList<edid::Mode> m_modes;
    QLineEdit *m_name;
    QLabel *m_result = makeHint();
    QComboBox *m_preferred;
    QComboBox *m_audio;
    QComboBox *m_cap;
};

} // namespace

void openEdidEditor(QWidget *parent, const edid::Edid &original, const EdidCallback &onEdited)
{
    auto *editor = new EdidEditor(parent, original);
    QObject::connect(editor, &QDialog::accepted, parent, [editor, onEdited] {
        if (const Result<edid::Edid> outcome = editor->edited())
            onEdited(*outcome);
    });
    editor->open();
}

void openEdidComparison(QWidget *parent, const edid::NamedEdid &first,
                        const edid::NamedEdid &second)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Compare EDIDs"), Tr::tr("Close"));
    dialog->cancelButton()->hide();
    QTreeWidget *table = makeTree("differences", Tr::tr("Differences"), 3);
    table->setHeaderLabels({QString(), first.name, second.name});
    table->setHeaderHidden(false);
    table->setRootIsDecorated(false);
    table->setAlternatingRowColors(true);
    table->header()->setSectionResizeMode(QHeaderView::Stretch);
    table->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    for (const auto &[topic, left, right] : edid::differences(first.edid, second.edid)) {
        auto *row = new QTreeWidgetItem(
            table, {topic, left.isEmpty() ? "—" : left, right.isEmpty() ? "—" : right});
        row->setToolTip(1, left);
        row->setToolTip(2, right);
    }
    if (table->topLevelItemCount() == 0) {
        dialog->banner()->showMessage(Tone::Good,
                                      first.edid == second.edid
                                          ? Tr::tr("They are identical.")
                                          : Tr::tr("They offer the same, but their bytes differ."));
    }
    dialog->form()->addRow(table);
    dialog->resize(140 * dialog->fontMetrics().averageCharWidth(),
                   36 * dialog->fontMetrics().height());
    dialog->open();
}

void pickEdid(QWidget *parent, const QList<edid::Edid> &found, const EdidCallback &onPicked)
{
    if (found.size() == 1) {
        onPicked(found.first());
        return;
    }
    auto *dialog = new FormDialog(parent, Tr::tr("Several EDIDs"), Tr::tr("Open"));
    QTreeWidget *list = makeTree("choices", Tr::tr("EDIDs"), 2);
    list->setRootIsDecorated(false);
    for (const edid::Edid &one : found) {
        const edid::Description about = edid::describe(one);
        list->addTopLevelItem(new QTreeWidgetItem({about.title(), edid::summary(about)}));
    }
    list->resizeColumnToContents(0);
    list->setCurrentItem(list->topLevelItem(0));
    dialog->form()->addRow(makeHint(Tr::tr("There is more than one EDID in this. Choose one.")));
    dialog->form()->addRow(list);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [list, found, onPicked] { onPicked(found[list->currentIndex().row()]); });
    dialog->open();
}

QString lossText(const edid::Edid &before, const edid::Edid &after)
{
    constexpr int mostNamed = 12;
    const QStringList lost = worded(edid::losses(before, after), Voice::shown());
    if (lost.isEmpty())
        return Tr::tr("Nothing is lost.");
    QString text = Tr::tr("Lost: %1.").arg(lost.mid(0, mostNamed).join("; "));
    if (lost.size() > mostNamed)
        text += ' ' + Tr::tr("Compare the two for %1 more.").arg(lost.size() - mostNamed);
    return text;
}

} // namespace rackside::ui
