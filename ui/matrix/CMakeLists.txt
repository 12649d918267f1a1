rackside_library(ui_matrix ui_cards ui_display ui_edid)
