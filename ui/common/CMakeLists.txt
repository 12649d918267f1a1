rackside_library(ui_common core_site resources Qt6::Svg Qt6::Widgets)
