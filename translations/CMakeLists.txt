# The catalogues are compiled into the programs, under :/translations.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${source} VERBATIM
        COMMAND Qt6::lrelease -silent ${source} -qm ${catalogue})
    list(APPEND catalogues ${catalogue})
endforeach()

file(CONFIGURE OUTPUT anchor.cpp CONTENT "") # A library needs a source.
add_library(translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp)
set_target_properties(translations PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
target_link_libraries(translations PRIVATE Qt6::Core)
qt_add_resources(translations catalogues
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
