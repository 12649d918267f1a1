#include "core/base/tr.h"
#include "ui/common/banner.h"
#include "ui/common/prompts.h"
#include "ui/common/time_plot.h"
#include "ui/wall/wall_dialogs.h"

#include <QComboBox>

namespace rackside::ui {
namespace {

void loadPlot(TimePlot *plot, Banner *banner, Journal &journal, const QString &id,
              const QString &series, const QDateTime &since)
{
    // An answer to an earlier choice may come last.
    const QString choice = series + since.toString(Qt::ISODateWithMs);
    plot->setProperty("choice", choice);
    banner->watch(
        journal.read([=](JournalReader &reader) { return reader.series(id, series, since); }),
        [=](const QList<QPointF> &points) {
            if (plot->property("choice") == choice)
                plot->setPoints(points, since);
        });
}

} // namespace

void openHealthHistory(QWidget *parent, Workspace &workspace, const QString &id,
                       const std::optional<mctrl::CabinetPlace> &first)
{
    const mctrl::Client &wall = *workspace.rack().client<mctrl::Client>(id);
    auto *dialog =
        new FormDialog(parent, Tr::tr("History of %1").arg(wall.name()), Tr::tr("Close"));
    dialog->setObjectName("healthHistory");
    dialog->cancelButton()->hide();

    auto *cabinet = named(new QComboBox, "cabinet", Tr::tr("Cabinet"));
    QList<std::optional<mctrl::CabinetPlace>> places{std::nullopt};
    cabinet->addItem(Tr::tr("The wall's worst"));
    for (const mctrl::Port port : mctrl::Port::all()) {
        for (int position = 1; position <= wall.state().cabinets[port.index()].size(); ++position) {
            places.append(mctrl::CabinetPlace{port, position});
            cabinet->addItem(mctrl::placeText({port, position}));
            if (first && first->port == port && first->position == position)
                cabinet->setCurrentIndex(cabinet->count() - 1);
        }
    }
    auto *period = named(new QComboBox, "period", Tr::tr("Period"));
    period->addItem(Tr::tr("Last hour"), 1);
    period->addItem(Tr::tr("Last day"), 24);
    period->addItem(Tr::tr("Last week"), 7 * 24);
    period->addItem(Tr::tr("Last 30 days"), 30 * 24);

    constexpr Milliseconds gap = JournalKeeper::longestBetweenSamples * 3 / 2;
    auto *celsius = new TimePlot(Tr::tr("Temperature"), "°C", wall.settings().hotCelsius, gap);
    auto *volts = new TimePlot(Tr::tr("Voltage"), "V", wall.settings().lowVolts, gap);
    dialog->form()->addRow(makeRow({cabinet, period, stretch()}));
    dialog->form()->addRow(named(celsius, "celsius"));
    dialog->form()->addRow(named(volts, "volts"));

    const auto reload = [=, &workspace] {
        const QDateTime since =
            QDateTime::currentDateTime().addSecs(-3600 * period->currentData().toLongLong());
        const std::optional<mctrl::CabinetPlace> &place = places[cabinet->currentIndex()];
        workspace.watch().keeper().takeSamples();
        loadPlot(celsius, dialog->banner(), workspace.watch().journal(), id,
                 mctrl::celsiusSeries(place), since);
        loadPlot(volts, dialog->banner(), workspace.watch().journal(), id,
                 mctrl::voltsSeries(place), since);
    };
    for (const QComboBox *list : {cabinet, period})
        QObject::connect(list, &QComboBox::currentIndexChanged, dialog, reload);
    auto *timer = new QTimer(dialog);
    timer->callOnTimeout(dialog, reload);
    timer->start(30s);
    reload();
    dialog->resize(130 * dialog->fontMetrics().averageCharWidth(),
                   38 * dialog->fontMetrics().height());
    dialog->show(); // Not modal, so that Blackout stays within reach.
}

} // namespace rackside::ui
