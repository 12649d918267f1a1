// The rest of the protocol: CEC, IR and reset. What few technicians need is under Service: search,
// sink status, ADBUS, PS/2, and the raw status and reports of the unit.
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
    // Its buttons are called "cec", "ir", "reset" and "service", and the actions of that one's menu
    // "search", "sink", "adbus", "adbusStatus", "ps2" and "rawStatus".
    explicit CommandCard(Handle<tfvep::Client> unit);

    void refresh(bool canChange, bool isLocked);

private:
    using Sending = Task<Result<tfvep::Delivery>>;

    QMenu *makeServiceMenu();
    void showRawStatus();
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
    QPushButton *m_cec = makeButton("cec", tr("CEC…"));
    QPushButton *m_ir = makeButton("ir", tr("IR file…"));
    QPushButton *m_reset = makeButton("reset", tr("Reset…"));
    QList<QAction *> m_needConnection;
    QAction *m_showsRaw = nullptr;
    QLabel *m_reports = named(makeHint(), "reports");
    Banner *m_banner = new Banner;
    FlowScope m_flows;
};

} // namespace rackside::ui
