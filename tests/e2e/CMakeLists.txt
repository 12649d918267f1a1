rackside_tests(app_demo core_watch test_usb)
add_dependencies(test_e2e rackside racksidectl rackside-sim)
