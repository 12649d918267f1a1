rackside_library(core_cards core_base Qt6::Gui)
