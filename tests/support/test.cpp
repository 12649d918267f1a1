#include "tests/support/test.h"

#include "core/link/adapter.h"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdio>
#include <map>

namespace rackside::test {
namespace {

constexpr int skippedExitCode = 77;
bool anySkipped = false;

std::map<QString, TestFactory> &registry()
{
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char *sourceFile, TestFactory factory)
{
    const QString name = QFileInfo(sourceFile).baseName().section("_test", 0, -2);
    return registry().emplace(name, std::move(factory)).second;
}

int runTests(const QStringList &arguments)
{
    const QString wanted = arguments.value(1);
    if (!wanted.isEmpty() && !registry().contains(wanted)) {
        std::fprintf(stderr, "This program has no test called %s.\n", qPrintable(wanted));
        return EXIT_FAILURE;
    }
    // No test, nor any program that it runs, touches the user's own data or desktop.
    const QTemporaryDir dataHome;
    qputenv("XDG_DATA_HOME", dataHome.path().toUtf8());
    qputenv("RACKSIDE_DATA", dataHome.filePath("Rackside").toLocal8Bit());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=/dev/null");
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/dev/null");
    // Qt 6.4's crash handler calls itself without end after an abort.
    const QStringList forQt = QStringList{arguments.first(), "-nocrashhandler"} + arguments.mid(2);
    bool anyFailed = false;
    for (const auto &[name, factory] : registry()) {
        if (wanted.isEmpty() || name == wanted)
            anyFailed |= QTest::qExec(factory().get(), forQt) != 0;
    }
    if (anyFailed)
        return EXIT_FAILURE;
    return anySkipped ? skippedExitCode : EXIT_SUCCESS;
}

void noteSkip()
{
    anySkipped = true;
}

bool runsInCi()
{
    return qgetenv("CI") == "true";
}

bool waitUntil(const std::function<bool()> &condition, Milliseconds limit)
{
    QTimer wakeUp; // For conditions that another thread or process fulfils.
    wakeUp.start(10ms);
    const Clock::time_point deadline = Clock::now() + limit;
    while (!condition()) {
        if (Clock::now() > deadline)
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

QString loopbackAdapter()
{
    return findAdapter("127.0.0.1")->name;
}

QString sourcePath(const QString &relative)
{
    return QDir::cleanPath(QString(RACKSIDE_SOURCE_DIR) + '/' + relative);
}

QString sharedPath(const QString &relative)
{
    return sourcePath("../shared/" + relative);
}

bool hasSharedFolder()
{
    return QFileInfo(sharedPath("captures")).isDir();
}

QByteArray fileContent(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonArray captures(const QString &name)
{
    return QJsonDocument::fromJson(fileContent(sharedPath("captures/" + name + ".json"))).array();
}

} // namespace rackside::test
