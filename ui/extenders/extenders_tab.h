// The Extenders tab: the table of units above the page of the selected one, or the multiview.
#pragma once

#include "ui/common/device_tab.h"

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
    void prepareDialog(DeviceDialog &dialog) override;

private:
    void followTable();
    void followList();
    void showPane();
    void keepSelected(bool andConnect);

    UnitTable *m_table;
    HeardUnitPage *m_heardPage;
    QWidget *m_sitePages;
    MultiviewCard *m_multiview;
    QPushButton *m_multiviewButton;
    bool m_showsHeardUnit = false;
};

} // namespace rackside::ui
