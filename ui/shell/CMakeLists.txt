rackside_library(ui_shell translations ui_extenders ui_lcd ui_matrix ui_site ui_wall)
