if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    rackside_tests(app_verbs)
    add_dependencies(test_packaging rackside racksidectl rackside-sim)
endif()
