cmake_minimum_required(VERSION 3.21)
project(Rackside VERSION 1.0.0 DESCRIPTION "Control panel for AV technicians on site" LANGUAGES CXX)

option(RACKSIDE_TESTS "Build the tests and benchmarks" ON)
option(RACKSIDE_STRICT "Treat compiler warnings as errors" OFF)
option(RACKSIDE_PRECOMPILE "Precompile Qt's headers, for quick rebuilds" OFF)
option(RACKSIDE_FUZZ "Build the libFuzzer program; needs Clang" OFF)
set(RACKSIDE_SANITIZE "" CACHE STRING "The value of -fsanitize, if any")

find_package(Qt6 6.4 REQUIRED COMPONENTS Concurrent Gui Network SerialPort Svg Widgets)
find_package(QCoro6 0.8 REQUIRED COMPONENTS Coro)
include(packaging/cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)

include(packaging/cmake/Install.cmake)
include(packaging/cmake/Package.cmake)

if(RACKSIDE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
