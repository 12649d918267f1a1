// The workbench's dialogs: edit one EDID, compare two, pick from several.
#pragma once

#include "core/edid/compose.h"
#include "core/edid/custom.h"

#include <functional>

class QWidget;

namespace rackside::ui {

using EdidCallback = std::function<void(const edid::Edid &)>;

// Its fields are called "name", "preferred", "audio" and "cap".
void openEdidEditor(QWidget *parent, const edid::Edid &original, const EdidCallback &onEdited);
void openEdidComparison(QWidget *parent, const edid::NamedEdid &first,
                        const edid::NamedEdid &second);
// Asks only if there is more than one. Its list is called "choices".
void pickEdid(QWidget *parent, const QList<edid::Edid> &found, const EdidCallback &onPicked);

// A sentence on what a change costs, kept to a length that a banner can hold.
QString lossText(const edid::Edid &before, const edid::Edid &after);

// The form for an EDID of any size and rate.
// `action` is its accepting button. Its fields are called "mode", "timing", "audio" and "name".
void openCustomEdid(QWidget *parent, QSize size, const QString &action,
                    const std::function<void(const edid::CustomEdid &)> &onMade);

} // namespace rackside::ui
