rackside_tests(core_edid)
