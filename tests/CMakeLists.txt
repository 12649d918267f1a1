find_package(Qt6 REQUIRED COMPONENTS Test)

# Optimising the tests' own code would take longer than running it.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

# rackside_tests(dependency...)
# Builds this folder's test program, such as test_core_link. Each NAME_test.cpp in it becomes one
# CTest test, such as core/link/NAME.
function(rackside_tests)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "_" program test_${folder})
    if(folder MATCHES "^ui/|^core/remote") # The phone page's drawing needs fonts.
        rackside_program(${program} ${ARGN} test_ui_main)
    else()
        rackside_program(${program} ${ARGN} test_main)
    endif()
    file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
    list(TRANSFORM files REPLACE "_test\\.cpp$" "")
    foreach(name IN LISTS files)
        add_test(NAME ${folder}/${name} COMMAND ${program} ${name})
        set_tests_properties(${folder}/${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
    endforeach()
endfunction()

rackside_subfolders()
