rackside_existing(codecs core_edid core_haf700 core_mctrl core_sony core_tfvep core_vtrix)
rackside_library(core_sim core_link Qt6::Gui ${codecs})
