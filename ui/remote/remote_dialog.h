// The settings page of remote control. While the panel is locked it can only be read.
#pragma once

#include "core/remote/hub.h"
#include "ui/common/icons.h"
#include "ui/common/prompts.h"
#include "ui/common/workspace.h"
#include "ui/remote/qr_code.h"

#include <QComboBox>

class QLineEdit;

namespace rackside::ui {

class InterfaceCard;

class RemoteDialog : public FormDialog
{
    Q_OBJECT

public:
    RemoteDialog(QWidget *parent, Workspace &workspace, remote::Hub &hub);

    // Applies and saves, and stays open to show the outcome.
    void accept() override;

private:
    QWidget *makeCompanionCard();
    void exportForCompanion();
    QWidget *makePairingCard();
    Task<> offerAdapters();
    Result<remote::Settings> chosen() const;
    void refresh();

    Workspace &m_workspace;
    remote::Hub &m_hub;
    InterfaceCard *m_osc;
    InterfaceCard *m_videohub;
    InterfaceCard *m_http;
    QLineEdit *m_feedback;
    QComboBox *m_matrix = named(new QComboBox, "videohubMatrix");
    QComboBox *m_deck = named(new QComboBox, "deck");
    QPushButton *m_export = makeButton("exportCompanion", tr("Export for Companion…"));
    QLabel *m_exportHint = makeHint();
    QrCode *m_code = new QrCode;
    QLabel *m_pairingHint = makeHint();
    QComboBox *m_role = named(new QComboBox, "pairingRole", tr("Whose code"));
    QPushButton *m_copyLink = makeButton("copyLink", tr("Copy link"));
    QPushButton *m_renew = makeButton("newToken", tr("New token…"), icon("retry"));
    FlowScope m_flows;
};

} // namespace rackside::ui
