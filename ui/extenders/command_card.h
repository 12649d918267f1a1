// The rest of the protocol: search, CEC, sink status, IR, ADBUS, PS/2 and reset, and what the unit
// has reported unasked.
#pragma once

#include "core/control/handle.h"
#include "core/tfvep/client.h"
#include "ui/common/banner.h"

namespace rackside::ui {

class FormDialog;

class CommandCard : public Card
{
    Q_OBJECT

public:
    // Its buttons are called "search", "cec", "sink", "ir", "adbus", "adbusStatus", "ps2" and
    // "reset".
    explicit CommandCard(Handle<tfvep::Client> unit);

    void refresh(bool canChange, bool isLocked);

private:
    using Sending = Task<Result<tfvep::Delivery>>;

    void search();
    void askForCec();
    void askForSinkStatus();
    void askForIr();
    void askForAdbus();
    void askForAdbusStatus();
    void askForPs2();
    void askToReset();
    Sending sendIrFile(QString path);

    FormDialog *makeDialog(const QString &title, const QString &inference);
    // Opens the dialog. For as long as `parse` fails, it shows the reason and cannot be accepted.
    template<typename Command>
    void sendOnAccept(FormDialog *dialog, const char *what,
                      const std::function<Result<Command>()> &parse,
                      Sending (tfvep::Client::*operation)(Command));
    void report(Sending sending);

    Handle<tfvep::Client> m_unit;
    QList<QPushButton *> m_needConnection;
    QPushButton *m_reset;
    QLabel *m_reports = named(makeHint(), "reports");
    Banner *m_banner = new Banner;
    FlowScope m_flows;
};

} // namespace rackside::ui
