// One fuzz target for each parser of ours. A target aborts if a promise of its parser is broken.
#pragma once

#include <QByteArrayList>
#include <QString>

namespace rackside::test {

struct FuzzTarget
{
    QString name;
    void (*run)(const QByteArray &input);
    QByteArrayList (*seeds)();
};

const QList<FuzzTarget> &fuzzTargets();

} // namespace rackside::test
