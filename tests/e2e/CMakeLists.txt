rackside_tests(core_sim core_site test_usb)
add_dependencies(test_e2e racksidectl rackside-sim)
