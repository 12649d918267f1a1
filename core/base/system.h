// The system that this build is for, where it decides only a value or a wording. Code that calls a
// system stands in files of its own, which packaging/cmake/Targets.cmake picks by their names.
#pragma once

#include <QtGlobal>

namespace rackside {

enum class System { Linux, MacOs, Windows };

#if defined(Q_OS_WIN)
constexpr System thisSystem = System::Windows;
#elif defined(Q_OS_MACOS)
constexpr System thisSystem = System::MacOs;
#else
constexpr System thisSystem = System::Linux;
#endif

} // namespace rackside
