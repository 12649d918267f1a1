// Three phones at once: a German one, a Chinese one, and a client that names no language.
#include "tests/core/remote/api_call.h"

#include <QWebSocket>

namespace rackside::test {

class RemoteLanguageTest : public QObject
{
    Q_OBJECT

    static QByteArrayList accepted() { return {"fr-CH, de-AT;q=0.9, en;q=0.8", "zh-CN,zh", {}}; }

    // With one route for all, or one for each. All requests are sent before any answer is read.
    static QList<QJsonObject> askAll(const RemoteRack &demo, const QByteArray &method,
                                     const QByteArrayList &routes, const QString &token)
    {
        std::vector<std::unique_ptr<LineClient>> phones;
        for (const QByteArray &language : accepted()) {
            QByteArray fields = "Authorization: Bearer " + token.toUtf8();
            if (!language.isEmpty())
                fields += "\r\nAccept-Language: " + language;
            const QByteArray route = routes.value(qsizetype(phones.size()), routes.first());
            phones.push_back(callApi(demo.port("http"), method + " /api/v1/" + route, fields,
                                     method == "POST" ? R"({"value": 1})" : ""));
        }
        QList<QJsonObject> answers;
        for (const std::unique_ptr<LineClient> &phone : phones)
            answers.append(jsonOf(*phone));
        return answers;
    }
    static QStringList errorsOf(const QList<QJsonObject> &answers)
    {
        QStringList errors;
        for (const QJsonObject &answer : answers)
            errors.append(answer["error_code"].toString() + ": " + answer["error"].toString());
        return errors;
    }
    // The text of this device's problem in each message.
    static QStringList problemsOf(const QString &id, const QList<QJsonObject> &messages)
    {
        QStringList texts;
        for (const QJsonObject &message : messages) {
            for (const auto &entry : message["problems"].toArray()) {
                if (const QJsonObject problem = entry.toObject(); problem["id"] == id)
                    texts.append(problem["text"].toString());
            }
        }
        return texts;
    }

    // Keeps each phone's newest event of this type.
    struct Subscribers
    {
        Subscribers(const RemoteRack &demo, const QString &type) : newest(accepted().size())
        {
            for (qsizetype index = 0; index < newest.size(); ++index) {
                QNetworkRequest request(demo.url().replace("http", "ws")
                                        + "/api/v1/events?token=" + demo.token());
                if (const QByteArray language = accepted().at(index); !language.isEmpty())
                    request.setRawHeader("Accept-Language", language);
                QWebSocket &socket = sockets.emplace_back();
                connect(&socket, &QWebSocket::textMessageReceived,
                        [this, index, type](const QString &text) {
                            const QJsonObject event =
                                QJsonDocument::fromJson(text.toUtf8()).object();
                            greeted += event["type"] == "state" ? 1 : 0;
                            if (event["type"] == type)
                                newest[index] = event;
                        });
                socket.open(request);
            }
        }

        QList<QJsonObject> newest;
        int greeted = 0;
        std::list<QWebSocket> sockets;
    };

private Q_SLOTS:
    void eachPhoneIsRefusedInItsOwnLanguage()
    {
        const RemoteRack demo;
        QCOMPARE(errorsOf(askAll(demo, "GET", {"state"}, "wrong")),
                 QStringList({"permission: Das Token fehlt oder ist falsch.",
                              "permission: 令牌缺失或错误。",
                              "permission: The token is missing or wrong."}));
        demo.desk->setLocked(true);
        for (const char *route : {"devices/wall/blackout", "scenes/Keynote/run"}) {
            QCOMPARE(errorsOf(askAll(demo, "POST", {route}, demo.token())),
                     QStringList({"locked: Das Panel ist gesperrt, daher wurde nichts geändert.",
                                  "locked: 面板已锁定，因此未做任何更改。",
                                  "locked: The panel is locked, so nothing was changed."}));
        }
    }

    void oneLostLinkIsToldToEachPhoneInItsOwnLanguage()
    {
        const RemoteRack demo;
        const Subscribers early(demo, "problems");
        VERIFY_SOON(early.greeted >= 3);
        const QStringList silence{"Keine Antwort.", "无应答。", "No answer."};
        // For an order that comes once the link has been given up.
        const QStringList gone{"Nicht verbunden", "未连接", "Not connected"};

        // Each phone sets another value, so that none overtakes the others.
        demo.wall().setSilent(true);
        const QStringList errors = errorsOf(
            askAll(demo, "POST",
                   {"devices/wall/brightness", "devices/wall/freeze", "devices/wall/blackout"},
                   demo.token()));
        for (qsizetype phone = 0; phone < silence.size(); ++phone)
            QVERIFY2(errors[phone].contains(silence[phone]) || errors[phone].contains(gone[phone]),
                     qPrintable(errors[phone]));

        VERIFY_SOON(problemsOf("wall", early.newest).size() == 3);
        QCOMPARE(problemsOf("wall", early.newest), silence);
        QCOMPARE(problemsOf("wall", askAll(demo, "GET", {"problems"}, demo.token())), silence);
        const Subscribers late(demo, "state");
        VERIFY_SOON(late.greeted >= 3);
        QCOMPARE(problemsOf("wall", late.newest), silence);
    }
};

RACKSIDE_TEST(RemoteLanguageTest)

} // namespace rackside::test

#include "language_test.moc"
