// The demo with every remote interface on, on loopback, and a plain TCP client for it.
#pragma once

#include "core/remote/hub.h"
#include "tests/core/control/demo_rack.h"
#include "tests/support/device_state.h"

#include <QTcpSocket>

namespace rackside::test {

struct RemoteRack : DemoRack
{
    explicit RemoteRack(const std::function<void(remote::Settings &)> &adjust = [](auto &) {})
        : DemoRack(true)
    {
        remote::Settings settings;
        settings.osc = settings.http = settings.videohub = {.place = {}, .isOn = true};
        adjust(settings);
        const auto isReady = [this] {
            return std::ranges::all_of(site.devices(),
                                       [this](const DeviceEntry &entry) {
                                           return entry.kind == tfvep::kindKey
                                                  || rack->device(entry.id)->isConnected();
                                       })
                   && rack->settings("wall")[1].confirmed() == 204;
        };
        if (!await(hub.apply(settings)) || !waitUntil(isReady))
            qFatal("Remote control did not start.");
    }

    quint16 port(const QString &name) const
    {
        const QList<remote::Hub::Status> all = hub.status();
        return std::ranges::find(all, name, &remote::Hub::Status::name)->place->port;
    }
    QString url() const { return QString("http://127.0.0.1:%1").arg(port("http")); }
    QString token() const { return fileContent(hub.tokenFile()).trimmed(); }
    std::optional<int> onWall(const mctrl::Register &place) const
    {
        return wall().onEveryCabinet(place);
    }

    remote::Hub hub{*desk, *watch, folder.path()};
};

class LineClient : public QTcpSocket
{
public:
    explicit LineClient(quint16 port, const QString &from = "127.0.0.1")
    {
        bind(QHostAddress(from));
        connectToHost(QHostAddress::LocalHost, port);
    }

    // Waits for these bytes, and forgets all up to them.
    bool hears(const QByteArray &bytes)
    {
        if (!waitUntil([&] { return (heard += readAll()).contains(bytes); })) {
            qWarning() << "Heard only" << heard;
            return false;
        }
        heard.remove(0, heard.indexOf(bytes) + bytes.size());
        return true;
    }
    bool isDropped()
    {
        return waitUntil([this] { return state() == UnconnectedState; });
    }

    QByteArray heard;
};

} // namespace rackside::test
