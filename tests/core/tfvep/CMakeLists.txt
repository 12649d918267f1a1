if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    rackside_tests(core_tfvep core_sim)
endif()
