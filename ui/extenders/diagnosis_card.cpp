#include "ui/extenders/diagnosis_card.h"

#include "ui/common/icons.h"

#include <QDesktopServices>
#include <QGridLayout>
#include <QUrl>

namespace rackside::ui {

DiagnosisCard::DiagnosisCard(bool isDemo) : Card(tr("Diagnosis"))
{
    QPushButton *web = makeButton("web", tr("Web page"), icon("web"));
    web->setToolTip(tr("Open the unit's own settings in the browser"));
    connect(web, &QPushButton::clicked, this, [this, isDemo] { openWebPage(isDemo); });
    titleRow()->addWidget(web);

    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(spacing::small);
    grid->setColumnStretch(2, 1);
    for (int step = 0; step <= static_cast<int>(tfvep::Step::Frames); ++step) {
        const Line line{new IconLabel, new QLabel, new ElidedLabel, new QLabel};
        line.finding->setForegroundRole(QPalette::PlaceholderText);
        line.finding->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        line.remedy->setWordWrap(true);
        line.remedy->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(line.mark, 2 * step, 0);
        grid->addWidget(line.title, 2 * step, 1);
        grid->addWidget(line.finding, 2 * step, 2);
        grid->addWidget(line.remedy, 2 * step + 1, 1, 1, 2);
        m_lines.append(line);
    }
    addAll(body(), {m_banner, grid, m_details, stretch()});
}

void DiagnosisCard::showDetails(const tfvep::Unit *unit)
{
    QStringList parts;
    if (unit) {
        for (const auto &[label, value] : unit->details())
            parts.append(QString("%1: %2").arg(label, value).replace(' ', QChar::Nbsp));
    }
    m_details->setText(parts.join(" · "));
    m_details->setHidden(parts.isEmpty());
}

void DiagnosisCard::showChecks(const QHostAddress &unit, const QList<tfvep::Check> &checks)
{
    m_unit = unit;
    if (std::exchange(m_shown, checks) == checks)
        return;
    for (const tfvep::Check &check : checks) {
        const Line &line = m_lines[static_cast<int>(check.step)];
        const bool failed = check.verdict == tfvep::Verdict::Failed;
        if (check.verdict == tfvep::Verdict::Passed)
            line.mark->setIcon(icon("check", Tone::Good), tr("Passed"));
        else if (failed)
            line.mark->setIcon(icon("error", Tone::Bad), tr("Failed"));
        else
            line.mark->setIcon(markIcon(Certainty::Unknown), tr("Not known yet"));
        line.title->setText(check.title());
        line.title->setFont(scaledFont(font(), 1, failed));
        line.finding->setText(check.finding);
        line.remedy->setText(check.remedy);
        line.remedy->setForegroundRole(failed ? QPalette::WindowText : QPalette::PlaceholderText);
        line.remedy->setHidden(check.remedy.isEmpty());
    }
}

void DiagnosisCard::openWebPage(bool isDemo)
{
    const QString address = "http://" + m_unit.toString() + '/';
    if (isDemo) {
        m_banner->showMessage(
            Tone::Accent,
            tr("A real unit's page would open at %1. The demo's units have none.").arg(address));
    } else if (m_unit.isNull() || !QDesktopServices::openUrl(QUrl(address))) {
        m_banner->showMessage(Tone::Bad, tr("No browser started. Open %1 yourself.").arg(address));
    }
}

} // namespace rackside::ui
