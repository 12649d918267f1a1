file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg phone/*)
file(CONFIGURE OUTPUT anchor.cpp CONTENT "") # A library needs a source.
add_library(resources STATIC ${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp)
set_target_properties(resources PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
target_link_libraries(resources PRIVATE Qt6::Core)
qt_add_resources(resources files PREFIX / FILES ${files})
