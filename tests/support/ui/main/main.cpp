#include "tests/support/ui/gestures.h"

#include <QApplication>

int main(int argc, char **argv)
{
    const auto application = rackside::test::makeOffscreenApplication(argc, argv);
    return rackside::test::runTests(QApplication::arguments());
}
