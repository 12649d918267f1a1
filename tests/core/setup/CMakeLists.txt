rackside_tests(app_demo core_setup)
