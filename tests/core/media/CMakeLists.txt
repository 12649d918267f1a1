rackside_tests(core_media)
