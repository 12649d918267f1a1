// The independent NovaStar client from npm, which `packaging/dev test` installs into build/node.
#pragma once

#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QFileInfo>

namespace rackside::test {

// The command that runs tests/node/novastar.cjs, if Node and the packages are there.
inline std::optional<QStringList> novastarClient()
{
    const QString modules = sourcePath("build/node/node_modules");
    if (!isInstalled("node") || !QFileInfo::exists(modules + "/@novastar/net"))
        return std::nullopt;
    return QStringList{"env", "NODE_PATH=" + modules, "node",
                       sourcePath("tests/node/novastar.cjs")};
}

} // namespace rackside::test
