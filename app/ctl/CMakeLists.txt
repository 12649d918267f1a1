find_package(CLI11 REQUIRED)
rackside_program(racksidectl app_demo CLI11::CLI11)
# CLI11 is slow to compile, so it stays out of the file that changes with every verb.
set_source_files_properties(command_line.cpp PROPERTIES UNITY_GROUP parser)
file(GLOB others *.cpp)
list(FILTER others EXCLUDE REGEX "/command_line.cpp$")
set_source_files_properties(${others} PROPERTIES UNITY_GROUP verbs)
set_target_properties(racksidectl PROPERTIES UNITY_BUILD_MODE GROUP)
