#include "ui/unattended/timetable_dialog.h"

#include "core/base/text.h"
#include "core/site/settings_reader.h"
#include "ui/common/icons.h"

#include <QJsonArray>

namespace rackside::ui {

TimetableDialog::TimetableDialog(QWidget *parent, Workspace &workspace)
    : FormDialog(parent, tr("Timetable"), tr("Save")), m_workspace(workspace)
{
    const Timetable &timetable = workspace.watch().schedule().timetable();
    QPushButton *add = makeButton("addEntry", tr("Add an entry"), icon("add"));
    m_latitude->setPlaceholderText(tr("Latitude, north is +"));
    m_longitude->setPlaceholderText(tr("Longitude, east is +"));
    if (timetable.place) {
        m_latitude->setText(QString::number(timetable.place->latitude, 'g', 8));
        m_longitude->setText(QString::number(timetable.place->longitude, 'g', 8));
    }
    form()->addRow(m_week);
    form()->addRow(scrolling(layOut(new QWidget, m_list)));
    form()->addRow(makeRow(
        {add, stretch(1), new QLabel(tr("For sunrise and sunset:")), m_latitude, m_longitude}));
    form()->addRow(makeHint(
        workspace.caretaker().settings().isOn
            ? tr("Saving sends nothing. Each entry runs when its time next comes.")
            : tr("The timetable runs only once you switch on Edit > Unattended and Alerts.")));
    resize(135 * fontMetrics().averageCharWidth(), 40 * fontMetrics().height());

    const QJsonArray stored = workspace.site().section(Timetable::entriesSection).toArray();
    for (qsizetype index = 0; index < timetable.entries.size(); ++index)
        addRow(timetable.entries[index], stored.at(index).toObject());
    connect(add, &QPushButton::clicked, this, [this] {
        addRow({m_workspace.watch().cues().scenes().value(0).name, {{}, 8 * 3600}}, {});
        m_rows.last().scene->setFocus();
        refresh();
    });
    for (const QLineEdit *field : {m_latitude, m_longitude})
        connect(field, &QLineEdit::textChanged, this, &TimetableDialog::refresh);
    refresh();
}

void TimetableDialog::addRow(const Timetable::Entry &entry, const QJsonObject &stored)
{
    Row row{new QWidget, stored, named(new QComboBox, "entryScene", tr("Scene")),
            named(new QComboBox, "entryTime", tr("Time"))};
    for (const Scene &scene : m_workspace.watch().cues().scenes())
        row.scene->addItem(scene.name);
    if (row.scene->findText(entry.scene) < 0)
        row.scene->addItem(entry.scene);
    row.scene->setCurrentText(entry.scene);
    row.scene->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    row.at->setEditable(true);
    row.at->setInsertPolicy(QComboBox::NoInsert);
    row.at->addItems({"08:00", "22:00", "sunrise", "sunrise-30", "sunset", "sunset+30"});
    row.at->setEditText(entry.flaw.isEmpty() ? entry.at.text()
                                             : stored["at"].toVariant().toString());

    QBoxLayout *line = makeRow({{row.scene, 1}, row.at});
    for (int day = 0; day < 7; ++day) {
        row.days.append(named(new QCheckBox(QLocale().dayName(day + 1, QLocale::ShortFormat)),
                              Timetable::Entry::dayKey(day)));
        row.days.last()->setChecked(entry.days.test(day));
        line->addWidget(row.days.last());
        connect(row.days.last(), &QCheckBox::toggled, this, &TimetableDialog::refresh);
    }
    QPushButton *remove =
        named(makeButton({}, {}, icon("remove")), "removeEntry", tr("Remove the entry"));
    line->addWidget(remove);
    m_list->insertWidget(int(m_rows.size()), layOut(row.widget, line));
    m_rows.append(row);

    for (const QComboBox *list : {row.scene, row.at})
        connect(list, &QComboBox::currentTextChanged, this, &TimetableDialog::refresh);
    connect(remove, &QPushButton::clicked, this, [this, widget = row.widget] {
        m_rows.removeIf([widget](const Row &each) { return each.widget == widget; });
        widget->deleteLater();
        refresh();
    });
}

void TimetableDialog::writeTo(Site &site) const
{
    QJsonArray entries;
    for (const Row &row : m_rows) {
        QJsonArray days;
        for (const QCheckBox *day : row.days) {
            if (day->isChecked())
                days.append(day->objectName());
        }
        QJsonObject json = row.stored;
        for (const QString &key : json.keys()) {
            if (std::ranges::any_of(std::array{"scene", "at", "day", "days"},
                                    std::bind_front(isSameKey, key)))
                json.remove(key);
        }
        const std::optional<TimeOfDay> at = TimeOfDay::parse(row.at->currentText());
        json["scene"] = row.scene->currentText();
        json["at"] = at ? at->text() : row.at->currentText();
        if (days.size() < 7)
            json["days"] =
                days.isEmpty() ? QJsonValue("") : days; // An empty list would be every day.
        entries.append(json);
    }
    const std::optional<double> latitude = parseNumber(m_latitude->text());
    const std::optional<double> longitude = parseNumber(m_longitude->text());
    site.setSection(Timetable::entriesSection,
                    entries.isEmpty() ? QJsonValue::Undefined : QJsonValue(entries));
    site.setSection(Timetable::placeSection,
                    latitude && longitude ? QJsonValue(QJsonObject{{"latitude", *latitude},
                                                                   {"longitude", *longitude}})
                                          : QJsonValue::Undefined);
}

void TimetableDialog::refresh()
{
    Site draft({.sections = m_workspace.site().data().sections});
    writeTo(draft);
    const Timetable timetable = Timetable::of(draft);
    const WallClock &clock = m_workspace.watch().schedule().clock();
    m_week->showWeek(timetable, clock);
    m_hasFlaw = std::ranges::any_of(
        timetable.entries, [](const Timetable::Entry &entry) { return !entry.flaw.isEmpty(); });
    const Phrases troubles =
        timetable.troubles(clock.now().toTimeZone(clock.zone()).date(), clock.zone()).values();
    banner()->showMessage(m_hasFlaw ? Tone::Bad : Tone::Warning, troubles.value(0));
    acceptButton()->setEnabled(!m_hasFlaw && !m_workspace.isLocked());
}

void TimetableDialog::accept()
{
    if (m_hasFlaw)
        return;
    m_workspace.edit(windowTitle(), [this] { writeTo(m_workspace.site()); });
    FormDialog::accept();
}

} // namespace rackside::ui
