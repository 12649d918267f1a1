// One NovaStar controller with its wall.
#pragma once

#include "core/link/endpoint.h"
#include "core/mctrl/picture.h"

namespace rackside::mctrl {

class Client : public Controller
{
    Q_OBJECT

public:
    Client(QString name, std::unique_ptr<Link> link);
    ~Client() override;

    static LinkDefaults linkDefaults();

    Phrase identity() const override;
    Phrase warning() const override;

    Picture &picture() { return m_picture; }
    Cabinets &cabinets() { return m_cabinets; }

    Task<Result<>> refresh() { return m_picture.refresh(); }
    Task<Result<>> countCabinets() { return m_cabinets.count(); }
    Task<Result<Layout>> readLayout() { return m_cabinets.readLayout(); }
    // What the state's caveats depend on.
    Task<Result<>> findCascade();
    Task<Result<>> readLinks() { return m_cabinets.readLinks(); }
    Task<Result<CabinetDetails>> readDetails(CabinetPlace place)
    {
        return m_cabinets.readDetails(place);
    }
    using Readings =
        ReadingList<&Client::ping, &Client::refresh, &Client::countCabinets, &Client::readLayout,
                    &Client::findCascade, &Client::readLinks, &Client::readDetails>;

private:
    Task<Result<>> poll() override;
    void onConnected() override;
    void tearDown(const Error &reason) override;

    Cabinets m_cabinets{*this};
    Picture m_picture{*this, m_cabinets};
};

} // namespace rackside::mctrl
