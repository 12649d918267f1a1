// The scripts of tests/node, whose npm packages `packaging/dev test` installs into build/node.
#pragma once

#include "tests/support/programs.h"

#include <QFileInfo>

namespace rackside::test {

// The command that runs one, if Node and the packages are there.
inline std::optional<QStringList> nodeScript(const QString &name)
{
    const QString modules = sourcePath("build/node/node_modules");
    if (!missingOf({"env", "node"}).isEmpty() || !QFileInfo::exists(modules))
        return std::nullopt;
    return QStringList{"env", "NODE_PATH=" + modules, "node", sourcePath("tests/node/" + name)};
}

} // namespace rackside::test
