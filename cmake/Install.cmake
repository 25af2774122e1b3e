# What is installed: the programs as the component "runtime", their "fonts", and the core library as "development".
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
if(POLICY CMP0177)
    cmake_policy(SET CMP0177 NEW) # "./fonts" means "fonts"
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/scatterflow")
set_target_properties(scatterflow_core PROPERTIES EXPORT_NAME core)
install(TARGETS scatterflow_core EXPORT scatterflow-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/scatterflow")
# An installed header is a promise, so a new one stays internal until it is listed.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS cmake/public_headers.txt)
file(STRINGS cmake/public_headers.txt public_headers)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header} DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/scatterflow/${folder}")
endforeach()
install(EXPORT scatterflow-targets NAMESPACE scatterflow:: DESTINATION "${package_folder}")
write_basic_package_version_file(scatterflow-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/scatterflow-config.cmake "${PROJECT_BINARY_DIR}/scatterflow-config-version.cmake"
    DESTINATION "${package_folder}")

if(NOT SCATTERFLOW_PROGRAMS)
    return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME runtime)
set(data "${CMAKE_INSTALL_DATADIR}")
if(WIN32)
    set(program_folder .)
    set(data_folder .)
    set(manual_folder .)
elseif(APPLE)
    set(program_folder scatterflow.app/Contents/MacOS)
    set(data_folder scatterflow.app/Contents/Resources)
    set(manual_folder "${data_folder}")
else()
    set(program_folder "${CMAKE_INSTALL_BINDIR}")
    set(data_folder "${data}/scatterflow")
    set(manual_folder "${data}/doc/scatterflow")
endif()
install(TARGETS scatterflow scatterflow-cli RUNTIME DESTINATION "${program_folder}" BUNDLE DESTINATION .)
install(DIRECTORY resources/examples resources/exercises DESTINATION "${data_folder}")
install(DIRECTORY docs DESTINATION "${manual_folder}")
install(FILES README.md LICENSE DESTINATION "${manual_folder}")
# The Debian package depends on the fonts, and leaves these out.
install(FILES ${fonts} DESTINATION "${data_folder}/fonts" COMPONENT fonts)

if(WIN32 OR APPLE)
    return()
endif()

set(id org.scatterflow.Scatterflow)
install(FILES resources/desktop/copyright DESTINATION "${manual_folder}")
install(FILES resources/icons/scatterflow.svg DESTINATION "${data}/icons/hicolor/scalable/apps" RENAME ${id}.svg)
install(FILES resources/desktop/${id}.desktop DESTINATION "${data}/applications")
install(FILES resources/desktop/${id}.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES resources/desktop/${id}.xml DESTINATION "${data}/mime/packages")
install(FILES resources/man/scatterflow.1 resources/man/scatterflow-cli.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME scatterflow)
set(CPACK_PACKAGE_CONTACT "The Scatterflow developers <scatterflow@example.invalid>")
set(CPACK_PACKAGE_DESCRIPTION
    "Draws networks of lines, impedances and measured parts, solves their S-matrix,\nderives it step by step, and exports figures and reports.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};runtime;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so does not show among the linked libraries.
# The plugins that draw the icons are in libqt6svg6 on Debian 12, and in a package of their own on Debian 13.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5), qt6-translations-l10n, fonts-stix, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qt6-wayland, texlive-latex-base, texlive-pictures")
include(CPack)
