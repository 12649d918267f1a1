rackside_library(ui_shell core_media translations ui_help ui_remote ui_setup ui_show ui_site ui_watch)
