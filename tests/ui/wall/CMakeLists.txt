rackside_tests(ui_wall)
