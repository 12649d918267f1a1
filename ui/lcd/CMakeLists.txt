rackside_library(ui_lcd ui_common core_haf700)
