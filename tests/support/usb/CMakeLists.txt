if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return() # umockdev is for Linux only.
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(umockdev REQUIRED IMPORTED_TARGET GLOBAL umockdev-1.0)
rackside_library(test_usb test_support core_sim PkgConfig::umockdev)
