#include "tests/support/measure.h"
#include "tests/support/test.h"

#include <algorithm>
#include <cstdio>

#include <sys/resource.h>

namespace rackside::test {
namespace {

QString figureText(double value)
{
    return QString::number(value, 'f', value >= 100 ? 0 : 2);
}

void printVerdict(const QString &line, double figure, Target target)
{
    const bool isCeiling = target.bound == Target::Bound::AtMost;
    const bool met = isCeiling ? figure <= target.value : figure >= target.value;
    std::printf("%s (target at %s %g: %s)\n", qPrintable(line), isCeiling ? "most" : "least",
                target.value, met ? "met" : "MISSED");
    std::fflush(stdout);
}

double usedSeconds(int who)
{
    rusage usage{};
    ::getrusage(who, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec)
           + static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

} // namespace

void printRatio(const QString &what, double ours, double baseline, const QString &unit,
                Target target)
{
    printVerdict(
        QString("%1: %2 %4 against %3 %4, ratio %5")
            .arg(what, figureText(ours), figureText(baseline), unit, figureText(ours / baseline)),
        ours / baseline, target);
}

void printFigure(const QString &what, double ours, const QString &unit, Target target)
{
    printVerdict(QString("%1: %2 %3").arg(what, figureText(ours), unit), ours, target);
}

double secondsSince(Clock::time_point start)
{
    return std::chrono::duration<double>(Clock::now() - start).count();
}

double cpuSeconds()
{
    return usedSeconds(RUSAGE_SELF);
}

double childCpuSeconds()
{
    return usedSeconds(RUSAGE_CHILDREN);
}

double memoryMebibytes(const QByteArray &field, qint64 pid)
{
    const QString process = pid == 0 ? QString("self") : QString::number(pid);
    for (const QByteArray &line : fileContent("/proc/" + process + "/status").split('\n')) {
        if (line.startsWith(field + ':'))
            return line.simplified().split(' ').value(1).toDouble() / 1024;
    }
    return 0;
}

double percentile(QList<double> samples, double share)
{
    std::ranges::sort(samples);
    return samples.value(qRound(share * static_cast<double>(samples.size() - 1)));
}

StallMeter::StallMeter()
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.callOnTimeout([this] {
        m_longestMs = std::max(m_longestMs, 1000 * secondsSince(m_last));
        m_last = Clock::now();
    });
    m_timer.start(2ms);
}

} // namespace rackside::test
