// The form for an EDID of any size and rate.
#pragma once

#include "core/edid/custom.h"

#include <functional>

class QWidget;

namespace rackside::ui {

// `action` is its accepting button. Its fields are called "mode", "timing", "audio" and "name".
void openCustomEdid(QWidget *parent, QSize size, const QString &action,
                    const std::function<void(const edid::CustomEdid &)> &onMade);

} // namespace rackside::ui
