rackside_tests(ui_matrix)
