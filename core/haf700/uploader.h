// A queue of files for one screen: each is converted in full, and only then sent. One progress
// figure runs across converting, sending and storing.
#pragma once

#include "core/haf700/client.h"
#include "core/haf700/firmware.h"
#include "core/media/converter.h"

#include <deque>

namespace rackside::haf700 {

struct UploadJob
{
    // For the desk: {"upload": "Slot 2: logo.png"}
    QJsonObject description() const;

    Place place;
    QString path;
    media::Recipe recipe{};
};

struct Progress
{
    Phrase stageName() const;
    // "4.4 MB/s, 3 s left", as far as that is known.
    Phrase detail() const;

    Stage stage = Stage::Converting;
    double fraction = 0;
    std::optional<double> bytesPerSecond{};
    std::optional<media::Seconds> timeLeft{}; // Of this stage.
};

// Whether this file can go to this place at all.
Result<> checkSuits(const Place &place, const media::Source &source);

// It must not outlive its client.
class Uploader : public QObject
{
    Q_OBJECT

public:
    explicit Uploader(const Client &client);
    ~Uploader() override;

    // With the same client, as the desk hands it over. It ends when this job has had its turn, and
    // the value is what was sent.
    Task<Result<media::Converted>> enqueue(Client *client, UploadJob job);
    // The running job and all that wait.
    void cancel();

    const std::deque<UploadJob> &jobs() const { return m_jobs; } // The first one is running.
    const Progress &progress() const { return m_progress; }

Q_SIGNALS:
    void changed();
    // What the running job's result will lack, before it is converted.
    void willLose(const Phrases &losses);

private:
    Task<> work();
    Task<Result<media::Converted>> prepare(UploadJob job);
    void advance(Stage stage, double share, std::optional<qint64> bytesSent = {});

    Client *m_client = nullptr;
    media::Converter m_converter;
    std::deque<UploadJob> m_jobs;
    std::deque<Pending<media::Converted>> m_outcomes;
    Progress m_progress;
    Clock::time_point m_stageStart;
    double m_convertingWeight = 0;
    qint64 m_size = 1;
    FlowScope m_preparation;
    FlowScope m_flows;
};

} // namespace rackside::haf700
