# Completes the installed files for one kind of package, just before CPack packs them.
cmake_policy(VERSION 3.21)

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH packaging)
set(root ${CPACK_TEMPORARY_DIRECTORY})

function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Qt's own words, such as those of its dialogs, in the languages that Rackside speaks.
function(bundle_qt_translations folder)
    foreach(language de zh_CN)
        file(COPY ${CPACK_RACKSIDE_QT_TRANSLATIONS}/qtbase_${language}.qm DESTINATION ${folder})
    endforeach()
endfunction()

# Copies the plug-ins that match PLUGINS, and into INTO every library that they, the programs and
# ALSO need. The other arguments go to file(GET_RUNTIME_DEPENDENCIES).
function(bundle_qt)
    cmake_parse_arguments(PARSE_ARGV 0 arg "" INTO "PLUGINS;ALSO;SEARCH")
    list(TRANSFORM arg_PLUGINS PREPEND ${CPACK_RACKSIDE_QT_PLUGINS}/)
    file(GLOB plugins ${arg_PLUGINS})
    if(NOT plugins MATCHES "/platforms/")
        message(FATAL_ERROR "${CPACK_RACKSIDE_QT_PLUGINS} has no platform plug-in.")
    endif()
    # Qt for MSVC has a debug twin beside each plug-in, which would bring a second Qt with it.
    list(TRANSFORM plugins REPLACE "[.]dll$" d.dll OUTPUT_VARIABLE twins)
    list(FILTER twins INCLUDE REGEX "[.]dll$")
    list(REMOVE_ITEM plugins ${twins})
    foreach(plugin IN LISTS plugins)
        cmake_path(GET plugin PARENT_PATH folder)
        cmake_path(GET folder FILENAME kind)
        file(COPY ${plugin} DESTINATION ${root}/plugins/${kind})
    endforeach()

    file(GLOB programs ${root}/bin/rackside*)
    file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR libraries
         EXECUTABLES ${programs} MODULES ${plugins} ${arg_ALSO} ${arg_SEARCH})
    file(COPY ${libraries} ${arg_ALSO} DESTINATION ${root}/${arg_INTO} FOLLOW_SYMLINK_CHAIN)

    bundle_qt_translations(${root}/translations)
    file(WRITE ${root}/bin/qt.conf "[Paths]\nPrefix=..\nPlugins=plugins\nTranslations=translations\n")
endfunction()

function(glob_prefixes found pattern)
    list(TRANSFORM CPACK_RACKSIDE_PREFIXES APPEND /${pattern} OUTPUT_VARIABLE patterns)
    file(GLOB paths ${patterns})
    set(${found} ${paths} PARENT_SCOPE)
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/Notices.cmake)

if(CPACK_GENERATOR STREQUAL "DEB")
    set(doc ${root}/usr/share/doc/rackside)
    file(RENAME ${doc}/LICENSE ${doc}/copyright)
    run(${packaging}/scripts/debian-notices.sh ${doc}/licences)
    string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
    configure_file(${packaging}/linux/debian/changelog.in ${doc}/changelog @ONLY
                   NO_SOURCE_PERMISSIONS)
    run(gzip -9n ${doc}/changelog)
    configure_file(${packaging}/linux/rackside@.service ${root}/lib/systemd/system/rackside@.service
                   COPYONLY NO_SOURCE_PERMISSIONS)
elseif(CPACK_GENERATOR STREQUAL "TGZ")
    # QtKeychain loads libsecret at run time, and it has to match the bundled GLib.
    file(GLOB secret ${CPACK_RACKSIDE_QT_PREFIX}/lib*/libsecret-1.so.0
                     ${CPACK_RACKSIDE_QT_PREFIX}/lib/*/libsecret-1.so.0)
    # So does Qt load OpenSSL, for alerts. The certificates are the computer's own.
    file(GLOB openssl ${CPACK_RACKSIDE_QT_PREFIX}/lib*/libssl.so.3
                      ${CPACK_RACKSIDE_QT_PREFIX}/lib/*/libssl.so.3)
    bundle_qt(INTO lib ALSO ${secret} ${openssl}
        PLUGINS platforms/libqxcb.so platforms/libqoffscreen.so platforminputcontexts/*.so
                iconengines/*.so imageformats/*.so tls/libqopensslbackend.so
        SEARCH PRE_EXCLUDE_REGEXES
               "^(ld-linux.*|lib(c|dl|m|pthread|resolv|rt|gcc_s|stdc[+][+]|udev))[.]so")
    run(${packaging}/scripts/make-relocatable.sh ${root})
elseif(CPACK_GENERATOR MATCHES "^(NSIS|ZIP)$")
    if(CPACK_RACKSIDE_OBJDUMP) # The host need not be Windows.
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
        set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND ${CPACK_RACKSIDE_OBJDUMP})
    endif()
    glob_prefixes(folders bin)
    bundle_qt(INTO bin
        PLUGINS platforms/qwindows.dll iconengines/*.dll imageformats/*.dll tls/qschannelbackend.dll
        SEARCH DIRECTORIES ${folders} ${CPACK_RACKSIDE_DLL_FOLDERS}
               PRE_EXCLUDE_REGEXES "^(api|ext)-ms-" "^(concrt|msvcp|vcruntime)[0-9]"
               POST_EXCLUDE_REGEXES "[/\\][Ss][Yy][Ss][Tt][Ee][Mm]32[/\\]")
    bundle_notices(${root}/licences)
elseif(CPACK_GENERATOR STREQUAL "DragNDrop")
    set(programs ${root}/Rackside.app/Contents/MacOS)
    run(${CPACK_RACKSIDE_QT_PREFIX}/bin/macdeployqt ${root}/Rackside.app
        -executable=${programs}/racksidectl -executable=${programs}/rackside-sim)
    # vcpkg builds liblo only as a dylib that is named by @rpath, which macdeployqt skips.
    glob_prefixes(liblo lib/liblo.*dylib)
    if(NOT liblo)
        message(FATAL_ERROR "There is no liblo.dylib under ${CPACK_RACKSIDE_PREFIXES}.")
    endif()
    file(COPY ${liblo} DESTINATION ${root}/Rackside.app/Contents/Frameworks)
    set(resources ${root}/Rackside.app/Contents/Resources)
    bundle_qt_translations(${resources}/translations)
    bundle_notices(${resources}/licences)
    file(WRITE ${resources}/qt.conf "[Paths]\nPlugins=PlugIns\nTranslations=Resources/translations\n")
    # Last, since any change breaks the seal. Without one, macOS cannot remember the user's
    # permission for the local network.
    run(codesign --force --deep --sign - ${root}/Rackside.app)
endif()
