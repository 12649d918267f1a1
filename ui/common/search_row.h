// A network adapter, and the button that has a finder search on it.
#pragma once

#include "ui/common/icons.h"
#include "ui/common/widgets.h"

namespace rackside {
class Finder;
}

namespace rackside::ui {

class AdapterBox;
class Workspace;

class SearchRow : public QWidget
{
    Q_OBJECT

public:
    // Its parts are called "adapter" and "scan". It offers the adapter that was searched last.
    SearchRow(Workspace &workspace, Finder &finder);

    AdapterBox &adapterBox() const { return *m_adapter; }
    // Whether it has asked a network.
    bool hasSearched() const { return m_hasSearched; }
    void search();

private:
    Workspace &m_workspace;
    Finder &m_finder;
    AdapterBox *m_adapter;
    QPushButton *m_scan = makeButton("scan", tr("Scan"), icon("scan"));
    bool m_hasSearched = false;
};

} // namespace rackside::ui
