rackside_library(core_sony core_link)
