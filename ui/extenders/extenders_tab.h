// The Extenders tab: the table of units above the page of the selected one, or the multiview.
#pragma once

#include "ui/common/device_tab.h"
#include "ui/common/icons.h"

namespace rackside::ui {

class HeardUnitPage;
class MultiviewCard;
class UnitTable;

class ExtendersTab : public DeviceTab
{
    Q_OBJECT

public:
    explicit ExtendersTab(Workspace &workspace);

    QString reasonToStayOpen() const override;

protected:
    QWidget *createPage(const QString &id) override;

private:
    void followTable();
    void followList();
    HeardUnitPage *heardPage();
    MultiviewCard *multiview();
    void showPane();
    void keepSelected(bool andConnect);

    UnitTable *m_table;
    QWidget *m_sitePages;
    HeardUnitPage *m_heardPage = nullptr; // This and the next are built when first shown.
    MultiviewCard *m_multiview = nullptr;
    QPushButton *m_multiviewButton = makeButton("multiview", tr("Multiview"), icon("multiview"));
    bool m_showsHeardUnit = false;
};

} // namespace rackside::ui
