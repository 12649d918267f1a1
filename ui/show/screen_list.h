// A row for each screen: its verdict, the path of its signal, and the button that cures it.
#pragma once

#include "ui/show/thumbnails.h"

#include <QListView>

namespace rackside::ui {

class ScreenModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit ScreenModel(const Screens &screens);

    const Screen &at(const QModelIndex &index) const { return m_rows[index.row()]; }
    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

private:
    QList<Screen> m_rows;
};

// A click on a row's button, or Enter on the row, carries out its cure.
class ScreenList : public QListView
{
    Q_OBJECT

public:
    explicit ScreenList(Workspace &workspace);

    // Empty if the row has no button.
    QRect cureRect(const QModelIndex &index) const;

protected:
    bool event(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent * /*event*/) override {
    } // It must not press a second cure.
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void cure(const QModelIndex &index);

    Workspace &m_workspace;
    ScreenModel m_model;
    Thumbnails m_thumbnails;
    std::optional<std::pair<int, Showing::Cure>> m_pressed;
};

} // namespace rackside::ui
