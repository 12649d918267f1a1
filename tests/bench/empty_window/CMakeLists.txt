add_executable(empty_window EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
add_dependencies(benchmarks empty_window)
