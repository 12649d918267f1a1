#include "tests/support/test.h"
#include "ui/common/theme.h"

#include <QApplication>

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QLocale::setDefault(QLocale::c());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    rackside::ui::applyTheme(rackside::ui::Theme::Dark);
    return rackside::test::runTests(QApplication::arguments());
}
