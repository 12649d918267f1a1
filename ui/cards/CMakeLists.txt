rackside_library(ui_cards ui_common core_cards)
