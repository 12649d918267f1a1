find_package(CLI11 REQUIRED)
rackside_program(racksidectl app_verbs CLI11::CLI11)
