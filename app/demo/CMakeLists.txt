rackside_library(app_demo app_kinds core_sim)
