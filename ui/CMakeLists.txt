rackside_subfolders()
