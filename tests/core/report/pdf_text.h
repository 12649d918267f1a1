// What an independent reader finds in a PDF.
#pragma once

#include "tests/support/programs.h"

namespace rackside::test {

// One string for each page, with single spaces between its words.
inline QStringList pagesOfPdf(const QByteArray &pdf)
{
    QStringList pages = QString::fromUtf8(runProgram("pdftotext", {"-raw", "-", "-"}, pdf).output)
                            .split('\f', Qt::SkipEmptyParts);
    for (QString &page : pages)
        page = page.simplified();
    return pages;
}

} // namespace rackside::test

#define VERIFY_HOLDS(text, ...)                                                                    \
    do {                                                                                           \
        const QString &checkedText = (text);                                                       \
        for (const QString &words : QStringList{__VA_ARGS__})                                      \
            QVERIFY2(checkedText.contains(words),                                                  \
                     qPrintable(words + " is not in " + checkedText));                             \
    } while (false)
