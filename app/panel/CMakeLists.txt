rackside_program(rackside app_demo ui_shell)
set_target_properties(rackside PROPERTIES WIN32_EXECUTABLE ON)
