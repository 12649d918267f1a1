#include "core/edid/import.h"
#include "core/edid/wording.h"
#include "core/vtrix/orders.h"
#include "tests/ui/matrix/matrix_room.h"
#include "ui/edid/workbench.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMimeData>

namespace rackside::test {

class WorkbenchTest : public QObject
{
    Q_OBJECT

    static void select(const QWidget &root, const QStringList &names)
    {
        auto *list = find<QTreeWidget>(root, "sources");
        for (const QString &name : names) {
            const QTreeWidgetItem *item =
                list->findItems(name, Qt::MatchEndsWith | Qt::MatchRecursive).value(0);
            QVERIFY2(item, qPrintable(name));
            clickCell(list, list->indexFromItem(item),
                      name == names.first() ? Qt::NoModifier : Qt::ControlModifier);
        }
    }
    static QString summary(const QWidget &root) { return find<QLabel>(root, "summary")->text(); }

    QWidget &tab() const { return m_room->tab; }
    edid::Library library() const { return vtrix::libraryOf(m_room->site); }
    QByteArray onInput(int number) const
    {
        return m_room->unit.inputEdid(*vtrix::Input::fromNumber(number));
    }
    void writeTo(const QList<int> &numbers) const
    {
        auto *inputs = find<QTreeWidget>(tab(), "inputs");
        for (const int number : numbers) {
            inputs->setCurrentItem(inputs->topLevelItem(number - 1));
            QTest::keyClick(inputs, Qt::Key_Space);
        }
        click(tab(), "write");
    }

    std::unique_ptr<MatrixRoom> m_room;
    const edid::Edid m_first = edid::standardEdids().first().edid;
    const edid::Edid m_last = edid::standardEdids().last().edid;

private Q_SLOTS:
    void init()
    {
        m_room = std::make_unique<MatrixRoom>();
        click(tab(), "showEdids");
    }
    void cleanup() { m_room.reset(); }

    void buildsACustomEdidAndWritesIt()
    {
        click(tab(), "custom");
        type(openDialog(), "mode", "7680x4320@60");
        QVERIFY(visibleText(openDialog()).contains("600 MHz")
                && !find(openDialog(), "accept")->isEnabled());
        type(openDialog(), "mode", "3456x1152@59,94");
        find<QComboBox>(openDialog(), "audio")->setCurrentIndex(1);
        QVERIFY(visibleText(openDialog()).contains("HDMI 1.4"));
        screenshot(openDialog(), "edid-custom");
        click(openDialog(), "accept");
        VERIFY_SOON(summary(tab()) == "3456x1152 at 59.94 Hz, stereo audio");
        screenshot(tab(), "edid-custom-made");
        writeTo({2});
        click(openDialog(), "accept");
        VERIFY_SOON(onInput(2) == library().files.last().edid.bytes());
    }

    void copiesADisplaysEdidToSeveralInputsAndToAFile()
    {
        click(tab(), "readAll");
        VERIFY_SOON(visibleText(tab()).contains("No EDID on output 8 (Spare)"));
        QCOMPARE(library().readFromOutputs.size(), 7U);
        select(tab(), {"LED wall"});
        VERIFY_SOON(summary(tab()) == "3840x2160 at 60 Hz, 7.1 audio");
        writeTo({1, 3});
        QVERIFY(visibleText(openDialog()).contains("input 1 (Lectern), input 3 (Playback B)"));
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(tab()).contains("The EDID is written"));
        const QByteArray read = library().readFromOutputs.at({"matrix", 1}).edid.bytes();
        QVERIFY(read.contains("LED Processor"));
        QCOMPARE(onInput(1), read);
        QCOMPARE(onInput(3), read);
        QVERIFY(onInput(2) != read);
        screenshot(tab(), "edid");

        const QString path = m_room->folder.filePath("wall.bin");
        click(tab(), "saveEdid");
        chooseFile(path);
        VERIFY_SOON(QFile::exists(path));
        QCOMPARE(fileContent(path), read);
    }

    void buildsTheCommonEdidOfChosenOutputs()
    {
        select(tab(), {"LED wall", "Lobby", "Green room"});
        click(tab(), "common");
        VERIFY_SOON(summary(tab()) == "1920x1080 at 60 Hz, stereo audio");
        QVERIFY(visibleText(tab()).contains("Lobby\" limits the picture"));
        screenshot(tab(), "edid-common");
    }

    void theLampsGoOutWithTheirConnection()
    {
        click(tab(), "readAll");
        VERIFY_SOON(visibleText(tab()).contains("No EDID on output 8"));
        select(tab(), {"4K60-7.1"});
        writeTo({2});
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(tab()).contains("The EDID is written"));
        const auto doubts = [this] {
            const QTreeWidgetItem *input = find<QTreeWidget>(tab(), "inputs")->topLevelItem(1);
            const QTreeWidgetItem *display =
                find<QTreeWidget>(tab(), "sources")->topLevelItem(0)->child(0);
            return (input->toolTip(1) + display->toolTip(1)).count("Not confirmed");
        };
        VERIFY_SOON(doubts() == 0);
        screenshot(tab(), "edid-confirmed");
        m_room->unit.cutLink();
        VERIFY_SOON(doubts() == 2);
        VERIFY_SOON(find(tab(), "readAll")->isEnabled());
        QCOMPARE(doubts(), 2);
        screenshot(tab(), "edid-stale");
    }

    void aPartialWriteStaysOnShowUntilItIsFinished()
    {
        select(tab(), {"4K60-7.1"});
        writeTo({2});
        m_room->unit.outbox().inject(sim::Fault::CutBefore, 6);
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(tab()).contains("Only partly written: input 2"));
        QVERIFY(!library().writtenToInputs.at({"matrix", 2}).complete);
        screenshot(tab(), "edid-partial");
        click(*find(tab(), "unfinished"), "offer");
        VERIFY_SOON(library().writtenToInputs.at({"matrix", 2}).complete);
        QCOMPARE(onInput(2), m_last.bytes());
    }

    void fitsALongEdidBeforeWritingAndSaysWhatIsLost()
    {
        const edid::Edid three =
            edid::Edid::assemble(m_last.blocks() + QList{QByteArray(128, '\x70')});
        QApplication::clipboard()->setText(three.hexText());
        click(tab(), "paste");
        VERIFY_SOON(find(tab(), "fit")->isEnabled());
        writeTo({1});
        QVERIFY(visibleText(openDialog()).contains("Lost: Block 2 (DisplayID)"));
        click(openDialog(), "accept");
        VERIFY_SOON(onInput(1) == m_last.bytes());
    }

    void worksOnFilesWithNoMatrix()
    {
        m_room->tab.menuActions().at(1)->trigger();
        const QWidget &window = *find(tab(), "workbenchWindow");
        QApplication::clipboard()->setText("nothing of the kind");
        click(window, "paste");
        VERIFY_SOON(visibleText(window).contains("There is no EDID in the pasted text"));

        QByteArray broken = m_last.bytes();
        broken[127] = char(~broken[127]);
        const QString path = m_room->folder.filePath("two.txt");
        VERIFY_OK(writeFile(path, m_first.bytes().toHex() + '\n' + broken.toHex()));
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({}, Qt::CopyAction, &dropped, {}, {});
        QDropEvent drop({}, Qt::CopyAction, &dropped, {}, {});
        QApplication::sendEvent(window.findChild<ui::Workbench *>(), &enter);
        QApplication::sendEvent(window.findChild<ui::Workbench *>(), &drop);
        QTest::keyClick(find(openDialog(), "choices"), Qt::Key_Down);
        click(openDialog(), "accept");
        click(*find(window, "warnings"), "offer");
        VERIFY_SOON(library().files.size() == 2);
        QCOMPARE(library().files.last().edid, m_last);

        click(window, "editEdid");
        type(openDialog(), "name", "Capped");
        find<QComboBox>(openDialog(), "cap")->setCurrentText("1920x1080");
        find<QComboBox>(openDialog(), "audio")->setCurrentText("Stereo");
        screenshot(openDialog(), "edid-edit");
        click(openDialog(), "accept");
        VERIFY_SOON(summary(window) == "1920x1080 at 60 Hz, stereo audio");

        select(window, {"edited", "4K60-7.1"});
        click(window, "compare");
        QCOMPARE(find<QTreeWidget>(openDialog(), "differences")->topLevelItem(0)->text(1),
                 "Capped");
        screenshot(openDialog(), "edid-compare");
        click(openDialog(), "accept");
    }
};

RACKSIDE_TEST(WorkbenchTest)

} // namespace rackside::test

#include "workbench_test.moc"
