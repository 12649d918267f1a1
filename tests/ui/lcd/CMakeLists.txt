rackside_tests(ui_lcd)
