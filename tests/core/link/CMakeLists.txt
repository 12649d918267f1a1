rackside_tests(core_link)
