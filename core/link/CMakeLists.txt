rackside_library(core_link core_base Qt6::Network Qt6::SerialPort)
