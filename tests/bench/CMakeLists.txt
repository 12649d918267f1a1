if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return() # They read /proc and use umockdev.
endif()

# Each NAME_bench.cpp is a program bench_NAME with a main() of its own. `packaging/dev bench`
# builds and runs them.
add_custom_target(benchmarks)
add_dependencies(benchmarks rackside racksidectl rackside-sim)
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_bench.cpp)
list(TRANSFORM files REPLACE "_bench\\.cpp$" "")
foreach(name IN LISTS files)
    add_executable(bench_${name} EXCLUDE_FROM_ALL ${name}_bench.cpp)
    target_link_libraries(bench_${name} PRIVATE test_ui_support test_usb app_tabs)
    add_dependencies(benchmarks bench_${name})
endforeach()
add_subdirectory(empty_window)
