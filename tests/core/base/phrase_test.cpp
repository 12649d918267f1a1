#include "core/base/advice.h"
#include "core/base/files.h"
#include "core/base/languages.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QTranslator>

namespace rackside::test {

class PhraseTest : public QObject
{
    Q_OBJECT

    static auto germanWindow()
    {
        const QLocale before;
        QLocale::setDefault(QLocale("de"));
        for (QTranslator *catalogue : cataloguesOf("de"))
            QCoreApplication::installTranslator(catalogue);
        return qScopeGuard([before] {
            for (QTranslator *catalogue : cataloguesOf("de"))
                QCoreApplication::removeTranslator(catalogue);
            QLocale::setDefault(before);
        });
    }

private Q_SLOTS:
    void oneErrorReachesEachListenerInTheirLanguage()
    {
        const auto window = germanWindow();
        const Phrase message = readFile(".", 1).error().message;
        QCOMPARE(message.english(), "Cannot read .: it is a folder.");
        QCOMPARE(message.in({"en"}), message.english());
        QVERIFY(message.shown().contains("Ordner"));
        QCOMPARE(message.in({"de"}), message.shown());
        QVERIFY(message.in({"zh_CN"}).contains("文件夹"));
    }

    void aNameIsNeverTranslated()
    {
        QCOMPARE(Tr::tr("Off").in({"de"}), "Aus");
        QCOMPARE(Phrase("%1: %2").arg("Off", Tr::tr("Off")).in({"de"}), "Off: Aus");
        QCOMPARE(("Off " + Tr::tr("Off") + '.').in({"de"}), "Off Aus.");
    }

    void argumentsAreKeptAndFilledInAsByQString()
    {
        QByteArray name = "%2";
        const Phrase both = Phrase("%1 %2").arg(name.constData(), QString("b"));
        name.fill('x');
        QCOMPARE(both, "%2 b");
        QCOMPARE(Phrase("%1 %2").arg(7, 2, 10, QChar('0')).arg(0.25, 0, 'f', 3), "07 0.250");
    }

    void numbersFollowTheListener()
    {
        const auto window = germanWindow();
        const Phrase level = percentText(1, 255);
        QCOMPARE(level.english(), "0.4%");
        QCOMPARE(level.shown(), "0,4%");
        QCOMPARE(level.in({"zh_CN"}), "0.4%");
        QCOMPARE(Phrase::dataSize(1536, 1).in({"de"}), "1,5 KiB");
    }

    void listsAndChangesAreWordedLate()
    {
        const Phrases parts{Tr::tr("Off"), {}, "HDMI", Tr::tr("Off")};
        const Phrase list = joined(withoutRepeats(parts), ", ");
        QCOMPARE(list, "Off, HDMI");
        QCOMPARE(list.mapped([](const QString &text) { return text.toUpper(); }).in({"de"}),
                 "AUS, HDMI");
        QVERIFY(!list.isEmpty() && joined({Phrase(), Phrase()}, ", ").isEmpty());
    }

    void aLongListIsCutAfterThreeNames()
    {
        QCOMPARE(firstFewOf({"A", "B", "C"}), "A, B, C");
        QCOMPARE(firstFewOf({"A", "B", "%2", "D", "E"}), "A, B, %2 and 2 more");
    }

    void qtsCausesAreEnglishUntilTheyAreWorded()
    {
        if (cataloguesOf("de").last()->isEmpty())
            SKIP_VISIBLY("Qt's translations are not installed");
        const auto window = germanWindow();
        QJsonParseError fault;
        QJsonDocument::fromJson("[", &fault);
        const Phrase cause = asClause(fault.errorString());
        QCOMPARE(cause.english(), "unterminated array");
        QVERIFY(cause.shown() != cause.english());
        QCOMPARE(cause.in({"de"}), cause.shown());
    }
};

RACKSIDE_TEST(PhraseTest)

} // namespace rackside::test

#include "phrase_test.moc"
