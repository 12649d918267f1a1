// What benchmarks measure with, and how they print a figure beside its baseline.
#pragma once

#include "core/base/flow.h"

#include <QTimer>

namespace rackside::test {

struct Target
{
    enum class Bound { AtMost, AtLeast };

    Bound bound;
    double value;
};

inline Target atMost(double value)
{
    return {Target::Bound::AtMost, value};
}
inline Target atLeast(double value)
{
    return {Target::Bound::AtLeast, value};
}

// Prints both figures, their ratio, and whether the ratio meets the target.
void printRatio(const QString &what, double ours, double baseline, const QString &unit,
                Target target);
// For a target that is a figure of its own.
void printFigure(const QString &what, double ours, const QString &unit, Target target);

double secondsSince(Clock::time_point start);
// User and system time of this process, or of the child processes that have ended.
double cpuSeconds();
double childCpuSeconds();
// A line of /proc/PID/status, such as "VmRSS" or "VmHWM". PID 0 is this process.
double memoryMebibytes(const QByteArray &field, qint64 pid = 0);
// `share` is 0.5 for the median.
double percentile(QList<double> samples, double share);

// The longest time for which this thread's event loop did not run.
class StallMeter
{
public:
    StallMeter();
    double longestMs() const { return m_longestMs; }

private:
    QTimer m_timer;
    Clock::time_point m_last = Clock::now();
    double m_longestMs = 0;
};

} // namespace rackside::test
