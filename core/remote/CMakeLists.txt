if(POLICY CMP0167)
    cmake_policy(SET CMP0167 NEW) # Boost's own package file, in place of CMake's module.
endif()
find_package(Boost 1.74 REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS WebSockets)
find_package(PkgConfig REQUIRED)
pkg_check_modules(liblo REQUIRED IMPORTED_TARGET liblo)
rackside_library(core_remote core_scenes core_watch resources translations Qt6::WebSockets)
target_link_libraries(core_remote PRIVATE Boost::headers PkgConfig::liblo)
# Beast brings the system's socket headers, which the other files must not see.
set_source_files_properties(http_message.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
