rackside_tests(core_sony core_sim)
