// Tells somebody who is not at the computer of each problem that lasts, and of its end.
#pragma once

#include "core/base/one_shot.h"
#include "core/unattended/courier.h"
#include "core/unattended/settings.h"
#include "core/watch/problems.h"

#include <list>

namespace rackside {

// To the address, the program and the sign of life, once each.
Task<Result<>> sendTestAlert(Courier &courier, const Site &site, const AlertSettings &settings);

// It must not outlive the problems.
class Alerts : public QObject
{
    Q_OBJECT

public:
    struct Pace
    {
        Milliseconds gathering = 3s; // What comes within this of the first goes with it.
        Milliseconds firstRetry = 5s;
        Milliseconds longestRetry = 5min;
        Milliseconds aliveInterval = 1min;
    };
    static constexpr qsizetype mostPerHour = 20;
    static constexpr qsizetype mostWaiting = 100; // Problems, of each sort, in one message.

    Alerts(const Site &site, Problems &problems, AlertSettings settings, const Pace &pace);
    ~Alerts() override;

private:
    using Name = std::pair<QString, QString>; // A device's id and a problem's key.
    struct Watched
    {
        Problem problem;
        Clock::time_point since; // Of its coming, or of its going.
        bool isTold = false;
        bool isGone = false;
    };
    // News that waits is merged, so a long outage ends in one message.
    struct Channel
    {
        QString key;
        std::function<Task<Result<>>(const QByteArray &)> send;
        QMap<Name, Problem> came{};
        QMap<Name, Problem> cleared{};
        QList<Clock::time_point> sentAt{}; // Within the last hour.
        bool isSending = false;
    };

    void noteProblems();
    void enqueue(const Name &name, const Watched &watched);
    void ripen();
    Task<> deliver(Channel *channel);
    Task<> keepAlive();
    void report(const QString &key, const Phrase &what, const Result<> &outcome);

    const Site &m_site;
    Problems &m_problems;
    AlertSettings m_settings;
    Pace m_pace;
    std::map<Name, Watched> m_watched;
    std::list<Channel> m_channels;
    OneShot m_timer{this, &Alerts::ripen};
    Courier m_courier;
    FlowScope m_flows;
};

} // namespace rackside
