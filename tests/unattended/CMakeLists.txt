rackside_tests(app_verbs)
