rackside_tests(app_demo)
