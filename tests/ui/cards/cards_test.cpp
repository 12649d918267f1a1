#include "tests/support/programs.h"
#include "tests/support/ui/gestures.h"
#include "ui/cards/card_dialog.h"
#include "ui/cards/card_window.h"

#include <QBackingStore>
#include <QComboBox>
#include <QScreen>

namespace rackside::test {

class CardsTest : public QObject
{
    Q_OBJECT

    static QScreen &screen() { return *QGuiApplication::primaryScreen(); }
    // What the window system is given. Offscreen, grabWindow() would cut a scaled window short.
    static QImage shown(const QWidget &window, QSize size)
    {
        const auto *buffer = dynamic_cast<const QImage *>(window.backingStore()->paintDevice());
        if (!buffer)
            return {};
        QImage pixels = buffer->copy({{}, size}).convertToFormat(QImage::Format_RGB32);
        pixels.setDevicePixelRatio(1);
        return pixels;
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void showsPixelForPixel()
    {
        const cards::Picture card =
            *cards::draw(cards::Pattern::Chequer, ui::pixelsOf(screen()) - QSize(3, 3));
        const QPointer window = new ui::CardWindow(nullptr, screen(), card);
        QVERIFY(window->isFullScreen());
        VERIFY_SOON(shown(*window, card.still.size()) == card.still);
        QTest::keyClick(window, Qt::Key_Escape);
        VERIFY_SOON(window.isNull());
    }

    void doesSoAtAnyScaling()
    {
        for (const QString factor : {"1.1", "1.25", "1.5", "1.75", "2"}) {
            qputenv("QT_SCALE_FACTOR", factor.toUtf8());
            const ProgramRun run = runProgram(QCoreApplication::applicationFilePath(),
                                              {"cards", "showsPixelForPixel"});
            qunsetenv("QT_SCALE_FACTOR");
            QVERIFY2(run.exitCode == 0, qPrintable(factor + run.output));
        }
    }

    void theDialogShowsMovesAndSavesCards()
    {
        QWidget parent;
        auto *dialog = new ui::CardDialog(&parent);
        dialog->show();
        type(*dialog, "size", "wide");
        VERIFY_SOON(visibleText(*dialog).contains("written like"));
        QVERIFY(!find(*dialog, "showCard")->isEnabled());
        type(*dialog, "size", "3456x1152");
        VERIFY_SOON(visibleText(*dialog).contains("cut off"));
        screenshot(*dialog, "cards");

        type(*dialog, "size", "400x200");
        find<QComboBox>(*dialog, "card")->setCurrentText("Moving bar");
        click(*dialog, "showCard");
        const QPointer moving = find(*dialog, "cardWindow");
        QImage white(1, 1, QImage::Format_RGB32);
        white.fill(Qt::white);
        for (const int x : {100, 300})
            VERIFY_SOON(shown(*moving, {400, 200}).copy(x, 10, 1, 1) == white);

        QImage map(30, 20, QImage::Format_RGB32);
        map.fill(Qt::darkCyan);
        dialog->offer("Pixel map", map);
        click(*dialog, "showCard");
        VERIFY_SOON(moving.isNull() && shown(*find(*dialog, "cardWindow"), map.size()) == map);
        click(*dialog, "hideCard");
        VERIFY_SOON(!dialog->findChild<ui::CardWindow *>());
        click(*dialog, "saveCard");
        chooseFile(m_folder.filePath("map.png"));
        VERIFY_SOON(visibleText(*dialog).contains("Saved as"));
        QCOMPARE(QImage(m_folder.filePath("map.png")), map);
    }
};

RACKSIDE_TEST(CardsTest)

} // namespace rackside::test

#include "cards_test.moc"
