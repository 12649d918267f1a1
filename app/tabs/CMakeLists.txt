rackside_library(app_tabs app_kinds ui_extenders ui_lcd ui_matrix ui_shell ui_wall)
