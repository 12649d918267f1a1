#include "tests/ui/shell/panel.h"
#include "ui/help/manual_view.h"

#include <QAbstractButton>
#include <QDirIterator>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>

namespace rackside::test {

class ManualTest : public QObject
{
    Q_OBJECT

    static QList<QTextCharFormat> piecesOf(const ui::ManualView &view)
    {
        QList<QTextCharFormat> pieces;
        for (QTextBlock block = view.document()->begin(); block.isValid(); block = block.next()) {
            for (auto piece = block.begin(); !piece.atEnd(); ++piece)
                pieces.append(piece.fragment().charFormat());
        }
        return pieces;
    }

private Q_SLOTS:
    void everyPageIsReachedAndEveryLinkAndPictureIsThere()
    {
        ui::ManualView view;
        QList<QUrl> pages{ui::ManualView::urlOf("README.md")};
        QSet<QUrl> anchors;
        QSet<QUrl> links;
        QStringList faults;
        for (qsizetype next = 0; next < pages.size(); ++next) {
            const QUrl page = pages[next];
            view.setSource(page);
            for (const QTextCharFormat &piece : piecesOf(view)) {
                for (const QString &name : piece.anchorNames())
                    anchors.insert(page.resolved('#' + name));
                const QUrl link = page.resolved(piece.isImageFormat() ? piece.toImageFormat().name()
                                                                      : piece.anchorHref());
                const QUrl file = link.adjusted(QUrl::RemoveFragment | QUrl::RemoveQuery);
                if (link.hasFragment())
                    links.insert(link);
                if (!QFile::exists(':' + file.path()))
                    faults.append(page.fileName() + " leads to " + link.toString());
                else if (file.path().endsWith(".md") && !pages.contains(file))
                    pages.append(file);
            }
        }
        for (const QUrl &link : links - anchors)
            faults.append("There is no " + link.toString());
        for (QDirIterator files(sourcePath("docs"), {"*.md"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString name = QDir(sourcePath("docs")).relativeFilePath(files.next());
            if (!pages.contains(ui::ManualView::urlOf(name)))
                faults.append("Nothing leads to " + name);
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void aTableHasItsLinesOnALightPage()
    {
        const QColor line(Qt::lightGray);
        QPalette light(Qt::white);
        light.setColor(QPalette::Mid, line);
        ui::ManualView view;
        view.setPalette(light);
        view.setSource(ui::ManualView::urlOf("README.md"));
        view.resize(800, 600);
        const QImage page = view.grab().toImage();
        int lines = 0;
        for (int y = 0; y < page.height(); ++y)
            lines += int(page.pixelColor(100, y) == line && page.pixelColor(300, y) == line);
        QVERIFY(lines >= 5);
    }

    void theManualFollowsLinksGoesBackAndSearchesEveryPage()
    {
        const Panel panel(ui::Workspace::Kind::Demo, {"lcd"});
        panel.trigger("openManual");
        panel.trigger("openManual");
        QCOMPARE(panel.window.findChildren<ui::ManualView *>().size(), 1);
        const QWidget &manual = *find(panel.window, "manual");
        auto *view = find<ui::ManualView>(manual, "manualPage");
        Q_EMIT view->anchorClicked(QUrl("set-up.md#replacing-a-device-with-a-spare"));
        VERIFY_SOON(view->verticalScrollBar()->value() > 0);
        QCOMPARE(view->horizontalScrollBar()->maximum(), 0);
        click(manual, "back");
        QCOMPARE(view->source().fileName(), "README.md");
        QCOMPARE(view->document()->firstBlock().begin().fragment().charFormat().anchorNames(),
                 QStringList{"the-rackside-manual"});

        QCOMPARE(view->nextPageWith("blackout").fileName(), "first-day.md");
        QCOMPARE(view->nextPageWith("sink-status ADDRESS on|off").fileName(), "commands.md");
        type(manual, "findInManual", "ctrl+shift+b");
        QTest::keyClick(find(manual, "findInManual"), Qt::Key_Return);
        QCOMPARE(view->textCursor().selectedText(), "Ctrl+Shift+B");
        type(manual, "findInManual", "zeppelin");
        QTest::keyClick(find(manual, "findInManual"), Qt::Key_Return);
        QVERIFY(visibleText(manual).contains("Not found"));
    }

    void theListOfShortcutsHasEveryKeyOfTheWindow()
    {
        REQUIRE_LINUX("The standard keys differ by system.");
        const Panel panel;
        for (int tab = 0; tab < panel.tabs().count(); ++tab)
            panel.tabs().setCurrentIndex(tab);
        panel.trigger("showView");
        panel.trigger("openShortcuts");
        QList<QKeySequence> keys;
        for (const QAction *action : panel.window.findChildren<QAction *>())
            keys.append(action->shortcut());
        for (const QShortcut *shortcut : panel.window.findChildren<QShortcut *>())
            keys.append(shortcut->key());
        for (const QAbstractButton *button : panel.window.findChildren<QAbstractButton *>())
            keys.append(button->shortcut());

        static const QRegularExpression between(R"([\s,]+)");
        static const QRegularExpression menuOrScene(R"(\A(Alt\+.|F\d)?\z)");
        const QStringList listed =
            find<ui::ManualView>(panel.window, "manualPage")->toPlainText().split(between);
        for (const QKeySequence &key : std::as_const(keys)) {
            const QString name = key.toString().replace("Return", "Enter");
            QVERIFY2(listed.contains(name) || name.contains(menuOrScene), qPrintable(name));
        }
    }
};

RACKSIDE_TEST(ManualTest)

} // namespace rackside::test

#include "help_test.moc"
