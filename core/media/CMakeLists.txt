# libheif is loaded when a picture needs it, so only its header is needed here.
find_path(HEIF_INCLUDE libheif/heif.h REQUIRED)
find_path(LCMS_INCLUDE lcms2.h REQUIRED)
find_path(TURBOJPEG_INCLUDE turbojpeg.h REQUIRED)
find_library(LCMS_LIBRARY lcms2 REQUIRED)
find_library(TURBOJPEG_LIBRARY turbojpeg REQUIRED)
rackside_library(core_media core_base Qt6::Gui Qt6::Svg ${LCMS_LIBRARY} ${TURBOJPEG_LIBRARY})
target_include_directories(core_media SYSTEM PRIVATE
                           ${HEIF_INCLUDE} ${LCMS_INCLUDE} ${TURBOJPEG_INCLUDE})
