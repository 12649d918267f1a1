find_package(rapidcheck REQUIRED)
rackside_tests(core_site rapidcheck)
