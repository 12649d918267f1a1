// Tr::tr() translates text outside QObject classes.
#pragma once

#include <QCoreApplication>

namespace rackside {

struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(rackside)
};

} // namespace rackside
