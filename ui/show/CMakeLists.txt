rackside_library(ui_show ui_common)
