rackside_program(rackside-sim app_demo)
