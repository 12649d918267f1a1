rackside_library(ui_site ui_common core_report)
