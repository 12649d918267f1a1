rackside_library(app_demo core_sim core_site)
