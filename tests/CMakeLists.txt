find_package(Qt6 REQUIRED COMPONENTS Test)

# Optimising the tests' own code would take longer than running it.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

# rackside_tests(dependency...)
# Builds this folder's test program, such as test_core_link. Each NAME_test.cpp in it becomes one
# CTest test, such as core/link/NAME. So does a NAME_test_linux.cpp, which other systems skip.
function(rackside_tests)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "_" program test_${folder})
    if(folder MATCHES "^ui/|^core/(remote|report)") # The phone page and the report need fonts.
        rackside_program(${program} ${ARGN} test_ui_main)
    else()
        rackside_program(${program} ${ARGN} test_main)
    endif()
    file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp *_test_*.cpp)
    foreach(file IN LISTS files)
        string(REGEX MATCH "^(.*)_test_?([a-z]*)\\.cpp$" file ${file})
        set(name ${CMAKE_MATCH_1})
        set(system ${CMAKE_MATCH_2})
        if(file MATCHES "${RACKSIDE_FOREIGN_SOURCES}")
            add_test(NAME ${folder}/${name} COMMAND ${CMAKE_COMMAND} -E echo "Only for ${system}")
            set_tests_properties(${folder}/${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Only for")
        else()
            add_test(NAME ${folder}/${name} COMMAND ${program} ${name})
            # Without a console, Qt on Windows would report to a debugger.
            set_tests_properties(${folder}/${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600
                                 ENVIRONMENT QT_FORCE_STDERR_LOGGING=1)
        endif()
    endforeach()
endfunction()

rackside_subfolders()
