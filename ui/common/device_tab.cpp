#include "ui/common/device_tab.h"

#include "ui/common/connection_header.h"
#include "ui/common/device_dialog.h"

#include <QSettings>
#include <QSplitter>

namespace rackside::ui {

DeviceTab::DeviceTab(Workspace &workspace, const QString &kind, const QString &whatToPlugIn)
    : m_workspace(workspace), m_kind(kind), m_model(workspace, kind)
{
    m_list->setModel(&m_model);
    m_list->setItemDelegate(new DeviceListDelegate(m_list));
    allowRenaming(*m_list);
    m_list->setUniformItemSizes(true);
    m_list->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_remove->setAccessibleName(tr("Remove the device"));
    m_remove->setToolTip(m_remove->accessibleName());
    m_stack->addWidget(makeEmptyPage(whatToPlugIn));

    m_mainLayout->addWidget(m_stack, 1);
    setLayout(makeRow({makeSplitter()}));

    connect(m_find, &QPushButton::clicked, &workspace, &Workspace::findRequested);
    connect(m_add, &QPushButton::clicked, this, &DeviceTab::addDevice);
    connect(m_addFirst, &QPushButton::clicked, this, &DeviceTab::addDevice);
    connect(m_remove, &QPushButton::clicked, this, &DeviceTab::removeSelected);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, [this] {
        showSelected();
        Q_EMIT selectionChanged();
    });
    connect(&m_model, &QAbstractItemModel::rowsInserted, this, [this] {
        if (!m_list->currentIndex().isValid())
            m_list->setCurrentIndex(m_model.index(0));
    });
    connect(&workspace.rack(), &Rack::clientAboutToGo, this,
            [this](const QString &id) { delete m_pages.take(id); });
    connect(&workspace.rack(), &Rack::clientAdded, this, &DeviceTab::showSelected);
    connect(&workspace, &Workspace::lockChanged, this, &DeviceTab::updateButtons);
    m_list->setCurrentIndex(m_model.index(0));
    updateButtons();
}

DeviceTab::~DeviceTab()
{
    m_list->selectionModel()->disconnect(this);
}

// The list keeps the width that the user gives it, also in the next run.
QWidget *DeviceTab::makeSplitter()
{
    auto *splitter = named(new QSplitter, "listSplitter");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(spacing::medium + spacing::small);
    splitter->addWidget(layOut(m_side, makeColumn({m_list, makeRow({{m_add, 1}, m_remove})})));
    splitter->addWidget(layOut(new QWidget, m_mainLayout));
    splitter->setStretchFactor(1, 1);
    const QString key = "list-width/" + m_kind;
    const int usual = std::min(26 * fontMetrics().averageCharWidth(), roomFor(*this).width() / 7);
    splitter->setSizes({m_workspace.settings().value(key, usual).toInt(), 1});
    connect(splitter, &QSplitter::splitterMoved, this,
            [this, key] { m_workspace.settings().setValue(key, m_side->width()); });
    return splitter;
}

QWidget *DeviceTab::makeEmptyPage(const QString &whatToPlugIn)
{
    auto *picture = new IconLabel(4);
    picture->setIcon(icon(m_kind, Tone::Muted));
    QLabel *advice = makeHint(whatToPlugIn);
    advice->setAlignment(Qt::AlignCenter);
    m_find->setFont(scaledFont(font(), 1, true));
    QPushButton *demo = makeButton("demo", tr("Try the demo"), icon("play"));
    connect(demo, &QPushButton::clicked, &m_workspace, &Workspace::demoRequested);
    addAll(m_emptyPageButtons, {m_find, m_addFirst, demo});

    QBoxLayout *column = makeColumn({stretch(2),
                                     {picture, 0, Qt::AlignHCenter},
                                     {makeHeading(tr("No device yet"), 1.35), 0, Qt::AlignHCenter},
                                     advice,
                                     m_emptyPageButtons,
                                     stretch(3)});
    column->setSpacing(spacing::large);
    column->setAlignment(m_emptyPageButtons, Qt::AlignHCenter);
    auto *page = new QWidget;
    page->setLayout(makeRow({stretch(1), {column, 2}, stretch(1)}));
    demo->setHidden(m_workspace.isDemo());
    return scrolling(page);
}

void DeviceTab::replaceList(QBoxLayout *buttonRow)
{
    addAll(buttonRow, {m_add, m_remove});
    m_side->hide();
}

void DeviceTab::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    showSelected();
}

void DeviceTab::showSelected()
{
    updateButtons();
    const QString id = selectedId();
    if (!m_workspace.rack().device(id)) {
        m_stack->setCurrentIndex(0);
        return;
    }
    if (isVisible())
        m_workspace.chooseScreen(id);
    // Pages are made only when they are seen, so a large site opens as quickly as a small one.
    if (!m_pages.contains(id) && isVisible()) {
        auto *header = new ConnectionHeader(m_workspace, id);
        connect(header, &ConnectionHeader::editRequested, this, [this, id] { editDevice(id); });
        QWidget *content = layOut(new QWidget, makeColumn({header, {createPage(id), 1}}));
        QWidgetList banners;
        for (Banner *banner : (floatsBanners() ? content : header)->findChildren<Banner *>()) {
            if (!banner->staysInPlace())
                banners.prepend(banner);
        }
        QWidget *page = withOverlay(content, banners);
        m_stack->addWidget(page);
        m_pages.insert(id, page);
    }
    if (QWidget *page = m_pages.value(id))
        m_stack->setCurrentWidget(page);
}

void DeviceTab::updateButtons()
{
    const bool unlocked = !m_workspace.isLocked();
    m_add->setEnabled(unlocked);
    m_addFirst->setEnabled(unlocked);
    m_find->setEnabled(unlocked);
    m_remove->setEnabled(unlocked && !selectedId().isEmpty());
}

void DeviceTab::editDevice(const QString &id)
{
    if (const std::optional<DeviceEntry> entry = m_workspace.site().device(id))
        openDialog(*entry);
}

void DeviceTab::openDialog(const DeviceEntry &entry)
{
    auto *dialog = new DeviceDialog(this, m_workspace, entry);
    connect(dialog, &DeviceDialog::saved, this, &DeviceTab::select);
    prepareDialog(*dialog);
    dialog->open();
}

void DeviceTab::removeSelected()
{
    const std::optional<DeviceEntry> entry = m_workspace.site().device(selectedId());
    if (!entry)
        return;
    const Question question{tr("Remove Device"),
                            tr("Remove \"%1\" and its settings from this site? The device itself "
                               "is not changed.")
                                .arg(entry->name),
                            tr("Remove")};
    confirm(this, question, [this, id = entry->id] {
        m_workspace.edit(tr("Remove Device"), [&] { m_workspace.site().removeDevice(id); });
    });
}

} // namespace rackside::ui
