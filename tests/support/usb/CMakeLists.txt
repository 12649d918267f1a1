if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return() # umockdev is for Linux only.
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(umockdev REQUIRED IMPORTED_TARGET GLOBAL umockdev-1.0)
# Its -pthread would keep the precompiled headers from being used.
set_target_properties(PkgConfig::umockdev PROPERTIES INTERFACE_COMPILE_OPTIONS "")
rackside_library(test_usb test_support core_sim PkgConfig::umockdev)
