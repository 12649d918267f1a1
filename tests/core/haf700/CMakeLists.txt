rackside_tests(core_haf700 core_sim)
