rackside_library(ui_shell core_media translations ui_remote ui_show ui_site ui_watch)
