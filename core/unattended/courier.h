// Carries one message out of the computer. An address may hold a secret, so no error repeats it.
#pragma once

#include "core/base/flow.h"

#include <QUrl>

class QNetworkAccessManager;

namespace rackside {

// An http or https address, or an empty one for empty text.
Result<QUrl> parseWebAddress(const QString &text);

class Courier : public QObject
{
    Q_OBJECT

public:
    // With no JSON it only fetches. A certificate that cannot be verified is a failure.
    Task<Result<>> request(QUrl address, QByteArray json = {});
    // With no shell and no arguments, and the JSON on its standard input.
    Task<Result<>> run(QString program, QByteArray json);

private:
    QNetworkAccessManager *m_network = nullptr;
    FlowScope m_flows;
};

} // namespace rackside
