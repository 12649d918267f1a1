rackside_tests(core_mctrl core_sim)
