#include "ui/shell/traffic_dock.h"

#include "core/base/files.h"
#include "ui/common/prompts.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

namespace rackside::ui {

TrafficDock::TrafficDock(TrafficLog &log) : QDockWidget(tr("Traffic")), m_model(log)
{
    setObjectName("traffic");
    setFeatures(DockWidgetClosable | DockWidgetMovable | DockWidgetFloatable);
}

void TrafficDock::showEvent(QShowEvent *event)
{
    if (!widget())
        setWidget(makeContent());
    m_model.setFollowing(!m_pause->isChecked());
    QDockWidget::showEvent(event);
}

void TrafficDock::hideEvent(QHideEvent *event)
{
    m_model.setFollowing(false);
    QDockWidget::hideEvent(event);
}

QWidget *TrafficDock::makeContent()
{
    auto *filter = named(new QLineEdit, "filter");
    filter->setPlaceholderText(tr("Filter by device, meaning or bytes"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    auto *routine = named(new QCheckBox(tr("Show polling")), "routine");
    m_pause = makeButton("pause", tr("Pause"));
    m_pause->setCheckable(true);
    QPushButton *copy = makeButton("copy", tr("Copy"));
    QPushButton *save = makeButton("export", tr("Export…"));
    QPushButton *clear = makeButton("clear", tr("Clear"));
    auto *banner = new Banner;
    setUpTable();

    const auto applyFilter = [=, this] { m_model.setFilter(filter->text(), routine->isChecked()); };
    connect(filter, &QLineEdit::textChanged, this, applyFilter);
    connect(routine, &QCheckBox::toggled, this, applyFilter);
    connect(m_pause, &QPushButton::toggled, this, [this](bool on) { m_model.setFollowing(!on); });
    connect(copy, &QPushButton::clicked, this, &TrafficDock::copyRows);
    connect(clear, &QPushButton::clicked, &m_model, &TrafficModel::clear);
    // The rows that pass the filter, as text.
    const auto exportTo = [this, banner](const QString &path) {
        banner->watchWork([path, rows = m_model.rows()] {
            return writeFile(path, trafficText(rows, Voice::shown()).toUtf8());
        });
    };
    connect(save, &QPushButton::clicked, this, [this, exportTo] {
        chooseFileToSave(this, tr("Export Traffic"), tr("Text files (*.txt)"), "traffic.txt",
                         exportTo);
    });

    QBoxLayout *row = makeRow({{filter, 1}, routine, m_pause, copy, save, clear});
    return layOut(new QWidget, makeColumn({row, banner, m_table}),
                  {spacing::medium, spacing::small, spacing::medium, 0});
}

void TrafficDock::setUpTable()
{
    m_table = makeTable("trafficTable", tr("Traffic"), m_model, {16, 22, 13, 58});
    shortenInTheMiddle(*m_table, TrafficModel::DeviceColumn);
    QAction *copy =
        m_table->addAction(tr("Copy"), QKeySequence::Copy, this, &TrafficDock::copyRows);
    copy->setShortcutContext(Qt::WidgetShortcut);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);

    // It stays at the newest row, unless the user has scrolled up.
    QScrollBar *bar = m_table->verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, bar, [bar, end = 0](int, int maximum) mutable {
        if (bar->value() >= std::exchange(end, maximum))
            bar->setValue(maximum);
    });
}

void TrafficDock::copyRows() const
{
    QModelIndexList selected = m_table->selectionModel()->selectedRows();
    std::sort(selected.begin(), selected.end());
    QList<TrafficEntry> entries;
    for (const QModelIndex &index : std::as_const(selected))
        entries.append(m_model.rows()[index.row()]);
    QGuiApplication::clipboard()->setText(
        trafficText(entries.isEmpty() ? m_model.rows() : entries, Voice::shown()));
}

} // namespace rackside::ui
