#include "tests/ui/matrix/matrix_room.h"
#include "ui/matrix/routing_model.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace rackside::test {

class RoutingTest : public QObject
{
    Q_OBJECT

    using Model = ui::RoutingModel;

    QWidget &tab() const { return m_room->tab; }
    QList<int> routing() const { return m_room->unit.routing(); }
    QTableView *grid() const { return find<QTableView>(tab(), "grid"); }
    QModelIndex cell(int row, int column) const { return grid()->model()->index(row, column); }
    QModelIndex crosspoint(int input, int output) const
    {
        return cell(output, Model::FirstInputColumn + input - 1);
    }
    bool isLive(int input, int output) const
    {
        return crosspoint(input, output).data(Model::MarkRole) == int(Certainty::Confirmed);
    }
    void selectPreset(int number) const
    {
        auto *list = find<QListWidget>(tab(), "presets");
        clickCell(list, list->model()->index(number - 1, 0));
    }
    void chooseSetup(const QString &entry) const
    {
        QMenu *menu = find<QPushButton>(tab(), "setup")->menu();
        menu->popup({});
        const QList<QAction *> actions = menu->actions();
        QAction *action = *std::ranges::find_if(
            actions, [&](const QAction *one) { return one->text().startsWith(entry); });
        menu->setActiveAction(action);
        QTest::keyClick(menu, Qt::Key_Return);
    }

    std::unique_ptr<MatrixRoom> m_room;
    QByteArrayList m_routesHeard;

private Q_SLOTS:
    void init()
    {
        m_room = std::make_unique<MatrixRoom>();
        m_routesHeard.clear();
        connect(&m_room->unit, &sim::StreamSimulator::frameReceived, this,
                [this](const QByteArray &frame) {
                    if (!vtrix::decodeAs<vtrix::Route>(frame)
                             .value_or(vtrix::Route{})
                             .outputs.isEmpty())
                        m_routesHeard.append(frame);
                });
    }
    void cleanup() { m_room.reset(); }

    void aClickRoutesAndOnlyThenIsTheOutputKnown()
    {
        QCOMPARE(cell(2, Model::NameColumn).data(Model::CaptionRole), "Unknown");
        clickCell(grid(), crosspoint(5, 2));
        QCOMPARE(crosspoint(5, 2).data(Model::MarkRole), int(Certainty::Pending));
        VERIFY_SOON(isLive(5, 2));
        QCOMPARE(routing(), QList({1, 5, 3, 4, 5, 6, 7, 8}));
        QVERIFY(!isLive(1, 1));
    }

    void arrowKeysAndEnterRouteAndUndoGoesBack()
    {
        clickCell(grid(), crosspoint(1, 1));
        VERIFY_SOON(isLive(1, 1));
        QTest::keyClick(grid(), Qt::Key_Right);
        QTest::keyClick(grid(), Qt::Key_Return);
        VERIFY_SOON(isLive(2, 1) && m_room->tab.undoAction()->isEnabled());
        QCOMPARE(routing()[0], 2);
        m_room->tab.undoAction()->trigger();
        VERIFY_SOON(routing()[0] == 1);
    }

    void takeSendsWhatIsArmedInOneFrameForEachInput()
    {
        selectPreset(1);
        click(tab(), "recall");
        VERIFY_SOON(isLive(8, 8));
        click(tab(), "takeMode");
        clickCell(grid(), cell(1, Model::LockColumn));
        for (const auto &[input, output] : {std::pair(2, 3), {2, 4}, {4, 7}, {6, 5}, {6, 5}})
            clickCell(grid(), crosspoint(input, output));
        VERIFY_SOON(find<QPushButton>(tab(), "take")->text() == "Take 3");
        screenshot(tab(), "matrix");
        QVERIFY(m_routesHeard.isEmpty());
        click(tab(), "take");
        VERIFY_SOON(isLive(2, 3) && isLive(4, 7));
        QCOMPARE(routing(), QList({1, 2, 2, 2, 5, 6, 4, 8}));
        QCOMPARE(m_routesHeard.size(), 2);
    }

    void aLockedOutputIsSparedAndAPresetAsksFirst()
    {
        clickCell(grid(), cell(1, Model::LockColumn));
        clickCell(grid(), crosspoint(3, 1));
        VERIFY_SOON(visibleText(tab()).contains("output 1 (LED wall) is locked")
                    && visibleText(tab()).contains("in this site only"));
        screenshot(tab(), "matrix-locked");
        clickCell(grid(), crosspoint(3, 9));
        click(tab(), "take");
        VERIFY_SOON(routing() == QList({1, 3, 3, 3, 3, 3, 3, 3}));

        selectPreset(2);
        click(tab(), "recall");
        QVERIFY(visibleText(openDialog()).contains("can change output 1 (LED wall)"));
        click(openDialog(), "accept");
        VERIFY_SOON(routing()[1] == 2);
    }

    void savesAndRecallsAPreset()
    {
        clickCell(grid(), crosspoint(7, 1));
        selectPreset(4);
        click(tab(), "savePreset");
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(tab()).contains("does not acknowledge"));
        clickCell(grid(), crosspoint(2, 1));
        VERIFY_SOON(isLive(2, 1));
        click(tab(), "recall");
        VERIFY_SOON(isLive(7, 1) && isLive(8, 8));
    }

    void namesAreTypedInPlaceOrPasted()
    {
        clickCell(grid(), crosspoint(2, 0));
        QTest::keyClick(grid(), Qt::Key_Return);
        auto *editor = grid()->findChild<QLineEdit *>();
        QTest::keyClicks(editor, "<b>Mac</b>");
        QTest::keyClick(editor, Qt::Key_Return);
        VERIFY_SOON(m_room->matrix.settings().inputNames[1] == "<b>Mac</b>");

        QApplication::clipboard()->setText("Bar\r\nFoyer\r\nRoof\r\n");
        clickCell(grid(), cell(7, Model::NameColumn));
        QTest::keySequence(grid(), QKeySequence::Paste);
        QCOMPARE(m_room->site.device("matrix")->settings["outputs"][7], "Foyer");
        QVERIFY(visibleText(tab()).contains("first 2 of the 3 names"));

        selectPreset(2);
        find(tab(), "presets")->actions().last()->trigger();
        QCOMPARE(m_room->matrix.settings().presetNames[3], "Roof");
        QVERIFY(m_routesHeard.isEmpty());
    }

    void tabLeadsFromNameToNameAndNeverToAPadlock()
    {
        grid()->setCurrentIndex(cell(7, Model::NameColumn));
        QTest::keyClick(grid(), Qt::Key_Return);
        for (const char *name : {"Stage left", "Stage right"}) {
            VERIFY_SOON(qobject_cast<QLineEdit *>(QApplication::focusWidget()));
            QTest::keyClicks(QApplication::focusWidget(), name);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        }
        VERIFY_SOON(m_room->matrix.settings().outputNames[7] == "Stage right");
        QCOMPARE(m_room->matrix.settings().outputNames[6], "Stage left");
        QTest::keyClick(grid(), Qt::Key_Space);
        QVERIFY(m_room->matrix.settings().lockedOutputs.empty());
    }

    void aLockedPanelChangesNothing()
    {
        m_room->desk->setLocked(true);
        clickCell(grid(), crosspoint(5, 2));
        clickCell(grid(), cell(1, Model::LockColumn));
        QCOMPARE(m_room->matrix.source(*vtrix::Output::fromNumber(2)).certainty(),
                 Certainty::Unknown);
        QVERIFY(m_room->matrix.settings().lockedOutputs.empty());
    }

    void setUpAsksBeforeEachRiskyCommand()
    {
        chooseSetup("4x4");
        VERIFY_SOON(grid()->model()->rowCount() == 6);
        chooseSetup("Read Routing");
        QVERIFY(visibleText(openDialog()).contains("switches every output"));
        click(openDialog(), "accept");
        VERIFY_SOON(grid()->model()->rowCount() == 10 && isLive(8, 8));

        chooseSetup("Network");
        type(openDialog(), "fixedAddress", "192.168.1.1");
        click(openDialog(), "accept");
        VERIFY_SOON(m_room->unit.fixedAddress() == 0xC0A80101);
        chooseSetup("Factory");
        type(openDialog(), "typed", "reset");
        click(openDialog(), "accept");
        VERIFY_SOON(!m_room->unit.fixedAddress());
    }
};

RACKSIDE_TEST(RoutingTest)

} // namespace rackside::test

#include "routing_test.moc"
