// What every test uses: registration, waiting for a task, and the reference material.
#pragma once

#include "core/base/flow.h"
#include "core/base/system.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QtTest/qtest.h>

namespace rackside {

// For QCOMPARE.
inline char *toString(const Phrase &phrase)
{
    return QTest::toString(phrase.english());
}

} // namespace rackside

namespace rackside::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

bool registerTest(const char *sourceFile, TestFactory factory);

// `PROGRAM NAME [Qt Test arguments]` runs NAME_test.cpp; with no arguments, all of its folder.
// Returns 77, which CTest shows as skipped, if nothing failed but something could not be run.
int runTests(const QStringList &arguments);

void noteSkip();
bool runsInCi();

// Runs the event loop until the condition holds. Returns whether it came to.
[[nodiscard]] bool waitUntil(const std::function<bool()> &condition, Milliseconds limit = 30s);

template<typename T>
T await(Task<T> task, Milliseconds limit = 60s)
{
    QObject context;
    std::optional<T> result;
    whenDone(std::move(task), &context, [&result](const T &value) { result.emplace(value); });
    if (!waitUntil([&result] { return result.has_value(); }, limit))
        qFatal("A task did not end.");
    return std::move(*result);
}

// Bytes from hex digits, with or without spaces.
inline QByteArray hex(const QByteArray &digits)
{
    return QByteArray::fromHex(digits);
}

// Its name, which is "lo" on Linux.
QString loopbackAdapter();

// A path in the checkout.
QString sourcePath(const QString &relative);
// A path in the folder of captures and EDIDs beside the checkout.
QString sharedPath(const QString &relative = {});
bool hasSharedFolder();
QByteArray fileContent(const QString &path);
// The entries of captures/NAME.json.
QJsonArray captures(const QString &name);

} // namespace rackside::test

#define RACKSIDE_TEST(Class)                                                                       \
    const bool is##Class##Registered =                                                             \
        ::rackside::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define SKIP_VISIBLY(reason)                                                                       \
    do {                                                                                           \
        ::rackside::test::noteSkip();                                                              \
        QSKIP(reason);                                                                             \
    } while (false)

#define SKIP_ON_WINDOWS(reason)                                                                    \
    do {                                                                                           \
        if (::rackside::thisSystem == ::rackside::System::Windows)                                 \
            SKIP_VISIBLY(reason);                                                                  \
    } while (false)

#define REQUIRE_LINUX(reason)                                                                      \
    do {                                                                                           \
        if (::rackside::thisSystem != ::rackside::System::Linux)                                   \
            SKIP_VISIBLY(reason);                                                                  \
    } while (false)

#define REQUIRE_SHARED_FOLDER()                                                                    \
    do {                                                                                           \
        if (::rackside::test::hasSharedFolder())                                                   \
            break;                                                                                 \
        QVERIFY2(!::rackside::test::runsInCi(), "../shared is missing");                           \
        SKIP_VISIBLY("../shared is missing");                                                      \
    } while (false)

#define VERIFY_OK(expression)                                                                      \
    do {                                                                                           \
        const auto &checkedResult = (expression);                                                  \
        QVERIFY2(checkedResult,                                                                    \
                 checkedResult ? "" : qPrintable(checkedResult.error().message.english()));        \
    } while (false)

// The result is an error with this code, and its message contains these words.
#define VERIFY_ERROR(expression, errorCode, words)                                                 \
    do {                                                                                           \
        const auto &checkedResult = (expression);                                                  \
        QVERIFY2(!checkedResult, "it succeeded");                                                  \
        QVERIFY2(checkedResult.error().code == (errorCode)                                         \
                     && checkedResult.error().message.english().contains(words),                   \
                 qPrintable(checkedResult.error().message.english()));                             \
    } while (false)

#define VERIFY_SOON(condition) QVERIFY(::rackside::test::waitUntil([&] { return (condition); }))
