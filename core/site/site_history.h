// Undo and redo for the user's edits to a site. What the site has learnt since, such as an EDID
// that was written or the port where an adapter was found, stays as it is.
#pragma once

#include "core/site/site.h"

#include <QUndoStack>

namespace rackside {

class SiteHistory : public QUndoStack
{
    Q_OBJECT

public:
    static constexpr int deepest = 200;

    explicit SiteHistory(Site &site);

    // All that `change` does to the site is one step, with this name. An edit within an edit is
    // part of it.
    void edit(const QString &name, const std::function<void()> &change);

private:
    Site &m_site;
    bool m_editing = false;
};

} // namespace rackside
