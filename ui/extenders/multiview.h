// A tile for each sender that is connected, or has lost its link and is being tried again.
#pragma once

#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

class Multiview : public QWidget
{
    Q_OBJECT

public:
    // Each tile is called by its sender's id, and its picture "tile".
    explicit Multiview(Workspace &workspace, QWidget *parent = nullptr);

Q_SIGNALS:
    void doubleClicked(const QString &id);

protected:
    void showEvent(QShowEvent * /*event*/) override { refresh(); }
    void resizeEvent(QResizeEvent * /*event*/) override { arrange(); }

private:
    void watch(const QString &id);
    void refresh();
    QWidget *makeTile(const QString &id);
    void arrange();

    Workspace &m_workspace;
    QLabel *m_empty;
    QHash<QString, QWidget *> m_tiles;
};

// The multiview in the tab, with a second one in a window of its own.
class MultiviewCard : public Card
{
    Q_OBJECT

public:
    // Its parts are called "tiles", "popOut", "fullScreen" and "tilesWindow".
    explicit MultiviewCard(Workspace &workspace);

Q_SIGNALS:
    void chosen(const QString &id);
};

} // namespace rackside::ui
