rackside_library(test_ui_support test_support app_demo ui_common)

rackside_subfolders()
