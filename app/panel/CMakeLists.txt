rackside_program(rackside app_tabs app_verbs)

if(WIN32)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/rackside.rc.in rackside.rc @ONLY)
    target_sources(rackside PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/rackside.rc)
    set_target_properties(rackside PROPERTIES WIN32_EXECUTABLE ON)
elseif(APPLE)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/macos/Info.plist.in Info.plist @ONLY)
    set(icon ${PROJECT_SOURCE_DIR}/packaging/macos/rackside.icns)
    target_sources(rackside PRIVATE ${icon})
    set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
    set_target_properties(rackside PROPERTIES
        OUTPUT_NAME Rackside
        MACOSX_BUNDLE ON
        MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_BINARY_DIR}/Info.plist)
endif()
