rackside_existing(devices core_edid core_haf700 core_mctrl core_sony core_tfvep core_vtrix)
rackside_library(core_site core_link Qt6::Gui ${devices})
