rackside_library(core_edid core_base)
