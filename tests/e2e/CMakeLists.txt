rackside_tests(app_demo core_watch $<TARGET_NAME_IF_EXISTS:test_usb>)
add_dependencies(test_e2e rackside racksidectl rackside-sim)
