rackside_library(core_site core_link Qt6::Gui)
