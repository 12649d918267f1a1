rackside_library(ui_cards ui_common core_cards)

if(APPLE)
    target_link_libraries(ui_cards PRIVATE "-framework IOKit" "-framework CoreFoundation")
elseif(UNIX)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(ui_cards PRIVATE Qt6::DBus)
endif()
