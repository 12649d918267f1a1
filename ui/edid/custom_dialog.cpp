#include "core/base/tr.h"
#include "core/edid/edit.h"
#include "ui/common/prompts.h"
#include "ui/edid/edid_dialogs.h"

#include <QComboBox>
#include <QLineEdit>

namespace rackside::ui {
namespace {

class CustomEdidForm : public FormDialog
{
public:
    CustomEdidForm(QWidget *parent, QSize size, const QString &action)
        : FormDialog(parent, Tr::tr("Custom EDID"), action),
          m_mode(addField("mode", Tr::tr("&Size and rate:"), "3456x1152@59.94")),
          m_timing(addField("timing", Tr::tr("&Timing:"), Tr::tr("CVT reduced blanking"))),
          m_name(addField("name", Tr::tr("&Name:"), Tr::tr("Its size")))
    {
        m_timing->setToolTip(Tr::tr("A timing is front porch, sync and back porch across, then "
                                    "down, then if wanted both polarities: 48 32 80 3 5 23 + -."));
        m_name->setMaxLength(edid::longestName);
        m_audio->addItems({Tr::tr("None"), Tr::tr("Stereo"), "5.1", "7.1"});
        form()->addRow(Tr::tr("&Audio:"), m_audio);
        connect(m_audio, &QComboBox::currentIndexChanged, this, [this] { preview(); });
        m_mode->setText(QString("%1x%2@60").arg(size.width()).arg(size.height()));
    }

    Result<edid::CustomEdid> made() const
    {
        Result<edid::CustomRequest> request = edid::CustomRequest::parse(m_mode->text());
        if (!request)
            return request.error();
        request->audio = edid::AudioChoice(m_audio->currentIndex());
        request->timing = m_timing->text().trimmed();
        request->name = m_name->text();
        return edid::customEdid(*request);
    }

private:
    QLineEdit *addField(const QString &objectName, const QString &label, const QString &hint)
    {
        auto *field = named(new QLineEdit, objectName);
        field->setPlaceholderText(hint);
        form()->addRow(label, field);
        connect(field, &QLineEdit::textChanged, this, [this] { preview(); });
        return field;
    }

    void preview()
    {
        const Result<edid::CustomEdid> outcome = made();
        acceptButton()->setEnabled(bool(outcome));
        banner()->showMessage(outcome ? Tone::Accent : Tone::Bad,
                              outcome ? joined(outcome->notes, " ") : outcome.error().message);
    }

    QLineEdit *m_mode;
    QLineEdit *m_timing;
    QLineEdit *m_name;
    QComboBox *m_audio = named(new QComboBox, "audio");
};

} // namespace

void openCustomEdid(QWidget *parent, QSize size, const QString &action,
                    const std::function<void(const edid::CustomEdid &)> &onMade)
{
    auto *dialog = new CustomEdidForm(parent, size, action);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, onMade] {
        if (const Result<edid::CustomEdid> outcome = dialog->made())
            onMade(*outcome);
    });
    dialog->open();
}

} // namespace rackside::ui
