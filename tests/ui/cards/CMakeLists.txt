if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    rackside_tests(ui_cards Qt6::DBus)
endif()
