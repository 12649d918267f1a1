rackside_library(core_base Qt6::Core Qt6::Concurrent QCoro6::Coro)

if(APPLE)
    target_link_libraries(core_base PRIVATE "-framework IOKit" "-framework CoreFoundation")
    # Apple's headers have global names such as Point and Size, which the other files must not see.
    set_source_files_properties(stay_awake_macos.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(core_base PRIVATE Qt6::DBus)
endif()
