// Alerts, against a web server and a program of the test's own.
#include "core/base/files.h"
#include "core/unattended/alerts.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"
#include "tests/support/web_hook.h"

#include <QSslKey>
#include <QSslServer>
#include <QTemporaryDir>

namespace rackside::test {

class AlertsTest : public QObject
{
    Q_OBJECT

    struct Room
    {
        explicit Room(const AlertSettings &settings, Milliseconds gathering = 50ms)
            : alerts(site, problems, settings, {gathering, 10ms, 40ms, 20ms})
        {}
        void raise(const QString &key)
        {
            problems.report(key, Fault{key, Fault::Severity::Error, key + " is down."});
        }

        Site site{{"<Shop>"}};
        Rack rack{site, {}, {}};
        Problems problems{rack};
        Alerts alerts;
    };

private Q_SLOTS:
    void whatLastsGoesOnceWithWhatCameWithItAndAgainWhenItClears()
    {
        WebHook hook;
        Room room({.url = hook.url(), .after = 100ms}, 300ms);
        for (const char *key : {"Blip", "Wall", "Matrix"})
            room.raise(key);
        room.problems.report("Blip", {});
        VERIFY_SOON(hook.accepted.size() == 1);
        const QString text = hook.accepted[0]["text"].toString();
        QVERIFY2(text.startsWith("‹Shop›: ") && text.contains("Wall is down.")
                     && !text.contains("Blip"),
                 qPrintable(text));
        QVERIFY(hook.accepted[0]["site"] == "<Shop>"
                && hook.accepted[0]["problems"].toArray().size() == 2);
        room.problems.report("Wall", {});
        VERIFY_SOON(hook.accepted.size() == 2);
        QCOMPARE(hook.accepted[1]["text"], "‹Shop›: Cleared: Wall is down.");
        QVERIFY(hook.accepted[1]["problems"].toArray().isEmpty()
                && hook.accepted[1]["cleared"].toArray().size() == 1);
    }

    void oneThatCannotBeDeliveredIsAProblemAndGoesLaterWithTheRest()
    {
        WebHook hook;
        hook.status = 503;
        Room room({.url = hook.url(), .after = 0ms}, 0ms);
        room.raise("Wall");
        VERIFY_SOON(hook.requests >= 2);
        const Problem own = room.problems.all().last();
        QVERIFY(own.remedy == "The server answered with status 503." && own.key == "alert/url");
        room.raise("Matrix");
        room.problems.report("Wall", {});
        const int before = hook.requests;
        VERIFY_SOON(hook.requests >= before + 2);
        hook.status = 200;
        VERIFY_SOON(room.problems.all().size() == 1);
        QCOMPARE(hook.accepted.size(), 1);
        QVERIFY(hook.accepted[0]["problems"].toArray().size() == 2
                && hook.accepted[0]["cleared"].toArray().size() == 1);
    }

    void aFlappingProblemSendsABoundedNumber()
    {
        WebHook hook;
        Room room({.url = hook.url(), .after = 0ms}, 0ms);
        for (int sent = 1; sent <= Alerts::mostPerHour + 4; ++sent) {
            sent % 2 == 1 ? room.raise("Wall") : room.problems.report("Wall", {});
            QTest::qWait(sent > Alerts::mostPerHour ? 50 : 0);
            VERIFY_SOON(hook.accepted.size() >= std::min<qsizetype>(sent, Alerts::mostPerHour));
        }
        QCOMPARE(hook.accepted.size(), Alerts::mostPerHour);
    }

    void theSignOfLifeIsFetchedAgainAndAgain()
    {
        WebHook hook;
        const Room room({.aliveUrl = hook.url()});
        VERIFY_SOON(hook.requests >= 3);
        hook.status = 404;
        VERIFY_SOON(room.problems.all().size() == 1);
    }

    void aCertificateIsVerifiedAndNoErrorTellsTheAddress()
    {
        REQUIRE_PROGRAMS("openssl");
        const QTemporaryDir folder;
        const QString key = folder.filePath("key.pem");
        const ProgramRun made = runProgram(
            "openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-subj",
                        "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"});
        QSslConfiguration own = QSslConfiguration::defaultConfiguration();
        own.setLocalCertificate(QSslCertificate(made.output));
        own.setPrivateKey(QSslKey(fileContent(key), QSsl::Rsa));
        own.setPeerVerifyMode(QSslSocket::VerifyNone);
        auto server = std::make_unique<QSslServer>();
        server->setSslConfiguration(own);
        WebHook hook(std::move(server));

        Courier courier;
        const Result<> refused = await(sendTestAlert(courier, Site(), {.url = hook.url("https")}));
        VERIFY_ERROR(refused, ErrorCode::Permission, "certificate could not be verified");
        QVERIFY(hook.requests == 0 && !refused.error().message.english().contains("s3cret"));

        QSslConfiguration trusting = QSslConfiguration::defaultConfiguration();
        trusting.addCaCertificate(own.localCertificate());
        QSslConfiguration::setDefaultConfiguration(trusting);
        Courier second;
        VERIFY_OK(await(sendTestAlert(second, Site(), {.url = hook.url("https")})));
        QCOMPARE(hook.accepted.value(0)["text"], "Rackside: This is a test of the alerts.");
    }

    void aProgramGetsTheJsonAndNoShell()
    {
        SKIP_ON_WINDOWS("The program is a shell script");
        const QTemporaryDir folder;
        const QString program = folder.filePath("tell me; twice");
        VERIFY_OK(writeFile(program, "#!/bin/sh\ncat > \"$0.json\"\n"));
        QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner);
        Room room({.command = program, .after = 0ms});
        room.raise("Wall");
        VERIFY_SOON(QFile::exists(program + ".json")
                    && fileContent(program + ".json").contains("Wall is down."));
        Courier courier;
        VERIFY_ERROR(await(courier.run("false", "{}")), ErrorCode::Refused, "status 1");
        VERIFY_ERROR(await(courier.run("echo hello", "{}")), ErrorCode::Permission,
                     "cannot be started");
    }

    void theSettingsAreKeptForTheUserAlone()
    {
        const QTemporaryDir folder;
        const UnattendedSettings chosen{
            true, true, {QUrl("https://chat.invalid/a%20b?t=1"), "/bin/true", 5s, {}}};
        VERIFY_OK(chosen.save(folder.path()));
        const UnattendedSettings loaded = UnattendedSettings::load(folder.path());
        QVERIFY(loaded.isOn && loaded.worksWhileLocked && loaded.alerts == chosen.alerts);
        QVERIFY(
            thisSystem == System::Windows
            || !QFile::permissions(folder.filePath("unattended.json")).testFlag(QFile::ReadOther));
        VERIFY_ERROR(parseWebAddress("file:///etc/passwd"), ErrorCode::BadInput, "https://");
    }
};

RACKSIDE_TEST(AlertsTest)

} // namespace rackside::test

#include "alerts_test.moc"
