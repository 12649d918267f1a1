rackside_tests(core_base)
