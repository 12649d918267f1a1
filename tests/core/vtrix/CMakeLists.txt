rackside_tests(core_vtrix core_sim)
