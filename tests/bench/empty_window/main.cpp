// The baseline for the panel's start: a window of its size with four empty tabs.
#include <QApplication>
#include <QMainWindow>
#include <QTabWidget>

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    auto *tabs = new QTabWidget;
    for (const char *title : {"One", "Two", "Three", "Four"})
        tabs->addTab(new QWidget, title);
    window.setCentralWidget(tabs);
    window.resize(1280, 700);
    window.show();
    return QApplication::exec();
}
