find_package(LibLZMA REQUIRED)
rackside_library(core_mctrl core_control Qt6::Gui LibLZMA::LibLZMA)
