rackside_library(ui_wall ui_common core_mctrl)
