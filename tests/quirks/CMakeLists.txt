rackside_tests(core_sim)
