# Makes the editor a bundle with an icon, which opens .sflow files.
find_program(RSVG_CONVERT rsvg-convert REQUIRED)

set(drawing "${PROJECT_SOURCE_DIR}/resources/icons/scatterflow.svg")
foreach(size 16 32 128 256 512)
    math(EXPR doubled "2 * ${size}")
    set(picture scatterflow.iconset/icon_${size}x${size})
    list(APPEND drawing_steps COMMAND "${RSVG_CONVERT}" -w ${size} -o ${picture}.png "${drawing}"
        COMMAND "${RSVG_CONVERT}" -w ${doubled} -o ${picture}@2x.png "${drawing}")
endforeach()
add_custom_command(OUTPUT scatterflow.icns DEPENDS "${drawing}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory scatterflow.iconset ${drawing_steps}
    COMMAND iconutil --convert icns scatterflow.iconset)

set(icon "${CMAKE_CURRENT_BINARY_DIR}/scatterflow.icns")
target_sources(scatterflow PRIVATE "${icon}")
set_source_files_properties("${icon}" PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
target_sources(scatterflow PRIVATE ${fonts})
set_source_files_properties(${fonts} PROPERTIES MACOSX_PACKAGE_LOCATION Resources/fonts)
set_target_properties(scatterflow scatterflow-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
set_target_properties(scatterflow PROPERTIES MACOSX_BUNDLE_INFO_PLIST "${CMAKE_CURRENT_LIST_DIR}/Info.plist.in"
    MACOSX_BUNDLE_SHORT_VERSION_STRING "${PROJECT_VERSION}")
