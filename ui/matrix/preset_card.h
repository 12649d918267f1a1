// The unit's eight presets: their names, Recall and Save.
#pragma once

#include "core/vtrix/orders.h"
#include "ui/common/banner.h"

#include <QListWidget>

namespace rackside::ui {

class PresetCard : public Card
{
    Q_OBJECT

public:
    // Outcomes go to the page's banner, for which this card is too narrow.
    PresetCard(const vtrix::Matrix &matrix, Banner &banner);

    void refresh(bool canChangeDevice, bool canChangeSite);

Q_SIGNALS:
    void settingsEdited(const QJsonObject &settings);

private:
    std::optional<vtrix::Preset> selected() const;
    void updateButtons();
    int rename(int first, const QStringList &names);
    void recall(vtrix::Preset preset);
    void save(vtrix::Preset preset);

    vtrix::Matrix m_matrix;
    Banner &m_banner;
    QListWidget *m_list = named(new QListWidget, "presets", tr("Presets"));
    QPushButton *m_recall = makeButton("recall", tr("Recall"));
    QPushButton *m_save = makeButton("savePreset", tr("Save…"));
    bool m_canChangeDevice = false;
};

// The names on the clipboard, handed to `place`, which returns how many it could use.
void pasteNames(Banner &banner, const std::function<int(const QStringList &)> &place);

} // namespace rackside::ui
