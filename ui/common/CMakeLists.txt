rackside_library(ui_common core_watch resources Qt6::Svg Qt6::Widgets)
