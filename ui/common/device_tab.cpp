#include "ui/common/device_tab.h"

#include "ui/common/connection_header.h"
#include "ui/common/device_dialog.h"
#include "ui/common/icons.h"

#include <QListView>
#include <QStackedWidget>

namespace rackside::ui {

DeviceTab::DeviceTab(Workspace &workspace, const QString &kind, const QString &whatToPlugIn)
    : m_workspace(workspace), m_kind(kind), m_model(workspace, kind), m_side(new QWidget),
      m_list(new QListView), m_stack(new QStackedWidget), m_mainLayout(new QHBoxLayout),
      m_emptyPageButtons(new QHBoxLayout), m_add(makeButton("add", tr("Add…"), icon("add"))),
      m_addFirst(makeButton("addFirst", tr("Add device…"), icon("add"))),
      m_remove(makeButton("remove", {}, icon("remove")))
{
    m_list->setObjectName("devices");
    m_list->setAccessibleName(tr("Devices"));
    m_list->setModel(&m_model);
    m_list->setUniformItemSizes(true);
    m_list->setIconSize(QSize(1, 1) * fontMetrics().height());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedWidth(26 * fontMetrics().averageCharWidth());
    m_remove->setAccessibleName(tr("Remove the device"));
    m_remove->setToolTip(m_remove->accessibleName());
    m_stack->addWidget(makeEmptyPage(whatToPlugIn));

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_add, 1);
    buttons->addWidget(m_remove);
    auto *side = new QVBoxLayout(m_side);
    side->setContentsMargins({});
    side->addWidget(m_list);
    side->addLayout(buttons);
    m_mainLayout->addWidget(m_stack, 1);
    auto *row = new QHBoxLayout(this);
    row->setSpacing(spacing::medium + spacing::small);
    side->setSpacing(spacing::medium);
    row->addWidget(m_side);
    row->addLayout(m_mainLayout, 1);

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

QWidget *DeviceTab::makeEmptyPage(const QString &whatToPlugIn)
{
    auto *picture = new IconLabel(4);
    picture->setIcon(icon(m_kind, Tone::Muted));
    QLabel *advice = makeHint(whatToPlugIn);
    advice->setAlignment(Qt::AlignCenter);
    QPushButton *demo = makeButton("demo", tr("Try the demo"), icon("play"));
    connect(demo, &QPushButton::clicked, &m_workspace, &Workspace::demoRequested);
    m_emptyPageButtons->addWidget(m_addFirst);
    m_emptyPageButtons->addWidget(demo);

    auto *column = new QVBoxLayout;
    column->setSpacing(spacing::large);
    column->addStretch(2);
    column->addWidget(picture, 0, Qt::AlignHCenter);
    column->addWidget(makeHeading(tr("No device yet"), 1.35), 0, Qt::AlignHCenter);
    column->addWidget(advice);
    column->addLayout(m_emptyPageButtons);
    column->setAlignment(m_emptyPageButtons, Qt::AlignHCenter);
    column->addStretch(3);
    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->addStretch(1);
    centred->addLayout(column, 2);
    centred->addStretch(1);
    demo->setHidden(m_workspace.isDemo());
    return page;
}

void DeviceTab::replaceList(QBoxLayout *buttonRow)
{
    buttonRow->addWidget(m_add);
    buttonRow->addWidget(m_remove);
    m_side->hide();
}

QString DeviceTab::selectedId() const
{
    return m_model.idAt(m_list->currentIndex());
}

void DeviceTab::select(const QString &id)
{
    m_list->setCurrentIndex(m_model.indexOf(id));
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
    // Pages are made only when they are seen, so a large site opens as quickly as a small one.
    if (!m_pages.contains(id) && isVisible()) {
        auto *header = new ConnectionHeader(m_workspace, id);
        connect(header, &ConnectionHeader::editRequested, this, [this, id] { editDevice(id); });
        auto *page = new QWidget;
        auto *column = new QVBoxLayout(page);
        column->setContentsMargins({});
        column->addWidget(header);
        column->addWidget(createPage(id), 1);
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
    m_remove->setEnabled(unlocked && !selectedId().isEmpty());
}

void DeviceTab::addDevice()
{
    openDialog({.id = {}, .kind = m_kind});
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
