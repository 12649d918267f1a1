rackside_library(ui_setup ui_site)
