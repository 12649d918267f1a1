#include "core/unattended/courier.h"

#include "core/base/tr.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QProcess>
#include <QSslSocket>

namespace rackside {
namespace {

constexpr Milliseconds longestDelivery = 20s;

Error tookTooLong()
{
    return {ErrorCode::Timeout,
            Tr::tr("It did not finish within %1 seconds.").arg(longestDelivery / 1s)};
}

Result<> outcomeOf(const QNetworkReply &reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status / 100 == 2)
        return Done{};
    if (status > 0)
        return Error{ErrorCode::Refused, Tr::tr("The server answered with status %1.").arg(status)};
    switch (reply.error()) {
    case QNetworkReply::HostNotFoundError:
        return Error{ErrorCode::Disconnected, Tr::tr("The server's name was not found.")};
    case QNetworkReply::SslHandshakeFailedError:
        return Error{ErrorCode::Permission,
                     Tr::tr("The server's certificate could not be verified.")};
    default:
        if (reply.url().scheme() == "https" && !QSslSocket::supportsSsl())
            return Error{ErrorCode::Unsupported,
                         Tr::tr("This computer lacks the library for HTTPS.")};
        return Error{ErrorCode::Disconnected, Tr::tr("The server cannot be reached.")};
    }
}

} // namespace

Result<QUrl> parseWebAddress(const QString &text)
{
    const QUrl address(text.trimmed());
    if (text.trimmed().isEmpty()
        || (address.isValid() && !address.host().isEmpty()
            && (address.scheme() == "http" || address.scheme() == "https")))
        return address;
    return badInput(Tr::tr("An address for alerts must begin with https:// or http://."));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): a coroutine takes no reference.
Task<Result<>> Courier::request(QUrl address, QByteArray json)
{
    if (!m_network)
        m_network = new QNetworkAccessManager(this);
    QNetworkRequest request(address);
    request.setHeader(QNetworkRequest::UserAgentHeader, "Rackside/" RACKSIDE_VERSION);
    if (!json.isEmpty()) {
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
        // A redirection would turn it into a fetch, and lose the alert.
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                             QNetworkRequest::ManualRedirectPolicy);
    }
    QNetworkReply *reply =
        json.isEmpty() ? m_network->get(request) : m_network->post(request, json);
    const Pending<> answer = m_flows.expect(longestDelivery, tookTooLong());
    // The status is all that matters, however long a body follows it.
    for (const auto signal : {&QNetworkReply::finished,
                              static_cast<void (QNetworkReply::*)()>(&QNetworkReply::readyRead)})
        connect(reply, signal, this, [reply, answer] { answer.finish(outcomeOf(*reply)); });
    const Result<> outcome = co_await answer;
    reply->abort();
    reply->deleteLater();
    co_return outcome;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): a coroutine takes no reference.
Task<Result<>> Courier::run(QString program, QByteArray json)
{
    auto *process = new QProcess(this);
    process->setStandardOutputFile(QProcess::nullDevice());
    process->setStandardErrorFile(QProcess::nullDevice());
    const Pending<> end = m_flows.expect(longestDelivery, tookTooLong());
    connect(process, &QProcess::finished, this,
            [process, end](int status, QProcess::ExitStatus how) {
                process->deleteLater();
                end.finish(status == 0 && how == QProcess::NormalExit
                               ? Result<>(Done{})
                               : Error{ErrorCode::Refused,
                                       Tr::tr("The program ended with status %1.").arg(status)});
            });
    connect(process, &QProcess::errorOccurred, this, [process, end](QProcess::ProcessError error) {
        if (error != QProcess::FailedToStart)
            return;
        process->deleteLater();
        end.finish(Error{
            ErrorCode::Permission,
            Tr::tr("The program cannot be started. Give its whole path, with no arguments.")});
    });
    process->start(program, {});
    process->write(json + '\n');
    process->closeWriteChannel();
    const QPointer<QProcess> running(process);
    const Result<> outcome = co_await end;
    if (running)
        running->kill();
    co_return outcome;
}

} // namespace rackside
