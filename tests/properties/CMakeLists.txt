find_package(rapidcheck REQUIRED)
rackside_tests(app_kinds rapidcheck)
