rackside_library(ui_shell translations ui_remote ui_site ui_watch)
