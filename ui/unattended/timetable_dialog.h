// Edits the site's timetable, under a picture of the week that it makes.
#pragma once

#include "ui/common/prompts.h"
#include "ui/common/workspace.h"
#include "ui/unattended/week_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace rackside::ui {

class TimetableDialog : public FormDialog
{
    Q_OBJECT

public:
    TimetableDialog(QWidget *parent, Workspace &workspace);

    void accept() override;

private:
    struct Row
    {
        QWidget *widget;
        QJsonObject stored; // With any keys that this version does not know.
        QComboBox *scene;
        QComboBox *at;
        QList<QCheckBox *> days{};
    };

    void addRow(const Timetable::Entry &entry, const QJsonObject &stored);
    // Gives the site what is on the form.
    void writeTo(Site &site) const;
    void refresh();

    Workspace &m_workspace;
    QList<Row> m_rows;
    WeekView *m_week = new WeekView;
    QBoxLayout *m_list = makeColumn({stretch()});
    QLineEdit *m_latitude = named(new QLineEdit, "latitude", tr("Latitude"));
    QLineEdit *m_longitude = named(new QLineEdit, "longitude", tr("Longitude"));
    bool m_hasFlaw = false;
};

} // namespace rackside::ui
