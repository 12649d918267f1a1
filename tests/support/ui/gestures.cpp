#include "tests/support/ui/gestures.h"

#include "app/demo/demo_site.h"
#include "core/sim/demo_rig.h"
#include "ui/common/theme.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QStandardPaths>

namespace rackside::test {

std::unique_ptr<QApplication> makeOffscreenApplication(int &argc, char **argv)
{
    if (thisSystem == System::Windows) // That platform finds no fonts there by itself.
        qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts");
    QStandardPaths::setTestModeEnabled(true); // Qt's file dialog keeps settings of its own.
    QApplication::setApplicationName("Rackside");
    QLocale::setDefault(QLocale::c());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    // The file's path cannot hold a colon, as a whole one on Windows would.
    const QString folder = QDir::currentPath();
    QDir::setCurrent(sourcePath("tests/support/ui"));
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=screens.json");
    auto application = std::make_unique<QApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QDir::setCurrent(folder);
    QApplication::setQuitOnLastWindowClosed(false);
    ui::applyTheme(ui::Theme::Dark);
    return application;
}

DemoRoom::DemoRoom(const QStringList &kinds, ui::Workspace::Kind kind)
{
    for (const QString &key : kinds.isEmpty() ? QStringList{QString()} : kinds) {
        if (const Result<> started = sim::startDemo(rig, key); !started)
            qFatal("%s", qPrintable(started.error().message.english()));
    }
    rack = std::make_unique<Rack>(site, demoKinds(rig), Rack::Options{&log});
    desk = std::make_unique<Desk>(*rack);
    workspace = std::make_unique<ui::Workspace>(*desk, folder.path(), kind);
    workspace->setSerialPorts([ports = demoSerialPorts(rig)] { return ports; });
    site.replace(demoSite(rig));
}

void showWindow(QWidget &window)
{
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not become active.");
}

QWidget *findWidget(const QWidget &root, const QString &name, const QMetaObject &type)
{
    QWidget *found = nullptr;
    const auto isThere = [&] {
        for (QWidget *widget : root.findChildren<QWidget *>(name)) {
            if (!found && widget->isVisible() && type.cast(widget))
                found = widget;
        }
        return found != nullptr;
    };
    if (!waitUntil(isThere))
        qFatal("No %s called \"%s\" is visible.", type.className(), qPrintable(name));
    return found;
}

void click(const QWidget &root, const QString &name)
{
    QWidget *widget = find(root, name);
    if (!waitUntil([widget] { return widget->isEnabled(); }))
        qFatal("\"%s\" stays disabled.", qPrintable(name));
    // A wide check box answers only on its box and its text.
    const QPoint place = widget->inherits("QCheckBox") || widget->inherits("QRadioButton")
                             ? QPoint(ui::spacing::medium, widget->height() / 2)
                             : widget->rect().center();
    QTest::mouseClick(widget, Qt::LeftButton, {}, place);
}

void trigger(const QWidget &root, const QString &name)
{
    QAction *found = nullptr;
    const auto isThere = [&] {
        for (QAction *action : root.findChildren<QAction *>(name))
            found = action->isEnabled() ? action : found;
        return found != nullptr;
    };
    if (!waitUntil(isThere))
        qFatal("No action called \"%s\" is enabled.", qPrintable(name));
    found->trigger();
}

void type(const QWidget &root, const QString &name, const QString &text)
{
    QWidget *widget = find(root, name);
    widget->setFocus();
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(widget, Qt::Key_Backspace);
    for (const QChar letter : text) {
        QKeyEvent press(QEvent::KeyPress, Qt::Key_unknown, {}, letter);
        QApplication::sendEvent(widget, &press);
    }
}

QDialog &openDialog()
{
    const auto dialog = [] { return qobject_cast<QDialog *>(QApplication::activeModalWidget()); };
    if (!waitUntil([&] { return dialog() != nullptr; }))
        qFatal("No dialog opened.");
    return *dialog();
}

void chooseFile(const QString &path)
{
    QDialog &dialog = openDialog();
    find<QLineEdit>(dialog, "fileNameEdit")->setText(path);
    dialog.accept();
}

QString visibleText(const QWidget &root)
{
    QStringList lines;
    for (const QLabel *label : root.findChildren<QLabel *>()) {
        if (label->isVisible())
            lines.append(label->text());
    }
    return lines.join('\n');
}

void screenshot(QWidget &window, const QString &name)
{
    const QString folder = qEnvironmentVariable("RACKSIDE_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
        ui::applyTheme(theme);
        QTest::qWait(100);
        const QString suffix = theme == ui::Theme::Dark ? "-dark.png" : "-light.png";
        window.grab().save(folder + '/' + name + suffix);
    }
}

} // namespace rackside::test
