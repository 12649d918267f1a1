# What `cmake --install` and every package hold. Stage.cmake adds what only one package needs.

if(APPLE)
    set_target_properties(rackside racksidectl rackside-sim PROPERTIES
                          INSTALL_RPATH @executable_path/../Frameworks)
    install(TARGETS rackside BUNDLE DESTINATION .)
    install(TARGETS racksidectl rackside-sim DESTINATION Rackside.app/Contents/MacOS)
    set(manual Rackside.app/Contents/Resources)
elseif(WIN32)
    install(TARGETS rackside racksidectl rackside-sim DESTINATION bin)
    include(InstallRequiredSystemLibraries)
    set(manual .)
else()
    include(GNUInstallDirs)
    install(TARGETS rackside racksidectl rackside-sim)
    set(share ${CMAKE_INSTALL_DATADIR})
    set(manual ${share}/doc/rackside)

    install(FILES packaging/linux/rackside.desktop DESTINATION ${share}/applications)
    install(FILES packaging/linux/example.rackside.Rackside.metainfo.xml
            DESTINATION ${share}/metainfo)
    install(FILES packaging/linux/rackside.xml DESTINATION ${share}/mime/packages)
    foreach(program rackside racksidectl rackside-sim)
        install(FILES packaging/linux/rackside.bash RENAME ${program}
                DESTINATION ${share}/bash-completion/completions)
    endforeach()
    install(FILES packaging/70-rackside.rules DESTINATION lib/udev/rules.d)
    install(FILES resources/icons/rackside.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    foreach(size 48 256)
        install(FILES packaging/linux/rackside-${size}.png RENAME rackside.png
                DESTINATION ${share}/icons/hicolor/${size}x${size}/apps)
    endforeach()

    if(NOT CMAKE_CROSSCOMPILING)
        foreach(program rackside racksidectl rackside-sim)
            set(page ${PROJECT_BINARY_DIR}/${program}.1.gz)
            install(CODE "execute_process(
                COMMAND \"${PROJECT_SOURCE_DIR}/packaging/scripts/man-page.sh\"
                        \"$<TARGET_FILE:${program}>\"
                COMMAND gzip -9n
                OUTPUT_FILE \"${page}\" COMMAND_ERROR_IS_FATAL ANY)")
            install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
        endforeach()
    endif()
endif()

install(FILES LICENSE DESTINATION ${manual})
install(FILES README.md DESTINATION ${manual} OPTIONAL)
install(DIRECTORY docs DESTINATION ${manual})
