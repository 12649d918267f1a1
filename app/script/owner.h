// Runs the commands of scripts that name the site which this program has open.
#pragma once

#include "app/script/invocation.h"
#include "core/site/site_store.h"

#include <QLocalServer>
#include <QThreadPool>

namespace rackside::ctl {

// It must outlive neither the desk nor the store. Destroying it ends the commands under way.
class Owner : public QObject
{
    Q_OBJECT

public:
    Owner(const SiteStore &store, Premises premises, const QList<Group> &groups);
    ~Owner() override;

    // Empty unless it listens.
    QString socketName() const { return m_server.fullServerName(); }
    const std::optional<Error> &problem() const { return m_problem; }

Q_SIGNALS:
    void failed(const rackside::Error &problem);

private:
    void followStore();
    void tellOfLock();
    void greet(QLocalSocket *script);
    void start(QLocalSocket *script, const Call &call);

    const SiteStore &m_store;
    const QList<Group> &m_groups;
    Premises m_premises;
    QString m_path;
    std::optional<Error> m_problem;
    QHash<const QLocalSocket *, std::shared_ptr<Invocation>> m_running;
    QLocalServer m_server;
    Noticeboard m_board; // Only its thread uses it.
    QThreadPool m_boardThread;
};

} // namespace rackside::ctl
