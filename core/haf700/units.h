// Finds the screen among Cooler Master's USB devices, or says why it cannot be used.
#pragma once

#include "core/link/hid_backend.h"

namespace rackside::haf700 {

constexpr quint16 vendorId = 0x2516;
constexpr quint16 screenProduct = 0x0228;
constexpr quint16 bootloaderProduct = 0x0229;
constexpr quint16 firstGenerationProduct = 0x01C1;
constexpr quint16 displayUsagePage = 0xFFFF;

// The display interface of each screen. A screen's other interface is a mouse.
QList<HidInterface> screensAmong(const QList<HidInterface> &interfaces);

// The screen with this serial number, or with none given the only one.
Result<HidInterface> chooseScreen(const QList<HidInterface> &interfaces,
                                  const QString &serialNumber);

} // namespace rackside::haf700
