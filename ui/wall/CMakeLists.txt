rackside_library(ui_wall ui_cards ui_common ui_edid core_mctrl)
