rackside_library(ui_shell translations ui_site)
