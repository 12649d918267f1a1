rackside_existing(media core_media)
rackside_tests(core_sim core_site ${media})
add_dependencies(test_e2e racksidectl rackside-sim)
