rackside_tests(app_kinds)
