#include "ui/common/search_row.h"

#include "ui/common/adapter_box.h"
#include "ui/common/workspace.h"

namespace rackside::ui {

SearchRow::SearchRow(Workspace &workspace, Finder &finder)
    : m_workspace(workspace), m_finder(finder), m_adapter(new AdapterBox(workspace))
{
    m_adapter->prefer(workspace.adapter());
    layOut(this, makeRow({{m_adapter, 1}, m_scan}));
    setFocusProxy(m_adapter);
    connect(m_scan, &QPushButton::clicked, this, &SearchRow::search);
}

// Without an adapter, it still looks again at what is plugged in.
void SearchRow::search()
{
    const std::optional<Adapter> adapter = m_adapter->adapter();
    m_hasSearched = adapter.has_value();
    if (adapter)
        m_workspace.chooseAdapter(adapter->name);
    else
        m_adapter->setFocus();
    m_finder.search(adapter);
}

} // namespace rackside::ui
