rackside_library(ui_common core_setup core_unattended resources Qt6::Svg Qt6::Widgets)
# In the window a Phrase becomes text by itself. Everything else has to say for whom.
target_compile_definitions(ui_common PUBLIC RACKSIDE_PHRASES_ARE_SHOWN)
