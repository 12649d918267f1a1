// What keeps the computer awake, as logind and the desktops see it on a bus of the test's own.
#include "core/haf700/uploader.h"
#include "core/site/site_file.h"
#include "tests/support/media_files.h"
#include "tests/ui/shell/panel.h"
#include "ui/cards/card_window.h"
#include "ui/remote/remote_button.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusUnixFileDescriptor>
#include <QDBusVirtualObject>
#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

namespace rackside::test {

class FakePowerServices : public QDBusVirtualObject
{
public:
    // Such as "sleep: The panel is locked".
    QStringList held() const
    {
        QStringList locks = m_held.values();
        locks.sort();
        return locks;
    }
    uint issued() const { return m_issued; }
    void forget() { m_held.clear(); }

    QString introspect(const QString & /*path*/) const override { return {}; }
    bool handleMessage(const QDBusMessage &call, const QDBusConnection &bus) override
    {
        QMetaObject::invokeMethod(this, [this, call, bus] { bus.send(answer(call)); });
        return true;
    }

private:
    QDBusMessage answer(const QDBusMessage &call)
    {
        const QString method =
            QString("%1 %2.%3(%4)")
                .arg(call.path(), call.interface(), call.member(), call.signature());
        const QString logind = "/org/freedesktop/login1 org.freedesktop.login1.Manager.";
        const QString gnome = "/org/gnome/SessionManager org.gnome.SessionManager.";
        const QString power =
            "/org/freedesktop/PowerManagement/Inhibit org.freedesktop.PowerManagement.Inhibit.";
        const QString saver = "/org/freedesktop/ScreenSaver org.freedesktop.ScreenSaver.";
        const QVariantList given = call.arguments();
        if (method == logind + "Inhibit(ssss)" && given[3] == "block")
            return call.createReply(descriptorFor(hold(given[0].toString(), given[2])));
        if (method == gnome + "Inhibit(susu)" && given[3] == 4U)
            return call.createReply(hold("gnome", given[2]));
        if (method == power + "Inhibit(ss)")
            return call.createReply(hold("power", given[1]));
        if (method == saver + "Inhibit(ss)")
            return call.createReply(hold("saver", given[1]));
        const QStringList releases{gnome + "Uninhibit(u)", power + "UnInhibit(u)",
                                   saver + "UnInhibit(u)"};
        if (releases.contains(method))
            m_held.remove(given[0].toUInt());
        return call.createReply();
    }

    uint hold(const QString &lock, const QVariant &reason)
    {
        m_held.insert(++m_issued, lock + ": " + reason.toString());
        return m_issued;
    }

    // One end of a pipe, whose closing ends the lock.
    QVariant descriptorFor(uint cookie)
    {
        std::array<int, 2> ends{};
        if (::pipe2(ends.data(), O_CLOEXEC) != 0)
            return {};
        auto *closing = new QSocketNotifier(ends[0], QSocketNotifier::Read, this);
        connect(closing, &QSocketNotifier::activated, this, [this, closing, cookie] {
            closing->setEnabled(false);
            ::close(static_cast<int>(closing->socket()));
            m_held.remove(cookie);
        });
        QDBusUnixFileDescriptor descriptor;
        descriptor.giveFileDescriptor(ends[1]);
        return QVariant::fromValue(descriptor);
    }

    QMap<uint, QString> m_held;
    uint m_issued = 0;
};

class AwakeTest : public QObject
{
    Q_OBJECT

    static QStringList computerLocks(const QString &reason)
    {
        return {"gnome: " + reason, "idle: " + reason, "power: " + reason, "sleep: " + reason};
    }

    MediaFiles m_files;
    QProcess m_bus;
    FakePowerServices m_services;

private Q_SLOTS:
    // One bus stands for both, and can start no service: the user's are never touched.
    void initTestCase()
    {
        const QByteArray address = "unix:path=" + m_files.path("bus").toUtf8();
        qputenv("DBUS_SESSION_BUS_ADDRESS", address);
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", address);
        const QString settings =
            m_files.write("bus.conf", "<busconfig><listen>" + address
                                          + R"(</listen><policy context="default"><allow own="*"/>
                    <allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>)");
        m_bus.start("dbus-daemon", {"--nofork", "--print-address", "--config-file", settings});
        QVERIFY(m_bus.waitForReadyRead());
        QDBusConnection bus = QDBusConnection::connectToBus(address, "services");
        QVERIFY(bus.registerVirtualObject("/org", &m_services, QDBusConnection::SubPath));
        for (const QString name :
             {"org.freedesktop.login1", "org.gnome.SessionManager",
              "org.freedesktop.PowerManagement", "org.freedesktop.ScreenSaver"})
            QVERIFY(bus.registerService(name));
    }
    // Whatever was held is let go.
    void cleanup() { VERIFY_SOON(m_services.held().isEmpty()); }
    void cleanupTestCase()
    {
        QDBusConnection::disconnectFromBus("services");
        m_bus.terminate();
        m_bus.waitForFinished();
    }

    void onlyALockedPanelKeepsItAwake()
    {
        Panel panel;
        VERIFY_SOON(panel.allConnected());
        QCOMPARE(m_services.issued(), 0U);
        panel.trigger("lock");
        VERIFY_SOON(m_services.held() == computerLocks("The panel is locked"));
        panel.desk->setLocked(false);
        VERIFY_SOON(m_services.held().isEmpty());
    }

    void soDoesRemoteControlWhileItIsOn()
    {
        const Panel panel;
        remote::Settings settings;
        settings.osc = {.place = {QHostAddress::LocalHost, 0}, .isOn = true};
        VERIFY_OK(await(panel.window.remote().hub().apply(settings)));
        VERIFY_SOON(m_services.held() == computerLocks("Remote control is on"));
        VERIFY_OK(await(panel.window.remote().hub().apply({})));
        VERIFY_SOON(m_services.held().isEmpty());
    }

    void soDoesAnUpload()
    {
        const DemoRoom room({"lcd"});
        auto *screen = clientOf<haf700::Client>(*room.rack, "lcd");
        VERIFY_SOON(screen->isConnected());
        haf700::Uploader uploader(*screen);
        auto uploading =
            uploader.enqueue(screen, {{}, m_files.picture("photo.png", MediaFiles::halves())});
        VERIFY_SOON(m_services.held() == computerLocks("An upload is under way"));
        VERIFY_OK(await(std::move(uploading)));
        VERIFY_SOON(m_services.held().isEmpty());
    }

    void soDoesServingASite()
    {
        VERIFY_OK(SiteFile(m_files.path("hall.rackside")).overwrite({}));
        QProcess owner;
        owner.start(ownProgram("racksidectl"), {"site", "serve", m_files.path("hall.rackside")});
        VERIFY_SOON(m_services.held() == computerLocks("A site is being served"));
        owner.terminate();
        VERIFY_SOON(owner.state() == QProcess::NotRunning);
        QCOMPARE(owner.exitStatus(), QProcess::NormalExit);
        // A real desktop forgets the cookies of a program that has left the bus.
        VERIFY_SOON(m_services.held().filter(QRegularExpression("^(idle|sleep)")).isEmpty());
        m_services.forget();
    }

    void aTestCardAlsoHoldsOffTheScreenSaver()
    {
        QScreen &screen = *QGuiApplication::primaryScreen();
        const cards::Picture card = *cards::draw(cards::Pattern::Bars, {64, 64});
        delete new ui::CardWindow(nullptr, screen, card); // Gone before any answer.
        auto *window = new ui::CardWindow(nullptr, screen, card);
        QStringList locks = computerLocks("A test card is shown") << "saver: A test card is shown";
        locks.sort();
        VERIFY_SOON(m_services.held() == locks);
        window->close();
    }
};

RACKSIDE_TEST(AwakeTest)

} // namespace rackside::test

#include "awake_test_linux.moc"
