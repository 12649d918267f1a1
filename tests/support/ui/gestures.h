// Drives real widgets as a user would, on the demo rig. A helper that cannot do what it is asked
// ends the test program, and says what it was looking for.
#pragma once

#include "app/kinds/kinds.h"
#include "core/sim/rig.h"
#include "tests/support/test.h"
#include "ui/common/workspace.h"

#include <QApplication>
#include <QDialog>
#include <QTemporaryDir>
#include <QtTest/qtest_widgets.h>

namespace rackside::test {

// With the dark theme, the C locale and Qt's own dialogs. Its screens are "desk", and what a task
// bar leaves of two more: "laptop" at 1366x768, and "small" at 1920x1080 and 200%, which is less
// than 1024x600.
std::unique_ptr<QApplication> makeOffscreenApplication(int &argc, char **argv);

// A workspace on running simulators: of all kinds, or of the kinds with these keys.
class DemoRoom
{
public:
    explicit DemoRoom(const QStringList &kinds = {},
                      ui::Workspace::Kind kind = ui::Workspace::Kind::Demo);

    sim::Rig rig;
    QTemporaryDir folder;
    TrafficLog log;
    Site site;
    std::unique_ptr<Rack> rack;
    std::unique_ptr<Desk> desk;
    std::unique_ptr<ui::Workspace> workspace;
};

// Shows a window at the size of a technician's laptop.
void showWindow(QWidget &window);

// Waits for a visible widget with this object name and type.
QWidget *findWidget(const QWidget &root, const QString &name, const QMetaObject &type);
template<typename Widget = QWidget>
Widget *find(const QWidget &root, const QString &name)
{
    return static_cast<Widget *>(findWidget(root, name, Widget::staticMetaObject));
}

// Waits until it is enabled, then clicks its middle.
void click(const QWidget &root, const QString &name);
// The same for an entry of a menu.
void trigger(const QWidget &root, const QString &name);
// Replaces the text of a line edit, a spin box or an editable combo box. Presses no Enter.
void type(const QWidget &root, const QString &name, const QString &text);
// Waits for a modal dialog.
QDialog &openDialog();
// Answers the file dialog that is opening.
void chooseFile(const QString &path);
// The text of every visible label.
QString visibleText(const QWidget &root);

// Saves NAME-dark.png and NAME-light.png, if RACKSIDE_SCREENSHOTS names a folder.
void screenshot(QWidget &window, const QString &name);

// For a test that goes past the desk.
template<typename Client>
Client *clientOf(const Rack &rack, const QString &id)
{
    return qobject_cast<Client *>(rack.device(id));
}

} // namespace rackside::test
