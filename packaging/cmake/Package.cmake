# CPack's settings: a .deb and an archive on Linux, an installer and an archive on Windows, a disk
# image on macOS.

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_VENDOR "The Rackside contributors")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR} <maintainers@rackside.invalid>")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
string(TOLOWER "rackside-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}"
       CPACK_PACKAGE_FILE_NAME)
string(REPLACE darwin macos CPACK_PACKAGE_FILE_NAME ${CPACK_PACKAGE_FILE_NAME})
set(CPACK_STRIP_FILES ON)

# Stage.cmake runs inside CPack, which passes on only the variables named CPACK_*.
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/Stage.cmake)
set(CPACK_RACKSIDE_QT_PLUGINS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
set(CPACK_RACKSIDE_QT_TRANSLATIONS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS})
set(CPACK_RACKSIDE_QT_PREFIX ${QT6_INSTALL_PREFIX})
# Where the libraries of Windows and macOS come from. vcpkg adds itself to CMAKE_PREFIX_PATH.
set(CPACK_RACKSIDE_PREFIXES ${QT6_INSTALL_PREFIX} ${CMAKE_PREFIX_PATH})
if(APPLE OR WIN32)
    set(RACKSIDE_QT_SOURCES ${QT6_INSTALL_PREFIX}/../Src CACHE PATH "Qt's sources, for their notices")
    set(CPACK_RACKSIDE_QT_SOURCES ${RACKSIDE_QT_SOURCES})
    set(CPACK_RACKSIDE_QT_VERSION ${Qt6_VERSION})
endif()

if(APPLE)
    set(CPACK_GENERATOR DragNDrop)
    set(CPACK_DMG_VOLUME_NAME Rackside)
elseif(WIN32)
    set(CPACK_GENERATOR NSIS ZIP)
    set(RACKSIDE_DLL_FOLDERS "" CACHE STRING "Further folders with DLLs to pack, such as MinGW's")
    set(CPACK_RACKSIDE_DLL_FOLDERS ${RACKSIDE_DLL_FOLDERS})
    if(MINGW)
        set(CPACK_RACKSIDE_OBJDUMP ${CMAKE_OBJDUMP})
    endif()
    set(windows ${PROJECT_SOURCE_DIR}/packaging/windows)
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Rackside)
    set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Rackside)
    set(CPACK_PACKAGE_EXECUTABLES rackside Rackside)
    set(CPACK_NSIS_MUI_ICON ${windows}/rackside.ico)
    set(CPACK_NSIS_MUI_UNIICON ${windows}/rackside.ico)
    set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\rackside.exe]])
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
    file(READ ${windows}/install.nsh CPACK_NSIS_EXTRA_INSTALL_COMMANDS)
    file(READ ${windows}/uninstall.nsh CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS)
else()
    set(CPACK_GENERATOR DEB TGZ)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION video)
    set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Rackside sets up and watches HDMI-over-IP extenders, HDMI matrices and their
EDIDs, displays, case LCDs and LED walls from one window. It keeps each venue
in a site file, with scenes and a handover report.

racksidectl does the same from a script, and rackside-sim simulates the
devices.")
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # These are loaded at run time, so dpkg-shlibdeps cannot see them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "qt6-qpa-plugins, qt6-image-formats-plugins, libsecret-1-0, libssl3, ca-certificates")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
        "ffmpeg, hwdata, libheif1, librsvg2-bin, qt6-translations-l10n, xdg-utils")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/linux/debian/postinst)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
endif()

include(CPack)
