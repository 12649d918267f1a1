rackside_library(ui_matrix ui_display ui_edid)
