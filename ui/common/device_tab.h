// What every tab has: the list of its devices, and for the selected one the connection header
// and a page of controls. With no device it says what to plug in.
#pragma once

#include "ui/common/device_list_model.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QListView>
#include <QStackedWidget>
#include <QWidget>

namespace rackside::ui {

class DeviceDialog;

class DeviceTab : public QWidget
{
    Q_OBJECT

public:
    ~DeviceTab() override;

    const QString &kind() const { return m_kind; }
    QString selectedId() const { return m_model.idAt(m_list->currentIndex()); }
    void select(const QString &id) { m_list->setCurrentIndex(m_model.indexOf(id)); }

    // Brings up this device, or one whose panel opens from this tab.
    virtual void reveal(const QString &id) { select(id); }
    // Opens the dialog for a new device.
    void addDevice() { openDialog({.id = {}, .kind = m_kind}); }
    void editDevice(const QString &id);
    // For one of its kind that was just found and added.
    virtual void welcome(const QString &id) { select(id); }
    // Entries for the Devices menu. Asked for once.
    virtual QList<QAction *> menuActions() { return {}; }
    // Takes back a change to the selected device, and its text names that. Null if there is none.
    virtual QAction *undoAction() { return nullptr; }
    // Why closing the window now would do harm, such as an upload under way; or empty.
    virtual QString reasonToStayOpen() const { return {}; }

Q_SIGNALS:
    void selectionChanged();
    // The user has made a change that undoAction() can take back.
    void changedUndoably();

protected:
    // Its list is called "devices", its buttons "add" and "remove".
    DeviceTab(Workspace &workspace, const QString &kind, const QString &whatToPlugIn);

    // Called when a device is first shown.
    virtual QWidget *createPage(const QString &id) = 0;
    // Whether the page's banners lie over its foot, as the header's does, and not among its
    // controls.
    virtual bool floatsBanners() const { return false; }
    // For the dialog that adds or edits a device, before it opens.
    virtual void prepareDialog(DeviceDialog & /*dialog*/) {}

    Workspace &workspace() const { return m_workspace; }
    // Holds the device's header and page, left to right, with a stretch of 1. A tab may insert a
    // widget of its own, or change the direction.
    QBoxLayout *mainLayout() const { return m_mainLayout; }
    // The row with Find devices and Try the demo, on the page that stands for no device.
    QBoxLayout *emptyPageButtons() const { return m_emptyPageButtons; }

    // For a tab that lists its devices itself: hides the list, and moves its buttons to this row.
    void replaceList(QBoxLayout *buttonRow);

    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeEmptyPage(const QString &whatToPlugIn);
    QWidget *makeSplitter();
    void openDialog(const DeviceEntry &entry);
    void removeSelected();
    void showSelected();
    void updateButtons();

    Workspace &m_workspace;
    QString m_kind;
    DeviceListModel m_model;
    QWidget *m_side = new QWidget;
    QListView *m_list = named(new QListView, "devices", tr("Devices"));
    QStackedWidget *m_stack = new QStackedWidget;
    QBoxLayout *m_mainLayout = new QHBoxLayout;
    QBoxLayout *m_emptyPageButtons = new QHBoxLayout;
    QPushButton *m_add = makeButton("add", tr("Add…"), icon("add"));
    QPushButton *m_find = makeButton("find", tr("Find devices…"), icon("scan"));
    QPushButton *m_addFirst = makeButton("addFirst", tr("Add device…"), icon("add"));
    QPushButton *m_remove = makeButton("remove", {}, icon("remove"));
    QHash<QString, QWidget *> m_pages;
};

} // namespace rackside::ui
