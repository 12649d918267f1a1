// The checklist of where a picture stops, each failing step with its remedy.
#pragma once

#include "core/tfvep/diagnosis.h"
#include "ui/common/banner.h"

namespace rackside::ui {

class DiagnosisCard : public Card
{
    Q_OBJECT

public:
    // Its button is called "web".
    explicit DiagnosisCard(bool isDemo);

    void showChecks(const QHostAddress &unit, const QList<tfvep::Check> &checks);
    // What else the unit has told. Null if it has not been heard.
    void showDetails(const tfvep::Unit *unit);

private:
    struct Line
    {
        IconLabel *mark;
        QLabel *title;
        QLabel *finding;
        QLabel *remedy;
    };

    void openWebPage(bool isDemo);

    QHostAddress m_unit;
    QList<tfvep::Check> m_shown;
    QList<Line> m_lines;
    Banner *m_banner = new Banner;
    QLabel *m_details = named(makeHint(), "details");
};

} // namespace rackside::ui
