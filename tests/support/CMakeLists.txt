rackside_library(test_support core_link Qt6::Test)
target_compile_definitions(test_support PRIVATE RACKSIDE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

rackside_subfolders()
