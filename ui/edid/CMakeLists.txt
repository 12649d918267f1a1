rackside_library(ui_edid ui_common core_vtrix)
