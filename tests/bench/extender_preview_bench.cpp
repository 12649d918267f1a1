// The Extenders tab showing 1080p30 at 90 Mbit/s from across a veth pair, beside ffmpeg decoding
// the same frames; then the same with 250 more senders announcing themselves; then the multiview of
// four such streams.
#include "app/kinds/kinds.h"
#include "core/sim/tfvep_simulator.h"
#include "tests/support/measure.h"
#include "tests/support/network_namespace.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"
#include "ui/common/theme.h"
#include "ui/extenders/extenders_tab.h"
#include "ui/extenders/picture_view.h"
#include "ui/extenders/unit_model.h"

#include <QApplication>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

#include <atomic>
#include <cstdio>
#include <ctime>
#include <deque>

namespace rackside::test {
namespace {

constexpr int frameRate = 30;
constexpr int seconds = 30;
constexpr int senderCount = 4;
constexpr int crowdSize = 250;
constexpr qsizetype frameBytes = 90'000'000 / 8 / frameRate;

QList<QByteArray> encodeFrames(int noise, int count)
{
    const QString command =
        QString("-v error -f lavfi -i testsrc2=s=1920x1080:r=30,noise=alls=%1:allf=t "
                "-frames:v %2 -pix_fmt yuvj422p -q:v 4 -huffman default -f mjpeg -")
            .arg(noise)
            .arg(count);
    QByteArray all = runProgram("ffmpeg", command.split(' ')).output;
    QList<QByteArray> frames;
    while (const qsizetype length = tfvep::JpegOutline::read(all).length) {
        frames.append(all.left(length));
        all.remove(0, length);
    }
    if (frames.size() != count)
        qFatal("ffmpeg made no frames.");
    return frames;
}

QList<QByteArray> framesAtTheBitRate()
{
    int noise = 6;
    while (encodeFrames(noise, 1).first().size() < frameBytes)
        ++noise;
    return encodeFrames(noise, frameRate);
}

double ffmpegCpuPerFrame(const QList<QByteArray> &frames, const QString &path)
{
    if (!writeFile(path, frames.join().repeated(seconds)))
        qFatal("Cannot write the frames.");
    const double before = childCpuSeconds();
    if (runProgram("ffmpeg", {"-v", "error", "-f", "mjpeg", "-i", path, "-f", "null", "-"}).exitCode
        != 0)
        qFatal("ffmpeg failed.");
    QFile::remove(path);
    return (childCpuSeconds() - before) / (seconds * frameRate);
}

QString senderAddress(int index)
{
    return "192.168.168." + QString::number(55 + index);
}

QHostAddress crowdAddress(int index)
{
    return QHostAddress("192.168.169." + QString::number(index + 1));
}

// The devices' side, on a thread whose CPU time is not the panel's.
class Senders : public QThread
{
public:
    explicit Senders(QList<QByteArray> frames) : m_frames(std::move(frames)) {}
    ~Senders() override
    {
        quit();
        wait();
    }

    std::atomic<bool> crowdAnnounces = false;
    std::atomic<qint64> framesSent = 0;
    std::atomic<double> usedSeconds = 0;

private:
    void run() override
    {
        const sim::TfvepSimulator::Setup setup{.picture = {{1920, 1080}, frameRate, m_frames}};
        std::deque<sim::TfvepSimulator> units;
        for (int index = 0; index < senderCount; ++index) {
            if (!units.emplace_back(setup).serve(QHostAddress(senderAddress(index))))
                qFatal("A sender did not start.");
        }
        std::array<QUdpSocket, crowdSize> crowd;
        for (int index = 0; index < crowdSize; ++index)
            crowd[index].bind(crowdAddress(index), tfvep::controlPort, QUdpSocket::ShareAddress);

        int turn = 0;
        QTimer timer;
        timer.callOnTimeout([&] {
            timespec used{};
            clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
            usedSeconds = used.tv_sec + used.tv_nsec / 1e9;
            qint64 sent = 0;
            for (sim::TfvepSimulator &unit : units)
                sent += unit.streamer().framesSent();
            framesSent = sent;
            for (int count = 0; crowdAnnounces && count < crowdSize / 50; ++count, ++turn) {
                // Every signal comes and goes, so that all rows keep changing.
                tfvep::Message status = tfvep::Message::make(tfvep::Opcode::SourceStatus);
                status.product = tfvep::senderProduct;
                status.body.set("source_width", turn / crowdSize % 2 * 1920)
                    .set("source_height", 1080);
                crowd[turn % crowdSize].writeDatagram(status.encode(), QHostAddress::Broadcast,
                                                      tfvep::controlPort);
            }
        });
        timer.start(20ms);
        exec();
    }

    QList<QByteArray> m_frames;
};

class PaintedFrames : public QObject
{
public:
    explicit PaintedFrames(ui::PictureView &view) : m_view(view) { view.installEventFilter(this); }

    int count = 0;

private:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        const qint64 key = m_view.picture().cacheKey();
        if (event->type() == QEvent::Paint && std::exchange(m_lastKey, key) != key)
            ++count;
        return false;
    }

    ui::PictureView &m_view;
    qint64 m_lastKey = 0;
};

void runFor(Milliseconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

void measurePreview(const tfvep::Stream &stream, ui::PictureView &view, const Senders &senders,
                    double baseline)
{
    const PaintedFrames painted(view);
    const tfvep::StreamTotals before = stream.totals();
    const qint64 sentBefore = senders.framesSent;
    const double cpuBefore = cpuSeconds() - senders.usedSeconds;
    const Clock::time_point start = Clock::now();
    runFor(seconds * 1s);

    const double cpu = cpuSeconds() - senders.usedSeconds - cpuBefore;
    const auto sent = static_cast<double>(senders.framesSent - sentBefore);
    const auto rates = tfvep::StreamRates::between(before, stream.totals(), Clock::now() - start);
    std::printf("%.0f frames sent, shown at %dx%d\n", sent, view.picture().width(),
                view.picture().height());
    printFigure("Bit rate", rates.mbitPerSecond, "Mbit/s", atLeast(90));
    printFigure("Whole frames", 100 - rates.lossPercent(), "%", atLeast(99));
    printFigure("Preview", painted.count / secondsSince(start), "frames/s", atLeast(29));
    printRatio("CPU a frame, beside ffmpeg -f mjpeg", 1000 * cpu / sent, 1000 * baseline, "ms",
               atMost(1.25));

    // A run of its own, since the meter wakes the thread 500 times a second and that costs CPU.
    const StallMeter stalls;
    runFor(seconds * 1s);
    printFigure("Longest stall", stalls.longestMs(), "ms", atMost(50));
}

void measureCrowd(QTableView &table, Senders &senders)
{
    table.sortByColumn(ui::UnitModel::Signal, Qt::AscendingOrder);
    const StallMeter stalls;
    senders.crowdAnnounces = true;
    runFor(10s);
    const QModelIndex selected = table.selectionModel()->selectedRows(ui::UnitModel::Name).value(0);
    printFigure("Rows with 250 more senders", table.model()->rowCount(), "rows",
                atLeast(crowdSize + 1));
    printFigure("Selection kept", selected.data() == "Stage" ? 1 : 0, "of 1", atLeast(1));
    printFigure("Longest stall with 250 more senders", stalls.longestMs(), "ms", atMost(50));
    senders.crowdAnnounces = false;
}

void measureMultiview(const ui::ExtendersTab &tab, Rack &rack, const Senders &senders,
                      double baseline)
{
    tab.findChild<QPushButton *>("multiview")->click();
    QList<ui::PictureView *> views;
    if (!waitUntil([&] {
            views = tab.findChildren<ui::PictureView *>("tile");
            return views.size() == senderCount && !views.last()->picture().isNull();
        }))
        qFatal("Not every tile got a picture.");
    runFor(2s);

    std::deque<PaintedFrames> painted;
    for (ui::PictureView *view : std::as_const(views))
        painted.emplace_back(*view);
    const auto received = [&rack] {
        tfvep::StreamTotals sum;
        for (const DeviceEntry &entry : rack.site().devices(tfvep::kindKey)) {
            const tfvep::StreamTotals one =
                rack.client<tfvep::Client>(entry.id)->stream()->totals();
            sum.bytes += one.bytes;
            sum.wholeFrames += one.wholeFrames;
            sum.lostFrames += one.lostFrames;
        }
        return sum;
    };
    const tfvep::StreamTotals before = received();
    const qint64 sentBefore = senders.framesSent;
    const double cpuBefore = cpuSeconds() - senders.usedSeconds;
    const Clock::time_point start = Clock::now();
    runFor(seconds * 1s);

    const double cpu = cpuSeconds() - senders.usedSeconds - cpuBefore;
    const auto sent = static_cast<double>(senders.framesSent - sentBefore);
    const auto rates = tfvep::StreamRates::between(before, received(), Clock::now() - start);
    const int slowest = std::ranges::min_element(painted, {}, &PaintedFrames::count)->count;
    printFigure("Four senders", rates.mbitPerSecond, "Mbit/s", atLeast(90 * senderCount));
    printFigure("Whole frames of four", 100 - rates.lossPercent(), "%", atLeast(99));
    printFigure("Slowest tile", slowest / secondsSince(start), "frames/s", atLeast(10));
    printRatio("Multiview's CPU a frame sent, beside ffmpeg -f mjpeg", 1000 * cpu / sent,
               1000 * baseline, "ms", atMost(0.5));

    const StallMeter stalls;
    runFor(seconds * 1s);
    printFigure("Longest stall in the multiview", stalls.longestMs(), "ms", atMost(50));
}

int run()
{
    QStringList addresses;
    for (int index = 0; index < senderCount; ++index)
        addresses.append(senderAddress(index) + "/23");
    for (int index = 0; index < crowdSize; ++index)
        addresses.append(crowdAddress(index).toString() + "/23");
    PrivateNetwork lan;
    if (const Result<> entered = lan.enter("192.168.168.10/23", addresses); !entered) {
        std::printf("Skipped: %s\n", qPrintable(entered.error().message.english()));
        return entered.failedWith(ErrorCode::Permission) ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    const QTemporaryDir folder;
    const QList<QByteArray> frames = framesAtTheBitRate();
    const double baseline = ffmpegCpuPerFrame(frames, folder.filePath("frames.mjpeg"));
    Senders senders(frames);
    lan.onDeviceSide([&senders] { senders.start(); });

    TrafficLog log;
    Site site;
    Rack rack(site, allKinds(), {&log});
    Desk desk(rack);
    ui::Workspace workspace(desk, folder.path(), ui::Workspace::Kind::Own);
    const QString id = site.addDevice(
        {{}, tfvep::kindKey, "Stage", senderAddress(0), {}, PrivateNetwork::panelAdapter});
    ui::ExtendersTab tab(workspace);
    tab.resize(1366, 690);
    tab.show();
    auto *view = tab.findChild<ui::PictureView *>("picture");
    rack.setWanted(id, true);
    if (!tfvep::networkOf(rack).startScan(PrivateNetwork::panelAdapter)
        || !waitUntil([view] { return !view->picture().isNull(); }))
        qFatal("No picture arrived.");

    measurePreview(*rack.client<tfvep::Client>(id)->stream(), *view, senders, baseline);
    measureCrowd(*tab.findChild<QTableView *>("units"), senders);
    for (int index = 1; index < senderCount; ++index) {
        const QString address = senderAddress(index);
        rack.setWanted(
            site.addDevice(
                {{}, tfvep::kindKey, address, address, {}, PrivateNetwork::panelAdapter}),
            true);
    }
    measureMultiview(tab, rack, senders, baseline);
    return EXIT_SUCCESS;
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    rackside::ui::applyTheme(rackside::ui::Theme::Dark);
    return rackside::test::run();
}
