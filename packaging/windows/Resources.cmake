# Gives both programs their icon, version and manifest.
enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

set(drawing "${PROJECT_SOURCE_DIR}/resources/icons/scatterflow.svg")
foreach(size 16 24 32 48 64)
    list(APPEND drawing_steps COMMAND "${RSVG_CONVERT}" -w ${size} -o icon-${size}.png "${drawing}")
    list(APPEND pictures icon-${size}.png)
endforeach()
add_custom_command(OUTPUT scatterflow.ico DEPENDS "${drawing}" ${drawing_steps}
    COMMAND "${RSVG_CONVERT}" -w 256 -o icon-256.png "${drawing}"
    COMMAND "${ICOTOOL}" --create -o scatterflow.ico ${pictures} --raw icon-256.png)
add_custom_target(icon DEPENDS scatterflow.ico)

foreach(program scatterflow scatterflow-cli)
    configure_file("${CMAKE_CURRENT_LIST_DIR}/program.rc.in" ${program}.rc @ONLY)
    target_sources(${program} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${program}.rc")
    add_dependencies(${program} icon)
endforeach()
