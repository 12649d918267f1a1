rackside_library(ui_common core_control resources Qt6::Svg Qt6::Widgets)
