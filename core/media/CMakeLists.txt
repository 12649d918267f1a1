rackside_library(core_media core_base Qt6::Gui Qt6::Svg)
