rackside_library(ui_shell core_media translations ui_remote ui_site ui_watch)
