rackside_tests(core_tfvep core_sim)
