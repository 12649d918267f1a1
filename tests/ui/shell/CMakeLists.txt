rackside_tests(ui_shell)
